package dev.exdate.domain.number;

import static dev.exdate.domain.Given.d;
import static dev.exdate.domain.Given.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void aNumberMayHaveFifteenDigitsBeforeItsPointAndTwentyAfter() {
        String longest = "9".repeat(15) + "." + "9".repeat(20);

        assertThat(Decimals.parse(String.format("%64s", longest))).isEqualTo(longest);
        assertThat(Decimals.parse("1e3")).hasToString("1000");
        assertThat(List.of("9" + longest, longest + "9", String.format("%65s", "1")))
                .allMatch(text -> refusal(() -> Decimals.parse(text)).equals("NUMBER_OUT_OF_RANGE"));
    }

    @Test
    void aRoundingHasFromNoneToTwelveDecimals() {
        assertThat(Rounding.checkDecimals(12)).isEqualTo(12);
        assertThat(refusal(() -> Rounding.checkDecimals(13))).isEqualTo("INVALID_DECIMALS");
    }

    @Test
    void aFractionIsShownCutOffAndAPlainNumberKeepsItsZeros() {
        assertThat(new Fraction(d("2"), d("-3")).shown()).isEqualTo("-0.6666666666666666");
        assertThat(new Fraction(d("2"), d("-3")).signum()).isNegative();
        assertThat(new Fraction(d("200"), d("2")).shown()).hasToString("100");
        assertThat(Fraction.of(d("1.5000000000000000")).shown()).isEqualTo("1.5000000000000000");
        assertThat(Fraction.of(d("1.00000000000000019")).shown()).isEqualTo("1.0000000000000001");
    }
}
