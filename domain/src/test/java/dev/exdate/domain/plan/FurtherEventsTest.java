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
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.rulebook.Assumptions;
import dev.exdate.domain.settlement.Exercise;
import dev.exdate.domain.terms.NewDeliverable;
import dev.exdate.domain.terms.SizeChange;
import dev.exdate.domain.terms.SpunOffCompany;
import dev.exdate.domain.terms.Terms;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Eurex's rarer events. Fiat's and Vivendi's figures are from Eurex's pages of January 2016 and December 2024. */
class FurtherEventsTest {

    private static final Isin DUMMY = new Isin("NL0099001016");

    @Test
    void aDelistingAtZeroPaysPutsTheirStrikeAndTakesAFuturesLastPrice() {
        Contract call = Given.series(Venue.EUREX, ContractKind.OPTION, "O-C50", "50");
        Evening evening = new Evening(Venue.EUREX, "DELISTING sharePrice=EUR0")
                .future("F-JUN", "2.10", 5)
                .held()
                .with(call, null, null)
                .held()
                .with(put(call), null, null)
                .held();
        assertThat(evening.plan().changes())
                .extracting(
                        change -> change.after().status() + " " + change.cash().on(1, 0))
                .containsExactly("DELISTED -210.00", "DELISTED 0.00", "DELISTED 5000.00");
    }

    @Test
    void onlyAPriceOfZeroMayBeInAnotherCurrencyAndADividendFutureNeedsTheExchangesPrice() {
        assertThat(new Evening(Venue.EUREX, "DELISTING sharePrice=USD0")
                        .future("F-JUN", "2", 5)
                        .held()
                        .after())
                .containsExactly("F-JUN 100 positions closed fair value 0 delisted");
        assertThat(new Evening(Venue.EUREX, "DELISTING sharePrice=USD1")
                        .future("F-JUN", "2", 5)
                        .held()
                        .holds())
                .containsExactly("CURRENCY_DIFFERS");
        assertThat(new Evening(Venue.EUREX, "DELISTING sharePrice=EUR1")
                        .with(Given.series(Venue.EUREX, ContractKind.DIVIDEND_FUTURE, "D-JUN", null), "2", 5)
                        .held()
                        .holds())
                .containsExactly("FAIR_VALUE_NOT_ESTIMATED");
    }

    @Test
    void aTerminationTakesThePublishedFairValuesAndNeedsNoOffer() {
        Evening evening = new Evening(Venue.EUREX, new Terms.CashOffer(money("EUR1"), true))
                .option("O-C50", "50", null)
                .held();
        evening.published = new PublishedResult(
                null,
                null,
                null,
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(new PublishedResult.FairValue(
                        new ProductCode("O"), YearMonth.of(2026, 6), PutCall.CALL, "5000", null, d("0.07"))),
                List.of());
        assertThat(evening.after()).containsExactly("O-C50 100 50 positions closed fair value 0.07 delisted");
    }

    @Test
    void aTotalReturnFutureTakesTheConsolidationButNotTheCash() {
        Evening evening = new Evening(Venue.EUREX, "CASH_AND_CONSOLIDATION cash=EUR2 newShares=19 oldShares=20")
                .future("F-JUN", "50", 5)
                .future("T-JUN", "50", 5);
        evening.products =
                List.of(new NoticeProduct(new ProductCode("T"), null, null, null, false, null, null, true, null));
        // 48 / 50 x 20 / 19 = 1.01052632, and 20 / 19 = 1.05263158.
        assertThat(evening.after()).containsExactly("F-JUN 98.9583 50.5263", "T-JUN 95.0000 52.6316");
        assertThat(evening.naming("F", "T").after()).containsExactly("F-JUN 98.9583 50.5263", "T-JUN 98.9583 50.5263");
        evening.products = List.of(
                new NoticeProduct(new ProductCode("T"), null, null, null, false, null, null, null, d("10.5263158")));
        assertThat(evening.holds()).containsExactly("PRODUCT_RATIO_DIFFERS");
    }

    @Test
    void aRatioOnOnePartReweighsOptionsAndGivesFuturesTheirOwn() {
        Evening evening = onBasket("SPECIAL_DIVIDEND cash=EUR0.038", "10.952");
        evening.close = money("EUR7.01");
        evening.decisions = new Decisions(d("0.99455906"), true, 0, List.of());
        assertThat(evening.holds()).containsExactly("OTHER_CLOSE_MISSING");
        evening.otherCloses = Map.of(DUMMY, money("EUR10.952"));
        Plan plan = evening.plan();
        assertThat(plan.isHeld()).as(plan.summary().findings().toString()).isFalse();
        assertThat(plan.changes().get(0).figures().ratio()).isEqualTo("0.99651744");
        assertThat(plan.changes())
                .extracting(
                        change -> change.after().size() + ": " + change.after().basket())
                .containsExactly(
                        "100.3495: 1 " + SHARE + " + 0.1 " + OTHER + " + EUR 0.01",
                        "100: 1.00547071 " + SHARE + " + 0.1 " + OTHER + " + EUR 0.01");
    }

