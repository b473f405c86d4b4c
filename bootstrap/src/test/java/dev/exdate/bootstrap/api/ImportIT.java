package dev.exdate.bootstrap.api;

import static dev.exdate.bootstrap.harness.Client.each;
import static dev.exdate.bootstrap.harness.Client.values;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusIntegrationTest
class ImportIT extends ServiceTest {
    private static final String POSITIONS = "account,series_id,long,short\n";

    private static String counts(Client.Reply reply) {
        return values(reply.ok(), "rows", "added", "changed", "removed");
    }

    @Test
    void everyBadRowIsListedWithItsLineAndNothingIsWritten() {
        maker.loadExamples("positions");

        JsonNode problem = maker.load(
                        "positions",
                        POSITIONS
                                + "A,NK6-JUN26,1,0\nB,NK6-JUN26,many,0\nC,NOPE,1,0\nA,NK6-JUN26,2,0\nD,NK6-JUN26,-1,0\n")
                .json();

        assertThat(each(problem.path("errors"), "line", "field"))
                .containsExactly("3 long", "4 series_id", "5 null", "6 long");
        assertThat(maker.export("positions")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'A,NK6-JUN26,2,0', DUPLICATE_ROW", "'B,NOPE,1,0', UNKNOWN_SERIES", "'B,NK6-JUN26,1.5,0', NOT_WHOLE"})
    void oneBadRowIsEnoughToKeepAFirstFileOut(String row, String code) {
        maker.loadExamples("positions");

        assertThat(each(
                        maker.load("positions", POSITIONS + "A,NK6-JUN26,1,0\n" + row + "\n")
                                .refused(422, code)
                                .path("errors"),
                        "line"))
                .containsExactly("3");
        assertThat(maker.export("positions")).isEmpty();
    }

    @Test
    void aDryRunCountsAnUpdateKeepsAndASnapshotRemoves() {
        maker.loadExamples();
        String file = POSITIONS + "DESK,NK6-JUN26,16,0\nNEW,NK6-JUN26,1,0\nFUND-A,NK6-JUN26,2,9\n";

        assertThat(counts(maker.load("positions?dryRun=true&mode=replace", file)))
                .isEqualTo("3 1 1 17");
        maker.load("positions?dryrun=true", file).refused(422, "UNKNOWN_FIELD");
        maker.load("positions?mode=replace", POSITIONS).refused(422, "EMPTY_SNAPSHOT");
        assertThat(counts(maker.load("positions", file))).isEqualTo("3 1 1 0");
        assertThat(maker.export("positions")).hasSize(20);
        assertThat(counts(maker.load("positions?mode=replace", file))).isEqualTo("3 0 0 17");
        assertThat(maker.export("positions"))
                .containsExactly("DESK,NK6-JUN26,16,0", "FUND-A,NK6-JUN26,2,9", "NEW,NK6-JUN26,1,0");
        maker.load("contracts?mode=replace", Examples.book("contracts").replaceFirst("NK6-JUN26.*\n", ""))
                .refused(422, "SERIES_IN_USE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void anAdjustedBookSurvivesARoundTripIntoAnotherAndFormulaTextStaysText(String format) {
        maker.loadExamples();
        maker.load(
                        "positions",
                        POSITIONS
                                + "\"=HYPERLINK(\"\"x\"\")\",NK6-JUN26,1,0\n+1\\2'); drop table position;--,NK6-JUN26,1,0\n")
                .ok();
        Stream.of(Examples.O_CLASS, Examples.SPIN_OFF, Examples.OMITTED_DIVIDEND)
                .map(maker::example)
                .forEach(this::approved);
        maker.runDay(Examples.CUM_DAY);
        List<List<String>> before = Examples.KINDS.stream().map(maker::export).toList();
        List<byte[]> files = Examples.KINDS.stream()
                .map(kind -> maker.fetch("book/" + kind + "?format=" + format).bytes())
                .toList();

        database.empty();
        maker = new Client(address, database.token("maker", "OPERATOR"));
        IntStream.range(0, files.size())
                .forEach(n -> maker.send("POST", "book/" + Examples.KINDS.get(n), files.get(n))
                        .ok());

        assertThat(Examples.KINDS.stream().map(maker::export)).containsExactlyElementsOf(before);
        assertThat(maker.export("positions")).noneMatch(row -> row.matches("\"?[=+].*"));
        assertThat(each(maker.get("positions?seriesId=NK6-JUN26").path("items"), "account"))
                .contains("=HYPERLINK(\"x\")", "+1\\2'); drop table position;--");
    }

    @Test
    void rowsMayNameASeriesByWhatItIsUnlessTwoFit() {
        maker.loadExamples("positions");
        String header = "Account;Venue;Product;Expiry;Put/Call;Strike;Version;Long;Short\n";

        maker.load("positions", header + "A;Eurex;RWC;19.06.2026;P;56,0;0;3;0\nA;EUREX;RWCF;19.06.2026;;;;0;4\n")
                .ok();
        assertThat(maker.export("positions")).containsExactly("A,RWC-JUN26-P56,3,0", "A,RWCF-JUN26,0,4");

        maker.load("contracts", Examples.book("contracts").replace("RWC-JUN26-P56", "TWICE"))
                .ok();
        maker.load("positions", header + "A;Eurex;RWC;19.06.2026;P;56,0;0;3;0\n")
                .refused(422, "AMBIGUOUS_SERIES");
    }

    @Test
    void yesterdaysFilesCannotUndoAnAdjustment() {
        maker.loadExamples();
        String openOrders = maker.fetch("book/orders").text();
        Stream.of(Examples.SPLIT, Examples.OPTIONS).map(maker::example).forEach(this::approved);
        maker.runDay(Examples.CUM_DAY);
        List<String> adjusted = maker.book();

        maker.load("contracts", Examples.book("contracts")).refused(422, "WOULD_UNDO_ADJUSTMENT");
        maker.load("positions", Examples.book("positions")).refused(422, "WOULD_UNDO_ADJUSTMENT");
        maker.load("orders", openOrders).refused(422, "WOULD_UNDO_ADJUSTMENT");
        maker.load("orders", Examples.book("orders")).ok();
        maker.load("contracts?asOf=2026-03-12", Examples.book("contracts")).ok();
        maker.load("positions?asOf=2026-03-12", Examples.book("positions")).ok();
        maker.load("orders?asOf=2026-03-12", openOrders).ok();
        assertThat(maker.book()).isEqualTo(adjusted);
        assertThat(counts(maker.load("positions?asOf=2026-03-13", POSITIONS + "DESK,NK6-JUN26,59,0")))
                .isEqualTo("1 0 1 0");
    }

    @Test
    void aBookThatAlreadyShowsAnAdjustmentIsNotAdjustedAgain() {
        maker.loadExamples();
        String id = approved(maker.example(Examples.OPTIONS));
        String adjusted = Examples.book("contracts").replace("C,60.00,0,100", "C,57.65,1,104");

        maker.load("contracts", adjusted).refused(422, "MAY_BE_ADJUSTED");
        maker.load("contracts?asOf=2026-03-13", adjusted).ok();
        maker.runDay(Examples.CUM_DAY);

        assertThat(maker.status(id)).isEqualTo("APPLIED");
        assertThat(contract("RWC-JUN26-C60", "strike", "version")).isEqualTo("57.65 1");
    }

    @Test
    void theBookCanBeReadAsOfAnyPastDate() {
        maker.loadExamples();
        List<String> contracts = maker.export("contracts");
        List<String> positions = maker.export("positions");
        Stream.of(Examples.SPLIT, Examples.O_CLASS, Examples.CASH_OFFER)
                .map(maker::example)
                .forEach(this::approved);
        maker.runDay(Examples.CUM_DAY);
        List<String> adjusted = maker.export("positions");
        maker.load("positions?asOf=2026-03-20&mode=replace", POSITIONS + "DESK,NK6-JUN26,1,0")
                .ok();

        assertThat(maker.export("contracts?asOf=2026-03-12")).isEqualTo(contracts);
        assertThat(maker.export("contracts?asOf=2026-03-13"))
                .isEqualTo(maker.export("contracts"))
                .isNotEqualTo(contracts);
        assertThat(maker.export("positions?asOf=2026-03-12")).isEqualTo(positions);
        assertThat(maker.export("positions?asOf=2026-03-19"))
                .isEqualTo(adjusted)
                .isNotEqualTo(positions);
        assertThat(maker.export("positions?asOf=2026-03-20")).containsExactly("DESK,NK6-JUN26,1,0");
    }

    @Test
    void aFilePastTheLimitOrOfNoKnownKindIsRefused() {
        maker.send("POST", "book/positions", new byte[(8 << 20) + 1]).refused(413, "TOO_LARGE");
        maker.load("trades", POSITIONS).refused(404, "UNKNOWN_KIND");
    }
}
