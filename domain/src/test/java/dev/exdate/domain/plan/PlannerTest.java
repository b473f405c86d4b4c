package dev.exdate.domain.plan;

import static dev.exdate.domain.Given.d;
import static dev.exdate.domain.Given.money;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Evening;
import dev.exdate.domain.Given;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The close is EUR 50, so a dividend of EUR 2 makes R 0.96, and 100 / R is 104.1667. */
class PlannerTest {
    private static final String DIVIDEND = "SPECIAL_DIVIDEND cash=EUR2";

    private final Evening eurex = new Evening(Venue.EUREX, DIVIDEND);
    private final Evening euronext = new Evening(Venue.EURONEXT, DIVIDEND);

    @Test
    void eurexAdjustsAProductWithOpenInterestAndSuspendsItsEmptyMonths() {
        eurex.future("RWCF-JUN", "50", 10).future("RWCF-SEP", null, 0).future("RWCP-JUN", "50", 0);

        assertThat(eurex.after()).containsExactly("RWCF-JUN 104.1667 48.0000", "RWCF-SEP 104.1667 suspended");
        assertThat(eurex.plan().summary().skipped()).containsExactly(new ProductCode("RWCP"));
        assertThat(eurex.plan().summary().successors())
                .extracting(next -> next.product().value())
                .containsExactly("RWCF");
    }

    @Test
    void aPositionShowsOpenInterestButAnEmptyBookDoesNotShowThatThereIsNone() {
        assertThat(eurex.future("RWCF-JUN", "50", null).holds()).containsExactly("OPEN_INTEREST_UNKNOWN");
        assertThat(eurex.held().after()).containsExactly("RWCF-JUN 104.1667 48.0000");
    }

    @Test
    void withNoOpenInterestNothingIsAdjustedOrIntroducedButTheIsinStillMoves() {
        eurex.future("RWCF-JUN", "50", 0).close = null;
        eurex.newIsin = Given.OTHER;

        assertThat(eurex.after()).containsExactly("RWCF-JUN 100 now on IT0099007087");
        assertThat(eurex.plan().summary().adjusts()).isFalse();
        assertThat(eurex.plan().summary().successors()).isEmpty();
    }

    @Test
    void everyEurexOptionGainsAVersionAndSeriesThatLandOnOneStrikeStayApart() {
        Evening split = new Evening(Venue.EUREX, "SPLIT newShares=4 oldShares=1")
                .option("RWC-A", "0.04", null)
                .option("RWC-B", "0.05", null);

        assertThat(split.after()).containsExactly("RWC-A 400 0.01 version 1", "RWC-B 400 0.01 version 1");
    }

    @Test
    void anExpiredOrDelistedSeriesIsLeftAlone() {
        eurex.with(
                Given.series(Venue.EUREX, ContractKind.FUTURE, "RWCF-JUN", null).withStatus(ContractStatus.DELISTED),
                "50",
                5);

        assertThat(eurex.after()).isEmpty();
        assertThat(eurex.plan().summary().findings()).extracting(Finding::code).containsExactly("NOT_IN_BOOK");
    }

    @Test
    void aGrownEuronextLotIsSplitIntoTheStandardClassAndATwinForTheExcess() {
        euronext.future("RW6-JUN", "50", 10).held().future("RW6-SEP", "51", 0).future("YRW-FLEX", "50", 1);

        assertThat(euronext.holds()).containsExactly("O_CLASS_CODE_MISSING");
        assertThat(euronext.oClass("RW6", "R6O").after())
                .containsExactly(
                        "RW6-JUN 100 48.0000",
                        "RW6-JUN.R6O 4 48.0000 new O-class R6O, split off from RW6-JUN",
                        "RW6-SEP 100 48.9600",
                        "YRW-FLEX 104 48.0000");
        assertThat(euronext.plan().changes())
                .extracting(SeriesChange::cancelsOrders)
                .containsExactly(true, false, true, false);
    }

