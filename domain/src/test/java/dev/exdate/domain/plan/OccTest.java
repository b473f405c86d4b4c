package dev.exdate.domain.plan;

import static dev.exdate.domain.Given.OTHER;
import static dev.exdate.domain.Given.SHARE;
import static dev.exdate.domain.Given.d;
import static dev.exdate.domain.Given.money;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Evening;
import dev.exdate.domain.Given;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.domain.terms.CashInLieu;
import dev.exdate.domain.terms.NewDeliverable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What OCC's rules and memos do to a book. The root is Q, and the events are invented. */
class OccTest {
    private static final String SPLIT = "SPLIT newShares=4 oldShares=1";
    private static final String REVERSE = "SPLIT newShares=1 oldShares=4";
    private static final Contract ADJUSTED =
            Given.series(Venue.OCC, ContractKind.OPTION, "Q1-C50", "50").withBasket(Basket.parse("0.125 " + SHARE));

    @Test
    void aFuturesPriceIsDividedInAWholeSplitAndMustBeKnownIfItIsOpen() {
        Evening split =
                new Evening(Venue.OCC, SPLIT).future("Q-JUN", "50.01", 1).option("Q-P50", "50", "3");

        assertThat(split.after()).containsExactly("Q-JUN 100 12.5025 positions x 4", "Q-P50 100 12.50 positions x 4");
        assertThat(split.plan().changes())
                .extracting(change ->
                        change.figures().settlement() + " " + change.figures().ratio())
                .containsExactly("50.01 0.25000000", "3 null");
        assertThat(split.notes()).isEmpty();
        assertThat(new Evening(Venue.OCC, SPLIT).future("Q-JUN", null, 1).holds())
                .containsExactly("SETTLEMENT_PRICE_MISSING");
        assertThat(new Evening(Venue.OCC, SPLIT).future("Q-JUN", null, 0).after())
                .containsExactly("Q-JUN 100 positions x 4");
        assertThat(new Evening(Venue.OCC, SPLIT).future("Q-JUN", "0", 1).after())
                .containsExactly("Q-JUN 100 positions x 4");
    }

    @Test
    void aReverseSplitMovesNoPriceAndNeedsANewRootOnlyOnce() {
        Evening reverse = new Evening(Venue.OCC, REVERSE).future("Q-JUN", null, 1);
        assertThat(reverse.holds()).containsExactly("NEW_ROOT_MISSING");
        assertThat(reverse.renaming("Q", "Q1").plan().changes())
                .extracting(SeriesChange::figures)
                .containsExactly(SeriesChange.Figures.NONE);
        assertThat(reverse.holds()).isEmpty();

        Contract whole = ADJUSTED.withBasket(Basket.parse("0.2 " + SHARE));
        assertThat(new Evening(Venue.OCC, REVERSE).with(whole, null, null).after())
                .containsExactly("Q1-C50 100 50 delivers 0.05 " + SHARE);
    }

