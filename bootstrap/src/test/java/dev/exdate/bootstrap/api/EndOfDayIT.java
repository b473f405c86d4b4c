package dev.exdate.bootstrap.api;

import static dev.exdate.bootstrap.harness.Client.each;
import static dev.exdate.bootstrap.harness.Client.values;
import static dev.exdate.bootstrap.harness.Examples.CUM_DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusIntegrationTest
class EndOfDayIT extends ServiceTest {
    private String rheinwerk(String effective, String terms) {
        return maker.enter("{'venue': 'EUREX', 'isin': 'DE0099006065', 'effectiveDate': '" + effective + "', 'terms': "
                + terms + "}");
    }

    @Test
    void aSplitMultipliesPositionsCancelsOrdersAndLeavesOtherSharesAlone() {
        maker.loadExamples();
        List<String> others = maker.book().stream()
                .filter(row -> !row.matches(".*(NK6|YNK).*"))
                .toList();

        applied(Examples.SPLIT);

        assertThat(contract("NK6-JUN26", "contractSize", "referencePrice")).isEqualTo("100 53.1613");
        assertThat(maker.book())
                .containsAll(others)
                .contains(
                        "FUND-A,NK6-JUN26,8,36",
                        "FUND-B,YNK-MAY26,0,12",
                        "A-101,DESK,NK6-JUN26,SELL,5,214.00,CANCELLED");
    }

    @Test
    void anOClassGetsTwinPositionsAndItsJournalSaysWhereItCameFrom() {
        maker.loadExamples();
        String id = applied(Examples.O_CLASS);

        // R = 45.45 / 46.25, so 10000 / R = 10176.02.
        assertThat(contract("VA8-DEC26.V8O", "product", "contractSize", "referencePrice"))
                .isEqualTo("V8O 176 1.1792");
        assertThat(each(maker.get("positions?seriesId=VA6-JUN26.V6O").path("items"), "account", "long", "short"))
                .containsExactly("DESK 120 0", "FUND-A 0 35");
        assertThat(each(
                        maker.get("contracts/VA6-JUN26.V6O/history"),
                        "cause/kind",
                        "cause/actionId",
                        "after/seriesId",
                        "after/contractSize"))
                .containsExactly("IMPORT null VA6-JUN26 100", "BOOKING " + id + " VA6-JUN26.V6O 2");
    }

    @Test
    void whatOneActionLacksHoldsItAloneAndRunningTheDayAgainChangesNothing() {
        maker.loadExamples();
        String pence = approved(maker.example(Examples.PENCE));
        String uncoded = approved(maker.ingest(Examples.notice(Examples.RIGHTS)));
        String unapproved = maker.example(Examples.OPTIONS);
        approved(maker.example(Examples.SPLIT));
        String elsewhere = approved(
                maker.enter(
                        "{'venue': 'ICE', 'isin': 'NL0099001016', 'effectiveDate': '2026-03-13', 'terms': {'type': 'SPLIT', 'newShares': 4, 'oldShares': 1}}"));

        assertThat(values(maker.runDay(CUM_DAY), "applied", "held", "notAdjusted"))
                .isEqualTo("1 3 1");
        assertThat(Stream.of(pence, uncoded, unapproved).flatMap(id -> blocking(id).stream()))
                .containsExactly("CASH_NOT_BELOW_PRICE", "O_CLASS_CODE_MISSING", "NOT_APPROVED");
        assertThat(values(maker.action(elsewhere), "status", "findings/0/code")).isEqualTo("NOT_ADJUSTED NOT_IN_BOOK");
        assertThat(each(maker.get("warnings"), "reason")).containsExactly("HELD", "HELD", "HELD");

        List<String> book = maker.book();
        List<JsonNode> events = maker.events();
        assertThat(each(maker.runDay(CUM_DAY).path("actions"), "changed"))
                .hasSize(5)
                .containsOnly("false");
        assertThat(maker.book()).isEqualTo(book);
        assertThat(maker.events()).isEqualTo(events);
    }

    @Test
    void aChangedIsinMovesTheContractAndTheOldOneStillFindsItAndItsNextEvent() {
        maker.loadExamples();
        String id = maker.example(Examples.PENCE);
        maker.amend(id, "{'terms': {'cash': {'currency': 'GBX'}}, 'reason': 'Pence'}")
                .ok();
        approved(id);
        maker.runDay(CUM_DAY);

        // (481 - 42.50) / 481 x 8 / 7 = 1.04187704
        assertThat(each(
                        maker.get("contracts?q=gb0099004045").path("items"),
                        "seriesId",
                        "underlyingIsin",
                        "contractSize"))
                .containsExactly("HWMF-JUN26 GB0099004052 959.8062");

        maker.load("settlements", "date,series_id,settlement_price,open_interest\n2026-05-14,HWMF-JUN26,500,9")
                .ok();
        approved(
                maker.enter(
                        "{'venue': 'EUREX', 'isin': 'GB0099004045', 'effectiveDate': '2026-05-15', 'terms': {'type': 'SPLIT', 'newShares': 2, 'oldShares': 1}}"));
        maker.runDay("2026-05-14");
        assertThat(contract("HWMF-JUN26", "contractSize")).isEqualTo("1919.6124");
        assertThat(values(maker.get("contracts/HWMF-JUN26/factor?from=2026-03-12&to=2026-05-15"), "value"))
                .isEqualTo("0.52093852");
    }

