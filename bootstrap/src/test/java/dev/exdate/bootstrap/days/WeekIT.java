package dev.exdate.bootstrap.days;

import static dev.exdate.bootstrap.days.Week.MONDAY;
import static dev.exdate.bootstrap.days.Week.THURSDAY;
import static dev.exdate.bootstrap.days.Week.TUESDAY;
import static dev.exdate.bootstrap.days.Week.WEDNESDAY;
import static dev.exdate.bootstrap.harness.Client.each;
import static dev.exdate.bootstrap.harness.Client.values;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a firm is told along the way, which the model of the end result does not see. */
@QuarkusIntegrationTest
class WeekIT extends ServiceTest {
    private static final String SERIES_PRICE =
            "date,venue,product,expiry,settlement_price,open_interest\n%s,EURONEXT,NK6,2026-06-19,%s,\n";

    private JsonNode send(String day, long quantity, String price) {
        return maker.statement("fileName=" + day + ".csv&asOf=" + day, Week.statement(quantity, price))
                .ok();
    }

    private String booked() {
        send(TUESDAY, 25, "50");
        String id = approved(maker.enter(Week.SPLIT));
        maker.runDay(TUESDAY);
        return id;
    }

    private List<String> instructions(String id, String name, String... columns) {
        return maker.table("actions/" + id + "/instructions/" + name).stream()
                .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining(" ")))
                .toList();
    }

    private List<String> longs(String... days) {
        return Stream.of(days)
                .map(day -> maker.table("book/positions?asOf=" + day).get(0).get("long"))
                .toList();
    }

    private List<String> warnings() {
        return each(maker.get("warnings"), "reason");
    }

    @Test
    void lateCumPositionsAddInstructionsAndChangeNoneThatWasGiven() {
        send(MONDAY, 10, "49");
        String id = approved(maker.enter(Week.SPLIT));
        maker.load("settlements", SERIES_PRICE.formatted(TUESDAY, "50")).ok();
        maker.runDay(TUESDAY);
        List<String> given = instructions(id, "trades", "instruction_id", "leg", "quantity", "price");
        assertThat(warnings()).contains("POSITIONS_OLD");

        send(TUESDAY, 25, "50");
        send(TUESDAY, 25, "50");

        assertThat(instructions(id, "trades", "instruction_id", "leg", "quantity", "price"))
                .startsWith(given.toArray(String[]::new));
        assertThat(instructions(id, "trades", "leg", "quantity", "price"))
                .containsExactly("CLOSE -10 50", "OPEN 50 10.0000", "CLOSE -15 50", "OPEN 75 10.0000");
        assertThat(longs(MONDAY, TUESDAY, WEDNESDAY)).containsExactly("10", "25", "125");
        assertThat(warnings()).doesNotContain("POSITIONS_OLD");
        assertThat(maker.events().stream()
                        .filter(event -> values(event, "type").endsWith("positions.adjusted"))
                        .map(event -> values(event, "data/positions/0/longBefore", "data/positions/0/longAfter")))
                .containsExactly("10 50", "50 125");
    }

    @Test
    void aSystemThatMissedTheSplitIsToldUntilAStatementAgrees() {
        String id = booked();

        assertThat(values(send(WEDNESDAY, 25, "10.2"), "warnings/0")).startsWith("BOOK_DISAGREES");
        assertThat(each(
                        maker.get("actions/" + id + "/warnings"),
                        "code",
                        "disagreement/account",
                        "disagreement/expected",
                        "disagreement/found"))
                .containsExactly("BOOK_DISAGREES DESK long 125 long 25");

        send(THURSDAY, 130, "10.3");
        assertThat(warnings()).doesNotContain("BOOK_DISAGREES");
    }

    @Test
    void aPersonCanAcceptADisagreementWithAReason() {
        String id = booked();
        send(WEDNESDAY, 25, "10.2");

        assertThat(maker.post("actions/" + id + "/warnings/clearance", "{}").status())
                .isEqualTo(422);
        maker.post("actions/" + id + "/warnings/clearance", "{'reason': 'The desk sold 100'}")
                .ok();
        send(THURSDAY, 25, "10.3");

        assertThat(warnings()).doesNotContain("BOOK_DISAGREES");
        assertThat(maker.get("audit").toString()).contains("The desk sold 100");
    }

    @Test
    void aChangedPriceLeavesTheBookingUntilASecondPersonApprovesTheCorrection() {
        String id = booked();
        send(WEDNESDAY, 125, "10.2");
        maker.runDay(WEDNESDAY);
        String correction = "actions/" + id + "/correction";
        maker.post(correction, "{'reason': 'None'}").refused(409, "NOTHING_TO_CORRECT");

        send(TUESDAY, 25, "50.5");
        assertThat(warnings()).contains("BOOKING_STALE");
        // (10.2 - 50 / 5) x 100 x 125
        assertThat(instructions(id, "cash", "amount")).containsExactly("2500.00");
        assertThat(values(
                        maker.post(correction, "{'reason': 'The exchange restated it'}")
                                .ok(),
                        "contracts/0/booked/after/referencePrice",
                        "contracts/0/corrected/after/referencePrice"))
                .isEqualTo("10.0000 10.1000");
        maker.post(correction + "/approval", "{}").refused(403, "SECOND_PERSON_NEEDED");
        checker.post(correction + "/approval", "{}").ok();

        assertThat(instructions(id, "cash", "amount")).containsExactly("2500.00", "-1250.00");
        assertThat(warnings()).doesNotContain("BOOKING_STALE", "CORRECTION_REQUESTED");
        checker.post(correction + "/approval", "{}").refused(409, "NO_CORRECTION_REQUESTED");
    }

    @Test
    void aCorrectionIsApprovedOnlyOnTheFiguresThatItShowed() {
        String correction = "actions/" + booked() + "/correction";
        send(TUESDAY, 25, "50.5");
        maker.post(correction, "{'reason': 'Restated'}").ok();

        send(TUESDAY, 25, "55");

        checker.post(correction + "/approval", "{}").refused(409, "CORRECTION_OUTDATED");
    }

    @Test
    void aCorrectionCanAmendTheTerms() {
        String id = booked();

        maker.post("actions/" + id + "/correction", "{'reason': 'It is four for one', 'terms': {'newShares': 4}}")
                .ok();
        checker.post("actions/" + id + "/correction/approval", "{}").ok();

        assertThat(values(maker.action(id), "status", "ratio")).isEqualTo("APPLIED 0.25000000");
        assertThat(longs(TUESDAY, WEDNESDAY)).containsExactly("25", "100");
    }

    @Test
    void aMarginWaitsAmongTheWarningsForItsPrice() {
        String id = booked();
        maker.runDay(WEDNESDAY);
        assertThat(warnings()).contains("PRICE_AWAITED");

        send(WEDNESDAY, 125, "10.2");

        assertThat(instructions(id, "cash", "kind", "amount")).containsExactly("VARIATION_MARGIN 2500.00");
        assertThat(warnings()).doesNotContain("PRICE_AWAITED");
    }

    @Test
    void eachSourceReplacesOnlyItsOwnPositionsAndABadStatementChangesNothing() {
        maker.statement("source=north&asOf=" + MONDAY, Week.statement(10, "49")).ok();
        maker.statement("source=south&asOf=" + MONDAY, Week.statement(7, "49")).ok();
        maker.statement("source=North&asOf=" + TUESDAY, Week.statement(12, "50"))
                .ok();

        assertThat(maker.statement(
                                "source=south&asOf=" + TUESDAY,
                                Week.statement(1, "50") + "FUND,Euronext,NK6,NL0099001016,2026-06-19,100,many,EUR,50\n")
                        .text())
                .contains("line 3");
        maker.statement("source=south", Week.statement(1, "50")).refused(422, "REQUIRED");
        maker.statement(
                        "source=south&asOf=" + TUESDAY,
                        Week.statement(1, "50").lines().findFirst().orElseThrow())
                .refused(422, "EMPTY_SNAPSHOT");
        maker.statement("source=south&dryRun=true&asOf=" + TUESDAY, Week.statement(1, "50"))
                .ok();

        assertThat(longs(MONDAY, TUESDAY)).containsExactly("17", "19");
    }

    @Test
    void aPositionLeadsBackToItsFileAndLine() {
        booked();

        assertThat(maker.get("positions/history?account=DESK&seriesId="
                                + maker.table("book/positions").get(0).get("series_id"))
                        .toString())
                .contains("\"fileName\":\"2026-03-10.csv\"", "\"line\":2", "maker");
    }

    @Test
    void aRowWhoseProductIsNoCodeIsNotLeftOutUnnoticed() {
        JsonNode taken = maker.statement(
                        "asOf=" + TUESDAY,
                        Week.statement(1, "50")
                                + "FUND,Euronext,Nordkaap N.V. \u00e9,NL0099001016,2026-06-19,100,5,EUR,50\n")
                .ok();

        assertThat(values(taken, "warnings/0")).startsWith("Line 3 was left out");
    }
}
