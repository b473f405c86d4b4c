package dev.exdate.bootstrap.days;

import static dev.exdate.bootstrap.days.Week.THURSDAY;
import static dev.exdate.bootstrap.days.Week.TUESDAY;
import static dev.exdate.bootstrap.days.Week.WEDNESDAY;
import static dev.exdate.bootstrap.harness.Client.each;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.SeededBook;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A two-for-one split on calls at 100 and 50, after which one series has the strike that the other had. */
@QuarkusIntegrationTest
class StrikeLadderIT extends ServiceTest {
    private static final String CONTRACTS = SeededBook.CONTRACT_COLUMNS + "\n";
    private static final String CUM = "A 100 10, A 50 3";

    private String id;

    /** Rows are written as account, strike and quantity. */
    private void statement(String day, String rows) {
        maker.statement(
                        "asOf=" + day,
                        "account,strike,quantity,venue,product,underlying_isin,expiry,put_call,contract_size,currency,settlement_price\n"
                                + lines(
                                        rows,
                                        row -> String.join(",", row)
                                                + ",EURONEXT,NK,NL0099001016,2026-06-19,C,100,EUR,2"))
                .ok();
    }

    /** The ids are built from the strikes. */
    private void bookFiles(String day, String rows) {
        maker.load(
                        "contracts?asOf=" + day,
                        CONTRACTS
                                + lines(
                                        rows,
                                        row -> "C" + row[1]
                                                + ",EURONEXT,NK,OPTION,false,NL0099001016,EUR,XAMS,100,2026-06-19,C,"
                                                + row[1] + ",0,100,2,2"))
                .ok();
        maker.load(
                        "positions?mode=replace&asOf=" + day,
                        "account,series_id,long,short\n"
                                + lines(rows, row -> row[0] + ",C" + row[1] + "," + row[2] + ",0"))
                .ok();
        maker.load(
                        "settlements",
                        "date,series_id,settlement_price,open_interest\n"
                                + lines(rows, row -> day + ",C" + row[1] + ",2,"))
                .ok();
    }

    private static String lines(String rows, Function<String[], String> line) {
        return Stream.of(rows.split(", ", -1))
                .map(row -> line.apply(row.split(" ", -1)) + "\n")
                .collect(Collectors.joining());
    }

    private void book() {
        id = approved(maker.enter(Week.SPLIT.replace("'newShares': 5", "'newShares': 2")));
        maker.runDay(TUESDAY);
        assertThat(maker.status(id)).isEqualTo("APPLIED");
    }

    private List<String> held(String day) {
        Map<String, String> strikes = maker.table("book/contracts?asOf=" + day).stream()
                .collect(Collectors.toMap(
                        row -> row.get("series_id"), row -> Model.plain(new BigDecimal(row.get("strike")))));
        return maker.table("book/positions?asOf=" + day).stream()
                .map(row -> row.get("account") + " " + strikes.get(row.get("series_id")) + " " + row.get("long"))
                .toList();
    }

    private List<String> disagreements() {
        return each(
                maker.get("actions/" + id + "/warnings"),
                "disagreement/account",
                "disagreement/expected",
                "disagreement/found");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cum book ex next",
                "cum ex next book",
                "next ex cum book",
                "cum book next ex",
                "cum next book ex"
            })
    void rightStatementsEndInTheSameBookInAnyOrder(String order) {
        Map<String, Runnable> steps = Map.of(
                "cum",
                () -> statement(TUESDAY, CUM),
                "book",
                this::book,
                "ex",
                () -> statement(WEDNESDAY, "A 50 20, A 25 6, A 100 1"),
                "next",
                () -> statement(THURSDAY, "A 25 7, A 100 2"));

        Stream.of(order.split(" ", -1)).map(steps::get).forEach(Runnable::run);

        assertThat(held(TUESDAY)).containsExactlyInAnyOrder("A 100 10", "A 50 3");
        assertThat(held(WEDNESDAY)).containsExactlyInAnyOrder("A 50 20", "A 25 6", "A 100 1");
        assertThat(held(THURSDAY)).containsExactlyInAnyOrder("A 25 7", "A 100 2");
        assertThat(maker.export("contracts")).hasSize(3);
        assertThat(disagreements()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A 100 10, A 50 3, B 100 4|A long 6 with strike 25.00 long 3 with strike 50.00",
                "A 50 20, A 25 6, B 100 4|B long 8 with strike 50.00 long 4 with strike 100",
                "A 50 20, A 25.5 6, B 50 8|A long 6 with strike 25.00 long 6 with strike 25.5"
            })
    void aPositionAtOtherTermsThanTheBookedOnesIsNoNewSeries(String rows, String disagreement) {
        statement(TUESDAY, CUM + ", B 100 4");
        book();

        statement(WEDNESDAY, rows);
        statement(THURSDAY, rows);

        assertThat(disagreements()).contains(disagreement);
    }

    @Test
    void aMissedMultiplicationStaysFoundThoughTradingGoesOnAndFilesAreSwapped() {
        statement(TUESDAY, CUM);
        book();

        statement(THURSDAY, "A 50 11, A 25 6");
        statement(WEDNESDAY, "A 50 10, A 25 6");

        assertThat(disagreements()).containsExactly("A long 20 long 11");
    }

    @Test
    void idsThatAreBuiltFromStrikesFollowTheirStrikes() {
        bookFiles(TUESDAY, CUM);
        book();

        bookFiles(WEDNESDAY, "A 50 20, A 25 6");
        bookFiles(THURSDAY, "A 50 21, A 25 6, A 100 1");

        assertThat(held(TUESDAY)).containsExactlyInAnyOrder("A 100 10", "A 50 3");
        assertThat(held(THURSDAY)).containsExactlyInAnyOrder("A 50 21", "A 25 6", "A 100 1");
        assertThat(disagreements()).isEmpty();
    }

    @Test
    void suchFilesFromBeforeTheBookingAreAskedForAgain() {
        bookFiles(TUESDAY, CUM);
        bookFiles(WEDNESDAY, "A 50 20, A 25 6");
        book();
        assertThat(maker.get("actions/" + id + "/warnings").toString())
                .contains("BOOK_DISAGREES", "send that day's files again");

        bookFiles(WEDNESDAY, "A 50 20, A 25 6");

        assertThat(held(WEDNESDAY)).containsExactlyInAnyOrder("A 50 20", "A 25 6");
        assertThat(disagreements()).isEmpty();
    }

    @Test
    void aMistypedYearIsRefused() {
        maker.statement("asOf=2162-03-10", Week.statement(1, "50")).refused(422, "OUT_OF_RANGE");
    }
}
