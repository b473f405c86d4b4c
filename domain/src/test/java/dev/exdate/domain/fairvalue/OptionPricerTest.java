package dev.exdate.domain.fairvalue;

import static dev.exdate.domain.Given.CUM;
import static dev.exdate.domain.Given.d;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Oracle;
import dev.exdate.domain.contract.PutCall;
import java.math.BigDecimal;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionPricerTest {
    private static final Offset<BigDecimal> A_CENT = Offset.offset(d("0.01"));

    private static BigDecimal price(
            PutCall right,
            int strike,
            int days,
            boolean american,
            double volatility,
            OptionPricer.Payout... dividends) {
        return OptionPricer.price(
                new OptionPricer.Option(right, BigDecimal.valueOf(strike), CUM.plusDays(days), american),
                new OptionPricer.Market(CUM, d("50"), d("0.04"), List.of(dividends)),
                BigDecimal.valueOf(volatility));
    }

    @ParameterizedTest
    @CsvSource({"40, 30, 0.2", "50, 180, 0.3", "55, 365, 0.45", "70, 730, 0.25"})
    void agreesWithStrataWhereTheModelsCoincide(int strike, int days, double volatility) {
        for (PutCall right : PutCall.values()) {
            assertThat(price(right, strike, days, false, volatility))
                    .isCloseTo(Oracle.european(right, 50, strike, CUM, CUM.plusDays(days), volatility, 0.04), A_CENT);
        }
        assertThat(price(PutCall.CALL, strike, days, true, volatility))
                .isCloseTo(
                        Oracle.european(PutCall.CALL, 50, strike, CUM, CUM.plusDays(days), volatility, 0.04), A_CENT);
        assertThat(price(PutCall.PUT, strike, days, true, volatility))
                .isCloseTo(Oracle.americanPut(50, strike, days, volatility, 0.04), A_CENT);
    }

    @Test
    void aEuropeanOptionIsWorthWhatItIsOnTheShareLessItsDividend() {
        BigDecimal expected = Oracle.european(
                PutCall.CALL, 50 - 2 * Math.exp(-0.04 * 90 / 365), 48, CUM, CUM.plusDays(200), 0.3, 0.04);

        assertThat(price(PutCall.CALL, 48, 200, false, 0.3, new OptionPricer.Payout(CUM.plusDays(90), d("2"))))
                .isCloseTo(expected, A_CENT);
    }

    @Test
    void aDeepAmericanCallIsExercisedJustBeforeALargeDividend() {
        BigDecimal expected = BigDecimal.valueOf(50 - 10 * Math.exp(-0.04 * 90 / 365));

        assertThat(price(PutCall.CALL, 10, 200, true, 0.2, new OptionPricer.Payout(CUM.plusDays(90), d("5"))))
                .isCloseTo(expected, A_CENT);
    }

    @Test
    void aPriceAtIntrinsicValueImpliesNoVolatility() {
        assertThat(OptionPricer.impliedVolatility(
                        new OptionPricer.Option(PutCall.PUT, d("80"), CUM.plusDays(30), true),
                        new OptionPricer.Market(CUM, d("50"), d("0.04"), List.of()),
                        d("29.99")))
                .isEmpty();
    }
}
