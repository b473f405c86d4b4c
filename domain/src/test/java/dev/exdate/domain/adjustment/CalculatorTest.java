package dev.exdate.domain.adjustment;

import static dev.exdate.domain.Given.d;
import static dev.exdate.domain.Given.money;
import static dev.exdate.domain.Given.refusal;
import static dev.exdate.domain.Given.terms;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Given;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.rulebook.RuleStatus;
import dev.exdate.domain.rulebook.Rulebooks;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorTest {
    private static Calculation calculate(
            Rulebooks rules, Venue venue, String date, String close, String terms, Series... series) {
        return new Calculator(rules)
                .calculate(CalculationRequest.of(venue, LocalDate.parse(date), money(close), terms(terms), series));
    }

    private static Calculation calculate(Venue venue, String date, String close, String terms, Series... series) {
        return calculate(Rulebooks.standard(), venue, date, close, terms, series);
    }

    @ParameterizedTest(name = "{8}")
    @CsvFileSource(resources = "/published-adjustments.psv", delimiter = '|')
    void reproducesWhatTheExchangePublished(
            Venue venue,
            LocalDate date,
            String currency,
            BigDecimal close,
            BigDecimal rate,
            String terms,
            BigDecimal ratio,
            String figures,
            String source) {
        Adjustment adjustment = Adjustment.of(
                Rulebooks.standard().inForce(venue, date),
                terms(terms),
                new Prices(new Currency(currency), close, rate),
                null);

        assertThat(adjustment.ratio().value()).isEqualByComparingTo(ratio);
        for (String figure : figures == null ? new String[0] : figures.split("; ")) {
            String[] part = figure.split(" ");
            ContractKind kind = ContractKind.valueOf(part[0]);
            BigDecimal old = d(part[2]);
            int decimals = d(part[3]).scale();
            BigDecimal ours = switch (part[1]) {
                case "contractSize" ->
                    adjustment
                            .apply(new Series(
                                    "s",
                                    kind,
                                    new ContractSize(old),
                                    d(kind == ContractKind.LEPO ? "0.01" : "1000"),
                                    2,
                                    null,
                                    null))
                            .contractSize()
                            .shares();
                case "strike" ->
                    adjustment
                            .apply(new Series("s", kind, ContractSize.parse("100"), old, decimals, null, null))
                            .strike();
                default ->
                    adjustment
                            .apply(new Series("s", kind, ContractSize.parse("100"), null, null, old, decimals))
                            .referencePrice();
            };
            assertThat(ours).as(figure).isEqualByComparingTo(part[3]);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "EUREX, HALF_UP, 10.01, 5.01",
        "EUREX, HALF_UP, 10.0099, 5.00",
        "EUREX, HALF_EVEN, 10.01, 5.01",
        "ICE, HALF_EVEN, 10.01, 5.00",
        "ICE, HALF_EVEN, 10.03, 5.02",
        "ICE, HALF_UP, 10.01, 5.01"
    })
    void aHalfRoundsUpUnlessTheAssumptionIsChanged(Venue venue, String halves, String strike, String expected) {
        assertThat(calculate(
                                Given.rules("HALVES=" + halves),
                                venue,
                                "2024-01-02",
                                "EUR20",
                                "SPLIT newShares=2 oldShares=1",
                                Series.option("s", "100", strike, 2))
                        .series()
                        .get(0)
                        .strike())
                .isEqualTo(expected);
    }

    @Test
    void theRoundedRatioIsTheOneApplied() {
        // 100000 / 0.33333333, where the exact third would give 300000.
        assertThat(calculate(
                                Venue.EUREX,
                                "2024-01-02",
                                "EUR20",
                                "SPLIT newShares=3 oldShares=1",
                                Series.future("s", "100000", "1", 4))
                        .series()
                        .get(0)
                        .contractSize())
                .hasToString("300000.0030");
    }

    @ParameterizedTest
    @CsvSource({
        "EUREX, 2025-11-13, 0.96666667, 103.4483,",
        "EUREX, 2025-11-14, 0.96666667, 103, -0.86666598",
        "EURONEXT, 2014-12-31, 0.96667, 103, -0.86598",
        "EURONEXT, 2015-01-01, 0.96666667, 103, -0.86666598",
        "ICE, 2026-01-02, 0.96667, 103, -0.86598"
    })
    void theEffectiveDatePicksTheRulebook(
            Venue venue, String date, String ratio, String size, BigDecimal equalisation) {
        Calculation result = calculate(
                venue,
                date,
                "EUR30",
                "SPECIAL_DIVIDEND cash=EUR1",
                new Series("s", ContractKind.OPTION, ContractSize.parse("100"), d("30"), 2, d("2"), null));

        assertThat(result.ratio()).hasToString(ratio);
        assertThat(result.series().get(0).contractSize()).hasToString(size);
        assertThat(result.series().get(0).equalisation()).isEqualTo(equalisation);
    }

    @ParameterizedTest
    @CsvSource({
        "EURONEXT, SPLIT newShares=3 oldShares=1, 3, 100",
        "EURONEXT, BONUS_ISSUE newShares=1 heldShares=1, 2, 100",
        "EURONEXT, SPLIT newShares=3 oldShares=2, 1, 150",
        "EUREX, SPLIT newShares=2 oldShares=1, 1, 200",
        "ICE, SPLIT newShares=2 oldShares=1, 1, 200"
    })
    void onlyEuronextMultipliesPositionsAndOnlyByAWholeNumber(Venue venue, String terms, long factor, String size) {
        AdjustedSeries series = calculate(venue, "2024-01-02", "EUR30", terms, Series.future("s", "100", "30", 4))
                .series()
                .get(0);

        assertThat(series.positionFactor()).isEqualTo(factor);
        assertThat(series.contractSize()).isEqualTo(ContractSize.parse(size));
    }

    @Test
    void rightsAtOrAboveThePriceAdjustNothingAndSayThatThisIsAssumed() {
        Calculation result = calculate(
                Venue.EUREX,
                "2024-01-02",
                "EUR10",
                "RIGHTS_ISSUE newShares=1 heldShares=2 subscriptionPrice=EUR9.50 dividendDisadvantage=EUR0.50",
                Series.option("s", "100", "12.34", 2));

        assertThat(result.adjusted()).isFalse();
        assertThat(result.series().get(0).strike()).isEqualTo("12.34");
        assertThat(result.working().rules().get(0).status()).isEqualTo(RuleStatus.ASSUMED);
    }

    @Test
    void theWorkingShowsTheFormulaWithItsNumbers() {
        Working working = calculate(
                        Venue.EUREX, "2016-05-12", "CHF15.49", "SPECIAL_DIVIDEND cash=CHF0.25 ordinaryDividend=CHF0.60")
                .working();

        assertThat(working.withNumbers()).isEqualTo("(15.49 - 0.60 - 0.25) / (15.49 - 0.60)");
        assertThat(working.unrounded().toPlainString()).startsWith("0.98321020819");
    }

    @ParameterizedTest
    @CsvSource({
        "GBX560, SPECIAL_DIVIDEND cash=GBP55.30, CASH_NOT_BELOW_PRICE terms.cash",
        "EUR5, SPECIAL_DIVIDEND cash=EUR4 ordinaryDividend=EUR1, CASH_NOT_BELOW_PRICE terms.cash",
        "GBX560, RIGHTS_ISSUE newShares=1 heldShares=2 subscriptionPrice=GBP400, CASH_NOT_BELOW_PRICE terms.subscriptionPrice",
        "EUR25, SPECIAL_DIVIDEND cash=USD1, FX_RATE_MISSING fxRate",
        "EUR25, SHARE_DISTRIBUTION sharesPerShare=0.1, OTHER_CLOSE_MISSING terms.sharePrice",
        "EUR25, SHARE_OFFER newShares=1 oldShares=10 cash=EUR20 acquirerPrice=EUR50, MOSTLY_CASH terms.cash",
        "EUR25, CASH_OFFER offerPrice=EUR30, NO_RATIO terms.type",
        "EUR25, SPLIT newShares=0 oldShares=1, NOT_POSITIVE newShares",
        "EUR25, SPLIT newShares=2 oldShares=1 heldShares=1, NOT_OF_THIS_TYPE heldShares",
        "EUR25, SPLIT newShares=1e999999999 oldShares=1, NUMBER_OUT_OF_RANGE newShares",
        "EUR25, SPLIT newShares=1 oldShares=1000, ROUNDS_TO_ZERO series[0].contractSize"
    })
    void whatCannotBeCalculatedIsRefusedByItsField(String close, String terms, String expected) {
        assertThat(refusal(() ->
                        calculate(Venue.EURONEXT, "2024-01-02", close, terms, Series.future("s", "100", "25", 4))))
                .isEqualTo(expected);
    }

    @Test
    void aBadSettingIsRefusedByItsName() {
        assertThat(refusal(() -> Given.rules("O_CLASS=half"))).isEqualTo("UNKNOWN_VALUE EXDATE_RULES_O_CLASS");
    }
}