    @Test
    void anOptionsTwinHasTheSameStrikeAndItsEqualisationIsPaidOnceOnTheWholeLot() {
        // 3 x (104 x 0.96 - 100) = -0.48: the writer pays the holder.
        assertThat(euronext.option("RW-JUN", "45", "3")
                        .held()
                        .oClass("RW", "RWO")
                        .after())
                .containsExactly(
                        "RW-JUN 100 43.20 equalisation to a long 0.48",
                        "RW-JUN.RWO 4 43.20 new O-class RWO, split off from RW-JUN");
        assertThat(euronext.plan().changes().get(0).cash().on(10, 0)).isEqualTo("4.80");
    }

    @Test
    void theOtherValueOfTheSettingMovesTheWholeLotToTheOClass() {
        euronext.future("RW6-JUN", "50", 10).held().oClass("RW6", "R6O").rules = Given.rules("O_CLASS=WHOLE_LOT");

        assertThat(euronext.after())
                .containsExactly(
                        "RW6-JUN 100 48.0000 positions closed",
                        "RW6-JUN.R6O 104 48.0000 new O-class R6O, split off from RW6-JUN");
    }

    @Test
    void anExistingOClassIsAdjustedInPlaceEvenAtTheStandardSizeAndItsCodeCannotBeReused() {
        Contract standard = Given.series(Venue.EURONEXT, ContractKind.FUTURE, "RW6-JUN", null);
        euronext.with(standard, "50", 10)
                .held()
                .with(standard.twin(new ProductCode("R6O"), standard.size()), "50", 10)
                .held();

        assertThat(euronext.oClass("RW6", "R6O").holds()).containsExactly("O_CLASS_CODE_TAKEN");
        assertThat(euronext.oClass("RW6", "R7O").after())
                .containsExactly(
                        "RW6-JUN 100 48.0000",
                        "RW6-JUN.R6O 104 48.0000",
                        "RW6-JUN.R7O 4 48.0000 new O-class R7O, split off from RW6-JUN");
    }

    @Test
    void aLotThatShrinksChangesInPlaceAndMayBeRenamed() {
        Evening reverse = new Evening(Venue.EURONEXT, "SPLIT newShares=1 oldShares=3")
                .future("RW6-JUN", "50", 10)
                .held();
        reverse.renamedCodes = Map.of(new ProductCode("RW6"), new ProductCode("R6O"));

        assertThat(reverse.after()).containsExactly("RW6-JUN 33 150.0000 now R6O");
    }

    @Test
    void whatIsMissingIsAllNamedAtOnce() {
        assertThat(euronext.future("RW6-JUN", null, 10)
                        .option("RW-JUN", "45", null)
                        .held()
                        .holds())
                .containsExactly("O_CLASS_CODE_MISSING", "SETTLEMENT_PRICE_MISSING");
        assertThat(euronext.plan().summary().findings().get(1).message()).contains("RW6-JUN, RW-JUN", "2026-03-12");
        euronext.close = null;
        assertThat(euronext.holds()).containsExactly("CLOSE_MISSING");
    }

    @ParameterizedTest
    @CsvSource({"EUR25.01, 0.4998", "EUR0.04, 0.9992"})
    void anImplausibleRatioWaitsForAConfirmationOfThatVeryRatio(String cash, String ratio) {
        Evening evening = new Evening(Venue.EUREX, "SPECIAL_DIVIDEND cash=" + cash).future("RWCF-JUN", "50", 1);

        evening.decisions = new Decisions(d("0.5"), false, 0, List.of());
        assertThat(evening.holds()).containsExactly("IMPLAUSIBLE_RATIO");
        evening.decisions = new Decisions(d(ratio), false, 0, List.of());
        assertThat(evening.holds()).isEmpty();
    }

