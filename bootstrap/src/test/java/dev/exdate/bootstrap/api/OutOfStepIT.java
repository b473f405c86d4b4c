package dev.exdate.bootstrap.api;

import static dev.exdate.bootstrap.harness.Client.each;
import static dev.exdate.bootstrap.harness.Client.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Files, runs and decisions that come at the wrong time must neither repeat an adjustment nor lose one. */
@QuarkusIntegrationTest
class OutOfStepIT extends ServiceTest {
    private static final String POSITIONS = "account,series_id,long,short\n";
    private static final String SETTLEMENTS = "date,series_id,settlement_price,open_interest\n";

    private String split(String isin, String effective, String more) {
        return approved(maker.enter(
                "{'venue': 'EUREX', 'isin': '%s', 'effectiveDate': '%s', %s 'terms': {'type': 'SPLIT', 'newShares': 2, 'oldShares': 1}}"
                        .formatted(isin, effective, more)));
    }

    @Test
    void theNextMorningsPositionsAreNotMultipliedAgainByAHeldSplit() {
        maker.loadExamples("settlements");
        String id = approved(maker.example(Examples.SPLIT));
        maker.runDay(Examples.CUM_DAY);

        maker.load("positions", POSITIONS + "DESK,NK6-JUN26,60,0\n").refused(422, "MAY_BE_ADJUSTED");
        maker.load("positions?asOf=2026-03-13", POSITIONS + "DESK,NK6-JUN26,60,0\n")
                .ok();
        maker.load("settlements", Examples.book("settlements")).ok();
        maker.runDay(Examples.CUM_DAY);

        assertThat(maker.status(id)).isEqualTo("APPLIED");
        assertThat(maker.export("positions")).contains("DESK,NK6-JUN26,60,0", "FUND-A,NK6-JUN26,8,36");
    }

    @Test
    void latePositionsOfTheLastCumDayCannotSlipPastTheirTwinsOrTheirCash() {
        maker.loadExamples();
        Stream.of(Examples.RIGHTS, Examples.OPTIONS).map(maker::example).forEach(this::approved);
        maker.runDay(Examples.CUM_DAY);

        maker.load("positions", POSITIONS + "NEW,BL6-JUN26,5,0\n").refused(422, "WOULD_UNDO_ADJUSTMENT");
        maker.load("positions?asOf=2026-03-12", POSITIONS + "NEW,RWC-JUN26-C60,5,0\nNEW,BL6-JUN26,5,0\n")
                .ok();
        // 3.85 x (100 - 104 x 0.96084829) x 5
        assertThat(each(maker.get("cash?account=NEW").path("items"), "kind", "amount/amount"))
                .containsExactly("EQUALISATION 1.38");
        assertThat(maker.export("positions")).contains("NEW,BL6-JUN26.B6O,5,0");

        String ownId = Examples.book("contracts").lines().findFirst().orElseThrow()
                + "\nMINE,EURONEXT,B6O,FUTURE,false,IT0099005057,EUR,XMIL,1000,2026-06-19,,,0,324,,4\n";
        assertThat(values(maker.load("contracts", ownId).refused(422, "TWIN_EXISTS"), "detail"))
                .contains("BL6-JUN26.B6O");
        maker.load("contracts?asOf=2026-03-13", ownId).ok();
        assertThat(contract("MINE", "seriesId")).isEqualTo("BL6-JUN26.B6O");
    }

    @Test
    void contractsThatComeAfterTheirActionWasRunWithoutThemMakeItDueAgainUnderItsApproval() {
        String id = approved(maker.example(Examples.SPLIT));
        maker.runDay(Examples.CUM_DAY);

        Examples.KINDS.forEach(kind ->
                maker.load(kind + "?asOf=2026-03-12", Examples.book(kind)).ok());
        assertThat(each(maker.get("warnings"), "reason", "actionId")).contains("DUE_AGAIN " + id);
        assertThat(values(maker.runDay(Examples.CUM_DAY), "applied")).isEqualTo("1");
    }