    @Test
    void severalActionsOnOneShareAndDayApplyCashFirstEachOnTheLastOnesResult() {
        maker.loadExamples("dividends");
        String split = approved(rheinwerk("2026-03-13", "{'type': 'SPLIT', 'newShares': 2, 'oldShares': 1}"));
        String dividend =
                rheinwerk("2026-03-13", "{'type': 'SPECIAL_DIVIDEND', 'cash': {'amount': 6.24, 'currency': 'EUR'}}");

        maker.runDay(CUM_DAY);
        assertThat(blocking(split)).containsExactly("EARLIER_ACTION_OPEN");
        approved(dividend);
        maker.runDay(CUM_DAY);

        // 100 / 0.9 = 111.1111, then / 0.5; 61.5430 x 0.9 = 55.3887, then x 0.5.
        assertThat(contract("RWCF-JUN26", "contractSize", "referencePrice")).isEqualTo("222.2222 27.6944");
        assertThat(contract("RWC-JUN26-C60", "strike", "version")).isEqualTo("27.00 2");
    }

    @Test
    void aNoticeThatComesAfterALaterDayWasRunWaitsForADecision() {
        maker.loadExamples();
        maker.runDay("2026-03-16");
        String id = approved(maker.example(Examples.SPLIT));

        maker.runDay(CUM_DAY);
        assertThat(blocking(id)).containsExactly("LATE_NOTICE");

        maker.amend(id, "{'accept': ['LATE_NOTICE'], 'reason': 'The book has not moved'}")
                .ok();
        approved(id);
        assertThat(values(maker.runDay(CUM_DAY), "applied")).isEqualTo("1");
    }

    @Test
    void aClosureThatAUserAddsMovesTheLastCumDay() {
        maker.loadExamples();
        String id = maker.example(Examples.OPTIONS);
        new Client(address, database.token("admin", "ADMIN"))
                .call("PUT", "calendars/XETR", "{'shut': ['2026-03-12']}")
                .ok();

        assertThat(values(maker.action(id), "dueDate")).isEqualTo("2026-03-11");
        assertThat(maker.runDay(CUM_DAY).path("actions")).isEmpty();
    }

    @Test
    void aBookingThatBreaksDownLeavesNothingBehindAndTheOthersProceed() {
        maker.loadExamples();
        String broken = approved(maker.example(Examples.SPLIT));
        String sound = approved(maker.example(Examples.OPTIONS));
        database.execute("alter table order_journal add constraint stumble check (order_id <> 'A-101')");
        try {
            assertThat(values(maker.awaitRun(maker.startRun(CUM_DAY)), "status", "applied", "held"))
                    .isEqualTo("FAILED 1 1");
        } finally {
            database.execute("alter table order_journal drop constraint stumble");
        }

        assertThat(maker.status(sound) + " " + blocking(broken)).isEqualTo("APPLIED [STEP_FAILED]");
        assertThat(maker.export("positions")).contains("DESK,NK6-JUN26,15,0");
        maker.runDay(CUM_DAY);
        assertThat(maker.export("positions")).contains("DESK,NK6-JUN26,60,0");
    }

    @Test
    void theDatabaseItselfRefusesASecondBookingAndAnyRewritingOfTheJournal() {
        maker.loadExamples();
        String id = applied(Examples.SPLIT);
        List<String> book = maker.book();
        database.execute(
                "update action set status = 'APPROVED', business_date = null, standing = (standing::jsonb - 'outcome' || '{\"status\": \"APPROVED\"}')::text");

        assertThat(values(maker.awaitRun(maker.startRun(CUM_DAY)), "status", "actions/0/actionId"))
                .isEqualTo("FAILED " + id);
        assertThat(maker.book()).isEqualTo(book);
        for (String change : List.of(
                "update applied_position set positions = ''",
                "delete from cash_posting",
                "delete from contract_journal",
                "truncate audit")) {
            assertThatThrownBy(() -> database.execute(change)).hasMessageContaining("append-only");
        }
    }

    @Test
    void importsAndAmendmentsThatRaceARunLandWhollyBeforeItOrAreRefused() {
        for (int round = 0; round < 6; round++) {
            database.empty();
            maker = new Client(address, database.token("maker", "OPERATOR"));
            checker = new Client(address, database.token("checker", "APPROVER"));
            maker.loadExamples();
            String id = approved(maker.example(Examples.SPLIT));
            boolean importing = round % 2 == 0;
            CompletableFuture<Integer> racer = CompletableFuture.supplyAsync(
                    () -> (importing
                                    ? maker.load(
                                            "positions?asOf=2026-03-12",
                                            "account,series_id,long,short\nDESK,NK6-JUN26,7,0")
                                    : maker.amend(id, "{'company': 'N', 'reason': 'x'}"))
                            .status(),
                    CompletableFuture.delayedExecutor(round * 12L, TimeUnit.MILLISECONDS));
            maker.runDay(CUM_DAY);

            int longs = racer.join() != 200 ? 60 : importing ? 28 : 15;
            assertThat(racer.join()).isIn(200, importing ? 422 : 409);
            assertThat(maker.export("positions")).contains("DESK,NK6-JUN26," + longs + ",0");
        }
    }

    @Test
    void theRunsReportListsEveryChange() {
        maker.loadExamples();
        approved(maker.example(Examples.OPTIONS));
        String report = "end-of-day-runs/" + maker.runDay(CUM_DAY).path("id").asText() + "/report";

        assertThat(maker.fetch(report).text())
                .contains(
                        "APPLIED,0.96084829,RWC-JUN26-C60,,strike,60.00,57.65",
                        "RWC-JUN26-C60,DESK,short,50,50",
                        "RWC-JUN26-P56,FUND-B,quantity,20,0,A-106",
                        "DESK,EQUALISATION,,-13.82");
        assertThat(maker.fetch(report + "?format=xlsx").bytes()).startsWith('P', 'K');
    }
}
