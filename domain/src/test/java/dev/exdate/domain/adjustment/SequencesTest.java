package dev.exdate.domain.adjustment;

import static dev.exdate.domain.Given.OTHER;
import static dev.exdate.domain.Given.SHARE;
import static dev.exdate.domain.Given.d;
import static dev.exdate.domain.Given.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Given;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.terms.Terms;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Calculations with more than one step, or with a deliverable. The close is EUR 50. */
class SequencesTest {
    private static final Prices CLOSE = new Prices(Currency.EUR, d("50"), null);
    private static final ContractSize HUNDRED = ContractSize.parse("100");
    private static final Series OPTION =
            new Series("o", ContractKind.OPTION, HUNDRED, d("50"), 2, d("3"), null, d("0.05"), Basket.of(SHARE));
    private static final Series FUTURE =
            new Series("f", ContractKind.FUTURE, HUNDRED, null, null, d("50.10"), 2, d("0.05"), Basket.of(SHARE));
    private static final Series LEPO = new Series("l", ContractKind.LEPO, HUNDRED, d("0.01"), 2, null, null);

    @Test
    void theSecondEventStartsFromTheFirstOnesPricesAndItsCashIsPerOldContract() {
        Calculation result = calculate(
                Venue.EURONEXT,
                CLOSE,
                null,
                List.of(OPTION, FUTURE),
                "SPLIT newShares=2 oldShares=1",
                "SPECIAL_DIVIDEND cash=EUR1");

        // 0.5, then 24 / 25. Each of two contracts gets 1.50 x (100 - 104 x 0.96).
        assertThat(result.ratio()).hasToString("0.48");
        assertThat(show(result)).containsExactly("2 x 104 at 24.00", "2 x 104 at 24.05");
        assertThat(result.series().get(0).equalisationToLong()).isEqualByComparingTo("0.48");
        assertThat(result.series().get(1).equalisationToLong()).isNull();
        assertThat(result.working().inputs()).extracting(Working.Input::symbol).containsExactly("o", "n", "S", "E");
    }

    @Test
    void anEventThatAdjustsNothingDoesNotHideTheOther() {
        String worthless = "RIGHTS_ISSUE newShares=1 heldShares=1 subscriptionPrice=EUR60";
        String split = "SPLIT newShares=2 oldShares=1";

        assertThat(Stream.of(List.of(worthless, split), List.of(split, worthless), List.of(worthless, worthless))
                        .map(events -> calculate(
                                        Venue.EUREX, CLOSE, null, List.of(OPTION), events.toArray(String[]::new))
                                .adjusted()))
                .containsExactly(true, true, false);
    }

    @Test
    void nseMultipliesTheFactorsOfOneDayAndRoundsOnce() {
        Calculation result = calculate(
                Venue.NSE,
                CLOSE,
                null,
                List.of(OPTION),
                "BONUS_ISSUE newShares=1 heldShares=2",
                "SPLIT newShares=1 oldShares=3");

        // One after the other, 50 would become 33.35 and then 100.05.
        assertThat(show(result)).containsExactly("1 x 50 at 100.00");
        assertThat(result.factor()).isEqualTo("0.5");
        assertThat(calculate(Venue.EUREX, CLOSE, null, List.of(), "SPLIT newShares=2 oldShares=1")
                        .factor())
                .isNull();
        assertThat(refusal(() -> calculate(
                        Venue.NSE,
                        CLOSE,
                        null,
                        List.of(OPTION),
                        "SPECIAL_DIVIDEND cash=EUR2",
                        "SPLIT newShares=2 oldShares=1")))
                .isEqualTo("RULE_NOT_KNOWN terms");
    }

    @Test
    void aDoubtComesBackAsAFinding() {
        assertThat(calculate(Venue.NSE, CLOSE, null, List.of(OPTION), "SPECIAL_DIVIDEND cash=EUR2")
                        .findings())
                .extracting(Finding::code)
                .containsExactly("THRESHOLD_NOT_CHECKED");
        assertThat(calculate(Venue.EUREX, CLOSE, null, List.of(OPTION), "SPECIAL_DIVIDEND cash=EUR30")
                        .findings())
                .extracting(Finding::code)
                .containsExactly("IMPLAUSIBLE_RATIO");
    }