    @Test
    void aMergerNeedsTheBuyerAndOneForCashNamesTheEarlyExpiry() {
        Evening merger = new Evening(Venue.OCC, "SHARE_OFFER newShares=1 oldShares=2")
                .option("Q-C50", "50", null)
                .renaming("Q", "B1");
        assertThat(merger.holds()).containsExactly("ACQUIRER_ISIN_MISSING");
        merger.newIsin = OTHER;
        assertThat(merger.after()).containsExactly("Q-C50 100 50 now B1 now on " + OTHER + " delivers 0.5 " + OTHER);

        assertThat(new Evening(Venue.OCC, "CASH_OFFER offerPrice=EUR60")
                        .option("Q-C50", "50", null)
                        .plan()
                        .summary()
                        .findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("expire on 2026-03-20");
    }

    @Test
    void anActionChangesOnlyTheRootsThatItNames() {
        Evening split = new Evening(Venue.OCC, SPLIT)
                .option("Q-C50", "50", null)
                .with(ADJUSTED, null, null)
                .naming("Q");
        assertThat(split.holds()).containsExactly("PRODUCT_NOT_IN_MEMO");
        split.decisions = new Decisions(null, false, 0, List.of("PRODUCT_NOT_IN_MEMO"));
        assertThat(split.after()).containsExactly("Q-C50 100 12.50 positions x 4");

        assertThat(new Evening(Venue.OCC, new CashInLieu(money("EUR8")))
                        .option("Q-C50", "50", null)
                        .with(ADJUSTED, null, null)
                        .naming("Q1")
                        .after())
                .containsExactly("Q1-C50 100 50 delivers 0.12 " + SHARE + " + EUR 0.04");
        assertThat(new Evening(Venue.EUREX, new NewDeliverable(Basket.parse("90 " + SHARE)))
                        .option("A-C50", "50", null)
                        .option("B-C50", "50", null)
                        .naming("B")
                        .after())
                .containsExactly("B-C50 100 50 delivers 0.9 " + SHARE);
    }

    @Test
    void aMemosOwnRootComesBeforeWhatItSaysOfAllAndItsTickerIsTheBooksShare() {
        Evening evening = new Evening(Venue.OCC, "SPLIT newShares=3 oldShares=2").option("Q-C50", "50", null);
        PublishedResult.Allocation all = new PublishedResult.Allocation(Isin.parse("US:Q"), d("100"));
        evening.published = memo(
                List.of(),
                stated(null, "9", "900", "900 US:Q"),
                new PublishedResult.StatedContract(
                        new ProductCode("Q"),
                        d("1.5"),
                        ContractSize.parse("150"),
                        Basket.parse("150 US:Q"),
                        List.of(all)));

        assertThat(evening.after()).containsExactly("Q-C50 150 33.33");
        assertThat(evening.notes()).isEmpty();
        assertThat(evening.plan().summary().rules())
                .extracting(RuleNote::text)
                .contains("The strike amount of Q settles as 100% Q");
    }

    @Test
    void aMemosPrintedStrikeOrPositionFactorWinsOverTheRule() {
        Evening evening = new Evening(Venue.OCC, SPLIT).option("Q-C50", "50", null);
        evening.positionFactor = d("2");
        assertThat(evening.holds()).containsExactly("POSITION_FACTOR_DISAGREES");

        evening.published = memo(List.of(), stated(null, null, null, null));
        assertThat(evening.after()).containsExactly("Q-C50 100 12.50 positions x 2");
        assertThat(evening.notes()).containsExactly("MEMO_DIFFERS");

        evening.positionFactor = d("4");
        evening.published = memo(
                List.of(new PublishedResult.Strike(null, "50.00", null, "12.51")),
                stated("OTHER", "2", "200", "200 US:Q"));
        assertThat(evening.after()).containsExactly("Q-C50 100 12.51 positions x 4");
    }

    @Test
    void aDividendComesOffTheStrikeUnlessTheMemoPutsItInTheDeliverable() {
        Evening option = new Evening(Venue.OCC, "SPECIAL_DIVIDEND cash=EUR2").option("Q-C50", "50", null);
        option.published = memo(List.of(), stated(null, "1", "100", "100 US:Q"));
        assertThat(option.after()).containsExactly("Q-C50 100 48.00");

        Evening future = new Evening(Venue.OCC, "SPECIAL_DIVIDEND cash=EUR2").future("Q-JUN", "50", 1);
        future.published = option.published;
        assertThat(future.holds()).containsExactly("RULE_NOT_KNOWN");
        future.published = memo(List.of(), stated(null, null, "100", "100 US:Q + EUR 200"));
        assertThat(future.after()).containsExactly("Q-JUN 100 delivers 1 " + SHARE + " + EUR 2");

        assertThat(new Evening(Venue.OCC, "SPECIAL_DIVIDEND cash=EUR0.12")
                        .option("Q-C50", "50", null)
                        .notes())
                .containsExactly("NO_ADJUSTMENT");
    }

    @Test
    void aMemoThatRenamesTheShareDefinesItsDeliverableUnderTheNewName() {
        Evening evening = new Evening(Venue.OCC, REVERSE).option("Q-C50", "50", null);
        evening.newIsin = Isin.parse("US:NEW");
        evening.published = memo(List.of(), stated(null, "1", "100", "25 US:NEW"));

        assertThat(evening.after()).containsExactly("Q-C50 100 50 now on US:NEW delivers 0.25 US:NEW");
        assertThat(evening.notes()).isEmpty();
    }

    @Test
    void anActionUnderATickerThatTheShareHasGivenUpIsHeld() {
        Contract renamed = Given.series(Venue.OCC, ContractKind.OPTION, "R-C50", "50")
                .withNames(new ProductCode("R"), Isin.parse("US:R"));
        Evening evening = new Evening(Venue.OCC, SPLIT).with(renamed, null, null);
        evening.otherNames = Set.of(Isin.parse("US:Q"), Isin.parse("US:R"), SHARE);

        assertThat(Stream.of("US:Q", "US:R", SHARE.value()).map(name -> {
                    evening.share = Isin.parse(name);
                    return evening.holds();
                }))
                .containsExactly(List.of("TICKER_CHANGED"), List.of(), List.of());
    }

    @Test
    void aMemosShareIsNeverTakenForTheBasketsOwnName() {
        Contract basket = ADJUSTED.withNames(ADJUSTED.product(), OTHER);
        Evening split = new Evening(Venue.OCC, SPLIT).with(basket, null, null);
        split.published = memo(List.of(), stated(null, "1", "100", "50 US:Q"));
        assertThat(split.after()).containsExactly("Q1-C50 100 50 delivers 0.5 " + SHARE);

        Evening redefined = new Evening(Venue.OCC, new NewDeliverable(null)).option("Q-C50", "50", null);
        redefined.newIsin = Isin.parse("US:NEW");
        redefined.published = memo(List.of(), stated(null, "1", "100", "25 US:NEW"));
        assertThat(redefined.after()).containsExactly("Q-C50 100 50 now on US:NEW delivers 0.25 US:NEW");
    }

    private static PublishedResult.StatedContract stated(
            String root, String divisor, String multiplier, String deliverable) {
        return new PublishedResult.StatedContract(
                root == null ? null : new ProductCode(root),
                divisor == null ? null : d(divisor),
                multiplier == null ? null : ContractSize.parse(multiplier),
                deliverable == null ? null : Basket.parse(deliverable),
                List.of());
    }

    private static PublishedResult memo(
            List<PublishedResult.Strike> strikes, PublishedResult.StatedContract... contracts) {
        return new PublishedResult(
                null,
                null,
                null,
                null,
                List.of(),
                strikes,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(contracts));
    }
}
