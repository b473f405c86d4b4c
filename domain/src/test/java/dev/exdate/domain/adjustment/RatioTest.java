package dev.exdate.domain.adjustment;

import static dev.exdate.domain.Given.d;
import static dev.exdate.domain.Given.refusal;
import static dev.exdate.domain.Given.terms;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Given;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.rulebook.Assumptions;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formulas' edges. The close is EUR 50. */
class RatioTest {
    private static final Prices CLOSE = new Prices(Currency.EUR, d("50"), null);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        CASH_AND_CONSOLIDATION cash=EUR3 newShares=9 oldShares=10 ordinaryDividend=EUR2 | ((50 - 2) - 3) / (50 - 2) * 10 / 9 | 1.04166667
        CASH_AND_CONSOLIDATION cash=EUR3 newShares=9 oldShares=10 cashPer=NEW_SHARE     | (50 - 3 * 9 / 10) / 50 * 10 / 9    | 1.05111111
        RIGHTS_ISSUE newShares=1 heldShares=4 subscriptionPrice=EUR30                   | (4 * 50 + 1 * 30) / ((4 + 1) * 50) | 0.92000000
        """)
    void theFormulaThatIsShownGivesTheRatio(String terms, String shown, String ratio) {
        Adjustment adjustment = of(Venue.EUREX, terms, null);

        assertThat(adjustment.working().withNumbers()).isEqualTo(shown);
        assertThat(adjustment.ratio()).hasToString(ratio);
    }

    @Test
    void asxShowsTheDivisionByItsRoundedSize() {
        // 23.70 / 24.60 would round to 0.963415.
        Adjustment adjustment = Adjustment.of(
                rulebook(Venue.ASX),
                terms("SPECIAL_DIVIDEND cash=EUR0.90"),
                new Prices(Currency.EUR, d("24.60"), null),
                null);

        assertThat(adjustment.working().formula()).isEqualTo("100 / T (T is 100 / ((S - E) / S), to 4 decimals)");
        assertThat(adjustment.working().withNumbers() + " = " + adjustment.ratio())
                .isEqualTo("100 / 103.7975 = 0.963414");
    }

    @ParameterizedTest
    @CsvSource({
        "EUREX, SPECIAL_DIVIDEND cash=EUR1 ordinaryDividend=EUR50, CASH_NOT_BELOW_PRICE terms.ordinaryDividend",
        "EUREX, CASH_AND_CONSOLIDATION cash=EUR50 newShares=1 oldShares=2, CASH_NOT_BELOW_PRICE terms.cash",
        "EUREX, SHARE_DISTRIBUTION sharesPerShare=2 sharePrice=EUR25, CASH_NOT_BELOW_PRICE terms.sharePrice",
        "ASX, RIGHTS_ISSUE newShares=1 heldShares=1 subscriptionPrice=EUR100, CASH_NOT_BELOW_PRICE terms.subscriptionPrice",
        "ASX, SHARE_DISTRIBUTION sharesPerShare=1 sharePrice=EUR5 cash=EUR1, RULE_NOT_KNOWN terms",
        "ASX, SHARE_OFFER newShares=1 oldShares=1 cash=EUR1 acquirerPrice=EUR49, RULE_NOT_KNOWN terms"
    })
    void termsThatLeaveNothingOfTheShareOrHaveNoKnownRuleAreRefused(Venue venue, String terms, String expected) {
        assertThat(refusal(() -> of(venue, terms, null))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "SPLIT newShares=1000 oldShares=1,",
        "SPLIT newShares=1001 oldShares=1, it lies outside 0.001 to 1000",
        "SPLIT newShares=1 oldShares=1000,",
        "SPLIT newShares=1 oldShares=1001, it lies outside 0.001 to 1000",
        "RIGHTS_ISSUE newShares=9 heldShares=1 subscriptionPrice=EUR0,",
        "RIGHTS_ISSUE newShares=10 heldShares=1 subscriptionPrice=EUR0, it lies outside 0.1 to 1000",
        "SPECIAL_DIVIDEND cash=EUR25,",
        "SPECIAL_DIVIDEND cash=EUR26, the event would pay out 52.000% of the share price"
    })
    void aRatioIsDoubtedJustOutsideItsBounds(String terms, String doubt) {
        assertThat(of(Venue.EUREX, terms, null).doubt()).isEqualTo(doubt);
    }

    @ParameterizedTest
    @CsvSource({
        "0.33333, 3,",
        "0.33334, 3,",
        "0.33335, 3, POSITION_FACTOR_DISAGREES",
        "0.3333, 3, POSITION_FACTOR_DISAGREES",
        "0.25, 4,",
        "0.000001, 1000000,",
        "0.000001, 1000001, INVALID_POSITION_FACTOR",
        "0.4, 2.5, INVALID_POSITION_FACTOR",
        "0.5, 0, INVALID_POSITION_FACTOR"
    })
    void aStatedPositionFactorMustBeWholeAndFitTheRatioToItsLastDigit(String ratio, BigDecimal factor, String code) {
        Supplier<Adjustment> adjustment =
                () -> Adjustment.published(rulebook(Venue.EURONEXT), Ratio.parse(ratio), null, CLOSE, factor);

        if (code == null) {
            assertThat(adjustment.get().positionFactor()).isEqualTo(factor.longValue());
        } else {
            assertThat(refusal(adjustment::get)).isEqualTo(code + " positionFactor");
        }
    }

    @Test
    void aNoticeThatKeepsPositionsOverridesTheVenuesHabit() {
        assertThat(of(Venue.EURONEXT, "SPLIT newShares=2 oldShares=1", BigDecimal.ONE)
                        .apply(Series.option("s", "100", "50", 2))
                        .contractSize())
                .hasToString("200");
    }

    @Test
    void nseDividesByTheExactFactorOfASplitButUsesTheRoundedRatioOfRights() {
        Series future = new Series(
                "s", ContractKind.FUTURE, ContractSize.parse("100"), null, null, d("300000"), 2, d("0.05"), null);
        Terms split = terms("SPLIT newShares=3 oldShares=1");

        assertThat(of(Venue.NSE, "SPLIT newShares=3 oldShares=1", null)
                        .apply(future)
                        .referencePrice())
                .isEqualTo("100000.00");
        assertThat(of(Venue.NSE, "BONUS_ISSUE newShares=2 heldShares=1", null)
                        .apply(future)
                        .referencePrice())
                .isEqualTo("100000.00");
        assertThat(of(Venue.NSE, "RIGHTS_ISSUE newShares=2 heldShares=1 subscriptionPrice=EUR0", null)
                        .apply(future)
                        .referencePrice())
                .isEqualTo("99999.90");
        assertThat(Stream.of("0.333333", "0.333334")
                        .map(ratio -> Adjustment.published(rulebook(Venue.NSE), Ratio.parse(ratio), split, CLOSE, null)
                                .apply(future)
                                .referencePrice()))
                .containsExactly(d("100000.00"), d("100000.20"));
    }

    @Test
    void aLepoNeedsAStrikeBelowTheShareOnBothDays() {
        Series lepo = new Series("s", ContractKind.LEPO, ContractSize.parse("100"), d("25"), 2, null, null);

        assertThat(refusal(() ->
                        of(Venue.EUREX, "SPLIT newShares=2 oldShares=1", null).apply(lepo)))
                .isEqualTo("LEPO_STRIKE_NOT_BELOW_PRICE strike");
    }

    @Test
    void aSubtractedPriceKeepsItsProductsDecimalsWhateverTheSettingForRatios() {
        Series future = new Series(
                "s", ContractKind.FUTURE, ContractSize.parse("100"), null, null, d("50"), 2, d("0.05"), null);
        Rulebook nse = Given.rules("REFERENCE_PRICE_DECIMALS=4").inForce(Venue.NSE, Given.EX);

        assertThat(Adjustment.of(nse, terms("SPECIAL_DIVIDEND cash=EUR2 ordinaryDividend=EUR1"), CLOSE, null)
                        .apply(future)
                        .referencePrice())
                .isEqualTo("47.00");
        assertThat(Adjustment.of(nse, terms("SPLIT newShares=2 oldShares=1"), CLOSE, null)
                        .apply(future)
                        .referencePrice())
                .isEqualTo("25.0000");
    }

    @Test
    void occLeavesTheOrdinaryDividendOnTheStrike() {
        assertThat(of(Venue.OCC, "SPECIAL_DIVIDEND cash=EUR2 ordinaryDividend=EUR1", null)
                        .apply(Series.option("s", "100", "50", 2))
                        .strike())
                .isEqualTo("48.00");
    }

    @Test
    void eachKindOfSettingIsReadAndBounded() {
        Assumptions read = Given.rules(
                        "FLEX_IN_PLACE=false", "ICE_MULTIPLIES_POSITIONS=true", "CASH_DECIMALS=3", "MOST_PAYOUT=1")
                .inForce(Venue.ICE, Given.EX)
                .assumptions();

        assertThat(List.<Object>of(
                        read.flexInPlace(), read.iceMultipliesPositions(), read.cashDecimals(), read.mostPayout()))
                .containsExactly(false, true, 3, d("1"));
        assertThat(refusal(() -> Given.rules("MOST_PAYOUT=1.01")))
                .isEqualTo("NUMBER_OUT_OF_RANGE EXDATE_RULES_MOST_PAYOUT");
        assertThat(refusal(() -> Given.rules("CASH_DECIMALS=two")))
                .isEqualTo("INVALID_DECIMALS EXDATE_RULES_CASH_DECIMALS");
    }

    private static Adjustment of(Venue venue, String terms, BigDecimal statedFactor) {
        return Adjustment.of(rulebook(venue), terms(terms), CLOSE, statedFactor);
    }

    private static Rulebook rulebook(Venue venue) {
        return Rulebooks.standard().inForce(venue, Given.EX);
    }
}