    @Test
    void onlyALepoWhoseSizeFollowsItsValueNeedsTheCloseInASplit() {
        Prices none = new Prices(Currency.EUR, null, null);
        String split = "SPLIT newShares=2 oldShares=1";

        assertThat(refusal(() -> calculate(Venue.EUREX, none, null, List.of(OPTION, LEPO), split)))
                .isEqualTo("CLOSE_MISSING cumPrice");
        assertThat(show(calculate(Venue.EUREX, none, null, List.of(OPTION), split, split)))
                .containsExactly("1 x 400 at 12.50");
        assertThat(show(calculate(Venue.EURONEXT, none, null, List.of(LEPO), split)))
                .containsExactly("2 x 100 at 0.01");
        assertThat(show(calculate(Venue.ASX, none, null, List.of(LEPO), split))).containsExactly("1 x 200 at 0.01");
    }

    @Test
    void occDividesAFuturesPriceOnlyInAWholeSplit() {
        Calculation whole = calculate(Venue.OCC, CLOSE, null, List.of(OPTION, FUTURE), "SPLIT newShares=7 oldShares=1");
        assertThat(whole.ratio()).hasToString("0.14285714");
        assertThat(show(whole)).containsExactly("7 x 100 at 7.14", "7 x 100 at 7.1571");
        assertThat(whole.series().get(0).unrounded().strike()).isEqualTo("7.1428571428571428");

        Calculation uneven = calculate(Venue.OCC, CLOSE, null, List.of(FUTURE), "SPLIT newShares=5 oldShares=4");
        assertThat(show(uneven)).containsExactly("1 x 100 at 50.10");
        assertThat(uneven.series().get(0).deliverable()).hasToString("1.25 " + SHARE);
    }

    @Test
    void aLaterSplitChangesOnlyItsOwnPartOfAnAdjustedDeliverable() {
        Calculation result = calculate(
                Venue.OCC,
                CLOSE,
                null,
                List.of(OPTION),
                "SPIN_OFF newShares=1 heldShares=4 spunOffIsin=" + OTHER,
                "SPLIT newShares=2 oldShares=1");

        assertThat(show(result)).containsExactly("1 x 100 at 50");
        assertThat(result.series().get(0).deliverable()).hasToString("2 " + SHARE + " + 0.25 " + OTHER);
    }

    @Test
    void aMergerDeliversTheBuyersSharesAndTheCashForEachOldOne() {
        Calculation result =
                calculate(Venue.OCC, CLOSE, OTHER, List.of(OPTION), "SHARE_OFFER newShares=2 oldShares=3 cash=EUR1.25");

        assertThat(result.series().get(0).deliverable().perContract(HUNDRED))
                .hasToString("66.6667 " + OTHER + " + EUR 125");
        assertThat(calculate(Venue.EUREX, CLOSE, OTHER, List.of(LEPO), "REDESIGNATION")
                        .series()
                        .get(0)
                        .deliverable())
                .isNull();
    }

    @Test
    void aPublishedRatioIsOfOneEventAndNeedsNoTerms() {
        List<Terms> more = List.of(new Terms.Redesignation());
        Ratio half = Ratio.parse("0.5");

        assertThat(show(new Calculator(Rulebooks.standard())
                        .calculate(new CalculationRequest(
                                Venue.EUREX, Given.EX, CLOSE, null, half, null, List.of(OPTION)))))
                .containsExactly("1 x 200 at 25.00");
        assertThat(refusal(() -> new CalculationRequest(
                        Venue.EUREX, Given.EX, CLOSE, null, half, null, List.of(), more, null, null)))
                .isEqualTo("INCONSISTENT followedBy");
        assertThat(refusal(() -> new CalculationRequest(Venue.EUREX, Given.EX, CLOSE, null, null, null, List.of())))
                .isEqualTo("REQUIRED terms");
    }

    private static Calculation calculate(
            Venue venue, Prices prices, Isin newShare, List<Series> series, String... events) {
        List<Terms> terms = Stream.of(events).map(Given::terms).toList();
        return new Calculator(Rulebooks.standard())
                .calculate(new CalculationRequest(
                        venue,
                        Given.EX,
                        prices,
                        terms.get(0),
                        null,
                        null,
                        series,
                        terms.subList(1, terms.size()),
                        SHARE,
                        newShare));
    }

    private static List<String> show(Calculation result) {
        return result.series().stream()
                .map(one -> one.positionFactor() + " x " + one.contractSize() + " at "
                        + (one.strike() != null ? one.strike() : one.referencePrice()))
                .toList();
    }
}
