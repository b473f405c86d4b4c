package dev.exdate.domain.plan;

import static dev.exdate.domain.Given.SHARE;
import static dev.exdate.domain.Given.d;
import static dev.exdate.domain.Given.money;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Evening;
import dev.exdate.domain.Given;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.finding.PlanCode;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.rulebook.Assumptions;
import dev.exdate.domain.settlement.Exercise;
import dev.exdate.domain.terms.CashInLieu;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** OCC, NSE and ASX, on invented events whose figures were worked out by hand. The share closes at 50. */
class OtherVenuesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SPLIT newShares=4 oldShares=1                     | Q-C50 100 12.50 positions x 4 now Q1
        SPLIT newShares=3 oldShares=2                     | Q-C50 150 33.33 now Q1
        SPLIT newShares=1 oldShares=7                     | Q-C50 100 50 now Q1 delivers 0.142857 DE0099006065
        SPECIAL_DIVIDEND cash=EUR1.255                    | Q-C50 100 48.75 now Q1
        SPIN_OFF newShares=1 heldShares=4 spunOffIsin=IT0099007087 | Q-C50 100 50 now Q1 delivers 1 DE0099006065 + 0.25 IT0099007087
        CASH_OFFER offerPrice=EUR61.50                    | Q-C50 100 50 delivers EUR 61.5
        """)
    void occChangesWhatEachEventCallsFor(String terms, String after) {
        Evening evening = new Evening(Venue.OCC, terms).option("Q-C50", "50", null);
        evening.renamedCodes = Map.of(new ProductCode("Q"), new ProductCode("Q1"));
        assertThat(evening.after()).containsExactly(after);
    }

    @Test
    void occHoldsForANewRootAndForWhatNoRuleCovers() {
        assertThat(new Evening(Venue.OCC, "SPLIT newShares=3 oldShares=2")
                        .option("Q-C50", "50", null)
                        .holds())
                .containsExactly("NEW_ROOT_MISSING");
        assertThat(new Evening(Venue.OCC, "SPECIAL_DIVIDEND cash=EUR1")
                        .future("Q-JUN", "50", 1)
                        .holds())
                .containsExactly("RULE_NOT_KNOWN");
        assertThat(new Evening(Venue.OCC, "RIGHTS_ISSUE newShares=1 heldShares=4 subscriptionPrice=EUR30")
                        .option("Q-C50", "50", null)
                        .holds())
                .containsExactly("RULE_NOT_KNOWN");
        assertThat(new Evening(Venue.OCC, "SPECIAL_DIVIDEND cash=EUR0.12")
                        .option("Q-C50", "50", null)
                        .after())
                .isEmpty();
    }

    @Test
    void theMemoWinsOverTheRuleAndTheDifferenceIsShown() {
        Evening evening = new Evening(Venue.OCC, "SPECIAL_DIVIDEND cash=EUR2").option("Q-C50", "50", null);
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
                List.of(),
                List.of(new PublishedResult.StatedContract(
                        null,
                        d("1"),
                        ContractSize.parse("100"),
                        Basket.parse("100 " + SHARE + " + EUR 200"),
                        List.of())));
        assertThat(evening.after()).containsExactly("Q-C50 100 50 delivers 1 " + SHARE + " + EUR 2");
        assertThat(evening.plan().summary().findings())
                .extracting(Finding::code)
                .containsExactly("MEMO_DIFFERS");
    }

    @Test
    void aFractionSettlesLateUntilASecondMemoFixesItsCash() {
        Contract option = Given.series(Venue.OCC, ContractKind.OPTION, "Q1-C50", "50")
                .withBasket(Basket.parse("0.142857 " + SHARE));
        Exercise waiting = Exercise.of(option, 2, isin -> null, Assumptions.DEFAULT);
        assertThat(waiting.fractionSettlesLate()).isTrue();
        assertThat(waiting.deliveries().get(0).shares()).isEqualByComparingTo("28");

        // 0.2857 x 350 = 99.995
        Contract fixed = new Evening(Venue.OCC, new CashInLieu(money("EUR350")))
                .with(option, null, null)
                .plan()
                .changes()
                .get(0)
                .after();
        assertThat(fixed.deliverable().inWords(fixed.size()))
                .isEqualTo("14 " + SHARE + " shares, and EUR 100.00 in cash");
        assertThat(fixed.deliverable().pricingFormula()).isEqualTo("0.14 (" + SHARE + ") + 1");
        assertThat(Exercise.of(fixed, 2, isin -> null, Assumptions.DEFAULT).cash())
                .isEqualTo(money("EUR200.00"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SPECIAL_DIVIDEND cash=EUR1.33                                | F-JUN 100 48.8500 | O-C50 100 48.65
        BONUS_ISSUE newShares=1 heldShares=2                         | F-JUN 150 33.4500 | O-C50 150 33.35
        RIGHTS_ISSUE newShares=1 heldShares=6 subscriptionPrice=EUR40 | F-JUN 103 48.7500 | O-C50 103 48.55
        """)
    void nseRoundsToTheTickAndToWholeShares(String terms, String future, String option) {
        assertThat(nse(terms).after()).containsExactly(future, option);
    }

    @Test
    void nseLeavesADividendUnderTwoPerCentAndAsksWhenInDoubt() {
        Evening evening = nse("SPECIAL_DIVIDEND cash=EUR0.99");
        assertThat(evening.holds()).containsExactly("THRESHOLD_NOT_CHECKED");
        evening.decisions = new Decisions(null, false, 0, List.of(), d("49.51"));
        assertThat(evening.after()).isEmpty();
        evening.decisions = new Decisions(null, false, 0, List.of(), d("49.50"));
        assertThat(evening.after()).hasSize(2);
    }

    @Test
    void nseHoldsWithoutATickOrARuleAndTakesTheExchangesRatio() {
        assertThat(new Evening(Venue.NSE, "SPLIT newShares=2 oldShares=1")
                        .option("O-C50", "50", null)
                        .holds())
                .containsExactly("TICK_SIZE_MISSING");
        Evening evening = nse("CASH_AND_CONSOLIDATION cash=EUR5 newShares=1 oldShares=2");
        assertThat(evening.holds()).containsExactly("RULE_NOT_KNOWN");
        evening.decisions = new Decisions(d("1.8"), true, 0, List.of());
        assertThat(evening.after()).containsExactly("F-JUN 56 90.3500", "O-C50 56 90.00");
    }

    @Test
    void asxKeepsASizeOfNearly100AndPaysTheDifference() {
        // T = 100 x 50 / 49.4 = 101.2146 and R = 0.988000; a long gets 300.00 - 296.40.
        assertThat(new Evening(Venue.ASX, "SPECIAL_DIVIDEND cash=EUR0.6")
                        .option("O-C50", "50", "3")
                        .held()
                        .after())
                .containsExactly("O-C50 100 49.40 equalisation to a long 3.60");
    }

    @Test
    void anAdoptedRatioThatIsOnlyTheRoundedProportionLosesNoShare() {
        Evening evening = new Evening(Venue.ASX, "SPLIT newShares=6 oldShares=1").option("O-C50", "50", "3");
        evening.decisions = new Decisions(d("0.166667"), true, 0, List.of());
        assertThat(evening.after()).containsExactly("O-C50 600 8.33");
    }

    @Test
    void nseHoldsForAnotherDividendOnTheSameDay() {
        Evening evening = nse("SPECIAL_DIVIDEND cash=EUR8");
        evening.dividends.add(new BookRow.Dividend(SHARE, Given.EX, money("EUR10")));
        assertThat(evening.holds()).containsExactly("ORDINARY_DIVIDEND_SAME_DAY");

        for (String harmless : List.of("EUR8", "EUR0")) {
            evening.dividends.set(0, new BookRow.Dividend(SHARE, Given.EX, money(harmless)));
            assertThat(evening.holds()).isEmpty();
        }
    }

    @Test
    void asxRightsUseTheExDaysPricesAndCountFromTheDayAfter() {
        // T = 100 x (1 + 1/4 x 9/50) = 104.5 and R = 0.956938; a long gets 313.50 - 312.00.
        Evening evening = new Evening(Venue.ASX, "RIGHTS_ISSUE newShares=1 heldShares=4 subscriptionPrice=EUR41")
                .option("O-C50", "50", "3")
                .held();
        assertThat(evening.after()).containsExactly("O-C50 104 47.85 equalisation to a long 1.50");
        assertThat(evening.plan().summary().effectiveDate()).isEqualTo("2026-03-16");
    }

    private static Evening nse(String terms) {
        return new Evening(Venue.NSE, terms)
                .with(ticked(ContractKind.FUTURE, "F-JUN", null), "50.20", 1)
                .with(ticked(ContractKind.OPTION, "O-C50", "50"), null, null);
    }

    private static Contract ticked(ContractKind kind, String id, String strike) {
        Contract plain = Given.series(Venue.NSE, kind, id, strike);
        Listing own = plain.listing();
        return new Contract(
                plain.seriesId(),
                new Listing(
                        own.venue(),
                        kind,
                        false,
                        own.currency(),
                        own.calendar(),
                        own.standardSize(),
                        own.expiry(),
                        own.putCall(),
                        own.strikeDecimals(),
                        own.priceDecimals(),
                        d("0.05")),
                plain.product(),
                SHARE,
                plain.strike(),
                0,
                plain.size(),
                ContractStatus.ACTIVE,
                null,
                false);
    }

    @Test
    void anAsxDemergerAddsTheNewSharesWorthAtTheExDaysPrices() {
        // T = 100 x (1 + 0.5 x 8 / 46) = 108.6957 and R = 0.920000; a long gets 326.09 - 324.00.
        Evening evening = new Evening(Venue.ASX, "SHARE_DISTRIBUTION sharesPerShare=0.5 sharePrice=EUR8")
                .option("O-C50", "50", "3")
                .held()
                .future("F-JUN", "46.1", 1);
        evening.close = money("EUR46");

        assertThat(evening.after()).containsExactly("F-JUN 108 46.1", "O-C50 108 46.00 equalisation to a long 2.09");
    }

    @Test
    void theCashOnAnAsxOptionThatExpiresOnTheExDayIsLeftToTheFirmWithANote() {
        Contract june = Given.series(Venue.ASX, ContractKind.OPTION, "O-C50", "50");
        Listing own = june.listing();
        Listing expiring = new Listing(
                own.venue(),
                own.kind(),
                false,
                own.currency(),
                own.calendar(),
                own.standardSize(),
                Given.EX,
                own.putCall(),
                2,
                2);
        Contract option = new Contract(
                june.seriesId(),
                expiring,
                june.product(),
                SHARE,
                june.strike(),
                0,
                june.size(),
                ContractStatus.ACTIVE,
                null,
                false);

        assertThat(Stream.of(
                                "RIGHTS_ISSUE newShares=1 heldShares=4 subscriptionPrice=EUR41",
                                "SPLIT newShares=2 oldShares=1")
                        .map(terms -> new Evening(Venue.ASX, terms)
                                .with(option, "3", null).held().plan().summary().findings().stream()
                                        .anyMatch(PlanCode.EXPIRY_CASH_NOT_BOOKED::is)))
                .containsExactly(true, false);
    }

    @Test
    void anNseDemergerClosesEverySeriesWithoutCash() {
        Evening evening = nse("SPIN_OFF newShares=1 heldShares=1");

        assertThat(evening.after())
                .containsExactly("F-JUN 100 positions closed delisted", "O-C50 100 50 positions closed delisted");
        assertThat(evening.plan().changes()).allMatch(change -> change.cash() == null);
        assertThat(evening.notes()).containsExactly("EXPIRES_EARLY");
    }
}