    @Test
    void anOfferForOnePartOfABasketIsExactUnlessCashMakesItARatio() {
        // 5 + 10 / 10 is 6 as well, but 1 / 0.16666667 is not.
        assertThat(Stream.of("newShares=6 oldShares=1", "newShares=5 oldShares=1 cash=EUR10 acquirerPrice=EUR10")
                        .map(terms -> onBasket("SHARE_OFFER " + terms, "55")
                                .plan()
                                .changes()
                                .get(0)
                                .after()
                                .deliverable()
                                .weightOf(Set.of(SHARE))))
                .containsExactly(d("6"), d("5.99999988"));
    }

    @Test
    void aBasketWithoutACloseOfItsOwnIsWorthTheSumOfItsParts() {
        Evening evening = onBasket("SPECIAL_DIVIDEND cash=EUR2", "55");
        evening.otherCloses = Map.of(OTHER, money("EUR40"));

        // A ratio that the notice lists beside every product is the share's.
        evening.products =
                List.of(new NoticeProduct(new ProductCode("F"), null, null, null, false, null, null, null, d("0.96")));
        // (54.01 - 2) / 54.01 = 0.96296982
        assertThat(evening.after().get(0)).isEqualTo("F-JUN 103.8454 52.9633");
    }

    @Test
    void aSplitInsideABasketIsExact() {
        assertThat(onBasket("SPLIT newShares=6 oldShares=1", "55").plan().changes())
                .hasSize(2)
                .allMatch(change ->
                        change.after().deliverable().weightOf(Set.of(SHARE)).equals(d("6")));
    }

    @Test
    void aCompanyThatIsTakenOutDividesTheOtherWeightsAndTheBasketsIsinIsNoShare() {
        Evening evening = new Evening(
                        Venue.EUREX,
                        new Terms.SpinOff(
                                d("1"),
                                d("1"),
                                OTHER,
                                List.of(new SpunOffCompany(d("1"), d("1"), null, true, null)),
                                null))
                .option("O-C50", "50", null);
        evening.newIsin = DUMMY;
        assertThat(evening.holds()).containsExactly("OTHER_CLOSE_MISSING");
        evening.published = new PublishedResult(
                null, null, d("0.68184153"), null, List.of(), List.of(), List.of(), List.of(), List.of());
        assertThat(evening.after())
                .containsExactly(
                        "O-C50 100 50 now on " + DUMMY + " delivers 1.46661644 " + SHARE + " + 1.46661644 " + OTHER);
    }

    @Test
    void aBasketsCashIsPaidOnExercise() {
        Contract option = Given.series(Venue.EUREX, ContractKind.OPTION, "O-C50", "50")
                .withBasket(Basket.parse("1 " + SHARE + " + EUR 0.01"));
        assertThat(Exercise.of(option, 3, isin -> d("1"), Assumptions.DEFAULT).cash())
                .isEqualTo(money("EUR3.00"));
    }

    @Test
    void aNewDeliverableKeepsItsSharesUnderADummyIsinAndFitsOneSizeOnly() {
        Evening evening = new Evening(Venue.EUREX, new NewDeliverable(Basket.parse("100 " + SHARE + " + 20 " + OTHER)))
                .option("O-C50", "50", null);
        evening.newIsin = DUMMY;
        assertThat(evening.after())
                .containsExactly("O-C50 100 50 now on " + DUMMY + " delivers 1 " + SHARE + " + 0.2 " + OTHER);
        evening.with(
                Given.series(Venue.EUREX, ContractKind.OPTION, "O-C48", "48").withSize(ContractSize.parse("104.1667")),
                null,
                null);
        assertThat(evening.holds()).containsExactly("DELIVERABLE_AMBIGUOUS");
    }

    @Test
    void aNewStandardSizeLeavesExistingSeriesAlone() {
        assertThat(new Evening(Venue.EUREX, new SizeChange(ContractSize.parse("10")))
                        .future("F-JUN", "50", 5)
                        .after())
                .isEmpty();
    }

    private static Evening onBasket(String terms, String settlement) {
        Basket basket = Basket.parse("1 " + SHARE + " + 0.1 " + OTHER + " + EUR 0.01");
        Contract future =
                Given.series(Venue.EUREX, ContractKind.FUTURE, "F-JUN", null).withBasket(basket);
        return new Evening(Venue.EUREX, terms)
                .with(future.withNames(future.product(), DUMMY), settlement, 5)
                .with(
                        Given.series(Venue.EUREX, ContractKind.OPTION, "O-C50", "50")
                                .withBasket(basket),
                        null,
                        null);
    }

    private static Contract put(Contract call) {
        Listing own = call.listing();
        return new Contract(
                new SeriesId("O-P50"),
                new Listing(
                        own.venue(),
                        own.kind(),
                        false,
                        own.currency(),
                        own.calendar(),
                        own.standardSize(),
                        own.expiry(),
                        PutCall.PUT,
                        2,
                        2),
                call.product(),
                SHARE,
                call.strike(),
                0,
                call.size(),
                ContractStatus.ACTIVE,
                null,
                false);
    }
}
