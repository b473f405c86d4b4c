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
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.terms.NewDeliverable;
import dev.exdate.domain.terms.SpunOffCompany;
import dev.exdate.domain.terms.Terms;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Where the book and the notice do not fit each other. */
class BookChecksTest {
    private final Evening split =
            new Evening(Venue.EUREX, "SPLIT newShares=2 oldShares=1").option("RWC-C50", "50", null);

    @Test
    void aNamedProductThatTheBookHasOnAnotherShareHoldsWhileItLives() {
        Contract elsewhere = Given.series(Venue.EUREX, ContractKind.FUTURE, "RWCF-JUN", null)
                .withNames(new ProductCode("RWCF"), OTHER);
        split.namesakes.add(elsewhere);
        assertThat(split.naming("RWC").holds()).isEmpty();
        assertThat(split.naming("RWC", "RWCF").holds()).containsExactly("PRODUCT_ON_OTHER_SHARE");

        split.namesakes.set(0, elsewhere.withStatus(ContractStatus.DELISTED));
        assertThat(split.holds()).isEmpty();
    }

    @Test
    void aProductThatOnlyOneSideHasIsNotedAndEveryProductOfTheShareIsAdjusted() {
        assertThat(split.naming("RWC").notes()).isEmpty();
        assertThat(split.naming("RWCF").notes()).containsExactly("PRODUCT_NOT_IN_BOOK", "PRODUCT_NOT_IN_NOTICE");
        assertThat(split.after()).containsExactly("RWC-C50 200 25.00 version 1");
        assertThat(new Evening(Venue.EUREX, "DELISTING sharePrice=EUR0")
                        .plan()
                        .summary()
                        .adjusts())
                .isFalse();
    }

    @Test
    void aSeriesThatCameInAlreadyAdjustedIsNeverAdjustedTwice() {
        split.loadedAdjusted.add(new SeriesId("RWC-C50"));

        assertThat(split.holds()).containsExactly("BOOK_ALREADY_ADJUSTED");
    }

    @Test
    void anEventOnABasketsOwnIsinHoldsUnlessItOnlyRenamesOrRedefinesIt() {
        Contract basket = split.contracts.get(0).withBasket(Basket.of(OTHER));

        assertThat(new Evening(Venue.EUREX, "SPLIT newShares=2 oldShares=1")
                        .with(basket, null, null)
                        .holds())
                .containsExactly("EVENT_NAMES_BASKET");
        assertThat(new Evening(Venue.EUREX, "REDESIGNATION")
                        .with(basket, null, null)
                        .holds())
                .isEmpty();
        assertThat(new Evening(Venue.EUREX, new NewDeliverable(Basket.parse("50 " + OTHER)))
                        .with(basket, null, null)
                        .holds())
                .isEmpty();
    }

    @Test
    void thereMustBeFiguresToAdopt() {
        split.decisions = new Decisions(null, true, 0, List.of());

        assertThat(split.holds()).containsExactly("NOTHING_PUBLISHED");
    }

    @Test
    void aCompanyThatIsTakenOutAtItsOwnPriceGivesARatioThatIsCheckedLikeAnyOther() {
        Function<String, Evening> spinOff = price -> new Evening(
                        Venue.EUREX,
                        new Terms.SpinOff(
                                d("1"),
                                d("2"),
                                OTHER,
                                List.of(new SpunOffCompany(d("1"), d("4"), null, true, money(price))),
                                money("EUR0.4")))
                .option("O-C50", "50", null);

        // (50 - 40 / 4) / 50 = 0.8
        assertThat(spinOff.apply("EUR40").after())
                .containsExactly("O-C50 100 50 delivers 1.25 " + SHARE + " + 0.625 " + OTHER + " + EUR 0.5");
        assertThat(spinOff.apply("EUR120").holds()).containsExactly("IMPLAUSIBLE_RATIO");
        assertThat(spinOff.apply("EUR40").future("F-JUN", "500", 1).holds()).containsExactly("PRICES_DISAGREE");
    }

    @Test
    void aSpinOffHoldsWithoutItsIsinOrWithARatioThatItsTermsDoNotExplain() {
        assertThat(new Evening(Venue.EUREX, "SPIN_OFF newShares=1 heldShares=5")
                        .option("O-C50", "50", null)
                        .holds())
                .containsExactly("SPUN_OFF_ISIN_MISSING");

        Evening evening = new Evening(Venue.EUREX, "SPIN_OFF newShares=1 heldShares=5 spunOffIsin=" + OTHER)
                .option("O-C50", "50", null);
        evening.published =
                new PublishedResult(null, null, d("0.9"), null, List.of(), List.of(), List.of(), List.of(), List.of());
        assertThat(evening.holds()).containsExactly("RATIO_UNEXPLAINED");
    }

    @Test
    void oneFutureSomewhatOffIsNoSlipWhileAnotherFits() {
        assertThat(new Evening(Venue.EUREX, "SPECIAL_DIVIDEND cash=EUR2")
                        .future("F-JUN", "50", 1)
                        .future("F-SEP", "80", 1)
                        .future("G-JUN", "0", 1)
                        .future("H-JUN", "5000", 0)
                        .holds())
                .isEmpty();
    }

    @Test
    void theCodeOfADelistedOClassIsFreeAgain() {
        Evening evening = new Evening(Venue.EURONEXT, "SPECIAL_DIVIDEND cash=EUR2")
                .future("RW6-JUN", "50", 1)
                .option("RW-C50", "50", null)
                .oClass("RW6", "R6O");
        evening.namesakes.add(Given.series(Venue.EURONEXT, ContractKind.FUTURE, "R6O-JUN", null)
                .withStatus(ContractStatus.DELISTED));

        assertThat(evening.holds()).isEmpty();
        assertThat(evening.notes()).containsExactly("NO_TWIN");
    }

    @Test
    void aSeriesThatCannotBeAdjustedHoldsTheActionWhateverElseWasFound() {
        Evening evening = new Evening(Venue.EUREX, "CASH_OFFER offerPrice=EUR60")
                .future("F-JUN", "59", 1)
                .held()
                .future("F-SEP", "59", 1)
                .held();

        assertThat(evening.holds()).containsExactly("OFFER_NOT_UNCONDITIONAL", "RATE_MISSING");
    }

    @Test
    void onlyALiveSeriesHomeMarketCountsForTheLastCumDay() {
        ShareBook book = new ShareBook(Set.of(SHARE), split.contracts, series -> Set.of(), Set.of(), List.of());

        assertThat(book.calendarsOn(Given.EX)).containsExactly(new Mic("XETR"));
        assertThat(book.calendarsOn(Given.EX.plusYears(1))).isEmpty();
    }
}