    @Test
    void anOrdinaryDividendOfTheSameDayIsNeverIgnoredNorTakenAsZero() {
        eurex.future("RWCF-JUN", "50", 1).dividends.add(new BookRow.Dividend(Given.SHARE, Given.EX, money("EUR10")));
        assertThat(eurex.holds()).containsExactly("ORDINARY_DIVIDEND_SAME_DAY");

        eurex.findings.add(Finding.blocking(Finding.ORDINARY_DIVIDEND_NOT_STATED, "terms.ordinaryDividend", "Omitted"));
        assertThat(eurex.plan().ratio().orElseThrow()).hasToString("0.95000000");

        eurex.dividends.clear();
        assertThat(eurex.holds()).containsExactly(Finding.ORDINARY_DIVIDEND_NOT_STATED);
        assertThat(eurex.plan().ratio()).isEmpty();
    }

    @Test
    void aSecondActionOfTheEveningStartsFromTheFirstOnesPrices() {
        Plan first = new Evening(Venue.EUREX, "SPLIT newShares=2 oldShares=1")
                .future("RWCF-JUN", "50", 1)
                .plan();
        eurex.with(first.changes().get(0).after(), "50", 1);

        // The close is now 25, so R = 23 / 25, and the reference price of 25 becomes 23.
        Contract after =
                eurex.plan(eurex.market().after(first)).changes().get(0).after();
        assertThat(after.size() + " " + after.referencePrice()).isEqualTo("217.3913 23.0000");
    }

    @Test
    void aShareOfferMovesTheContractsToTheAcquirer() {
        Evening offer = new Evening(Venue.EUREX, "SHARE_OFFER newShares=1 oldShares=2").future("RWCF-JUN", "50", 1);

        assertThat(offer.holds()).containsExactly("ACQUIRER_ISIN_MISSING");
        offer.newIsin = Given.OTHER;
        assertThat(offer.after()).containsExactly("RWCF-JUN 50.0000 100.0000 now on IT0099007087");
    }

    @Test
    void aSpinOffMakesABasketAndALaterRatioEventChangesOnlyItsComponentsWeight() {
        Evening spinOff = new Evening(Venue.EUREX, "SPIN_OFF newShares=1 heldShares=5 spunOffIsin=IT0099007087")
                .option("RWC-JUN", "50", null);
        assertThat(spinOff.after()).containsExactly("RWC-JUN 100 50 delivers 1 DE0099006065 + 0.2 IT0099007087");

        assertThat(eurex.with(spinOff.plan().changes().get(0).after(), null, null)
                        .after())
                .containsExactly("RWC-JUN 100 50 delivers 1.04166667 DE0099006065 + 0.2 IT0099007087");
    }

    @Test
    void anOptionsPriceFollowsTheRatioToTheNextActionAndAFuturesIsItsRoundedReferencePrice() {
        Evening first = new Evening(Venue.EUREX, "SPLIT newShares=3 oldShares=1")
                .future("RWCF-JUN", "50", 1)
                .option("RWC-JUN", "50", "5");
        MarketData next = first.market().after(first.plan());

        assertThat(next.quote(new SeriesId("RWCF-JUN")).price()).isEqualTo("16.6667");
        assertThat(next.quote(new SeriesId("RWC-JUN")).price()).isEqualTo("1.66666665");
        assertThat(first.market().after(new Evening(Venue.EUREX, "REDESIGNATION").plan()))
                .isEqualTo(first.market());
    }

    @Test
    void anOClassPositionStartsFromNothingAndADividendOfAnotherDayPlaysNoPart() {
        euronext.option("RW-JUN", "45", "3")
                .held()
                .oClass("RW", "RWO")
                .dividends
                .add(new BookRow.Dividend(Given.SHARE, Given.EX.plusDays(1), money("EUR1")));
        Plan plan = euronext.plan();

        assertThat(plan.changes().stream().map(change -> change.move("A", 10, 3)))
                .containsExactly(
                        new PositionChange("A", new SeriesId("RW-JUN"), 10, 3, 10, 3),
                        new PositionChange("A", new SeriesId("RW-JUN.RWO"), 0, 0, 10, 3));
        assertThat(plan.changes().get(0).figures().equalisationToLong()).isEqualTo("0.48");
        assertThat(plan.isHeld()).isFalse();
        assertThat(plan.with(List.of(Finding.blocking("LATER", null, "Held."))).isHeld())
                .isTrue();
    }
}