    @Test
    void aRunOfADayThatHasNotComeBooksNothing() {
        maker.load(
                        "contracts",
                        Examples.book("contracts")
                                .replaceAll("(?m)^(RWCF|RWC-JUN26-LEPO).*\n", "")
                                .replace("2026-06-19", "2099-12-18"))
                .ok();
        String id = split("DE0099006065", "2099-06-11", "");

        maker.runDay("2099-06-10");

        assertThat(blocking(id)).containsExactly("DAY_NOT_CLOSED");
    }

    @Test
    void aReversedActionIsNotForgottenAndHoldsBackTheNextOnItsShare() {
        maker.loadExamples();
        String first = applied(Examples.OMITTED_DIVIDEND);
        maker.post("actions/" + first + "/reversal", "{'reason': 'x'}").ok();
        checker.post("actions/" + first + "/reversal/approval", "{}").ok();
        assertThat(each(maker.get("warnings"), "actionId")).containsOnlyOnce(first);

        String next = split("AT0099003035", "2026-03-16", "");
        maker.runDay(Examples.EX_DAY);

        assertThat(blocking(next)).contains("EARLIER_ACTION_OPEN");
    }

    @Test
    void anAcquirersEventAfterTheOfferOnOneEveningIsHeld() {
        maker.loadExamples();
        approved(
                maker.enter(
                        "{'venue': 'EUREX', 'isin': 'DE0099008087', 'newIsin': 'DE0099006065', 'effectiveDate': '2026-03-13', 'terms': {'type': 'SHARE_OFFER', 'newShares': 1, 'oldShares': 2}}"));
        String id = split("DE0099006065", "2026-03-13", "'sequence': 1,");

        maker.runDay(Examples.CUM_DAY);

        assertThat(blocking(id)).containsExactly("OFFER_BOOKED_FIRST");
    }

    @Test
    void aCorrectedPriceNamesTheBookingThatRestsOnItAndAnEmptyCellErasesNothing() {
        maker.loadExamples();
        String id = applied(Examples.SPLIT);
        maker.runDay(Examples.EX_DAY);

        assertThat(maker.load("settlements", SETTLEMENTS + "2026-03-12,NK6-JUN26,,7\n")
                        .ok()
                        .path("warnings"))
                .isEmpty();
        assertThat(maker.export("settlements")).contains("2026-03-12,NK6-JUN26,212.6450,7");
        assertThat(values(
                        maker.load("settlements", SETTLEMENTS + "2026-03-13,NK6-JUN26,53.5,9\n")
                                .ok(),
                        "warnings/0"))
                .contains(id);
    }

    @Test
    void aPastDateGetsThePastsContractAndNoneOfTodaysPositions() {
        maker.loadExamples();
        applied(Examples.OPTIONS);
        maker.load("positions", POSITIONS + "TODAY,RWCF-JUN26,1,0\n").ok();

        assertThat(values(maker.get("contracts/RWC-JUN26-C60/exercise?date=2026-03-12"), "deliveries/0/shares"))
                .isEqualTo("100");
        assertThat(values(maker.get("contracts/RWC-JUN26-C60/exercise?date=2026-03-13"), "deliveries/0/shares"))
                .isEqualTo("104");
        assertThat(maker.export("positions?asOf=2026-03-20")).noneMatch(row -> row.startsWith("TODAY"));
    }

    @Test
    void anAcceptedFindingDoesNotCoverTheNextOfItsKind() {
        String form = Examples.notice(Examples.OPTIONS);
        String id = maker.ingest(form);
        maker.ingest(form.replace("EUR 2.40", "EUR 2.04"));
        maker.amend(id, "{'accept': ['POSSIBLE_DUPLICATE'], 'reason': 'Two events'}")
                .ok();
        assertThat(blocking(id)).isEmpty();

        maker.ingest(form.replace("EUR 2.40", "EUR 4.20"));

        assertThat(blocking(id)).contains("POSSIBLE_DUPLICATE");
    }

    @Test
    void aPostponementThatComesAfterTheBookingNeedsAPerson() {
        maker.loadExamples();
        String id = applied(Examples.OPTIONS);

        maker.ingest(Examples.notice(Examples.OPTIONS)
                .replace("13 March", "20 March")
                .replace("06 March", "12 March"));

        assertThat(values(maker.get("warnings"), "0/reason", "0/actionId", "0/message"))
                .startsWith("BREAK " + id)
                .contains("2026-03-20");
    }
}
