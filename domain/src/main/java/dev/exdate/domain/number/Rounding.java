package dev.exdate.domain.number;

import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A number of decimals and what happens to halves: 2 and {@code HALF_UP} take 20.445 to 20.45. */
public record Rounding(int decimals, RoundingMode mode) {
    public static final int MOST_DECIMALS = 12;

    public Rounding {
        checkDecimals(decimals);
    }

    public static int checkDecimals(int decimals) {
        if (decimals < 0 || decimals > MOST_DECIMALS) {
            throw Refusal.invalid(
                    "INVALID_DECIMALS",
                    String.valueOf(decimals),
                    "Give a number of decimals from 0 to " + MOST_DECIMALS + ".");
        }
        return decimals;
    }

    public BigDecimal round(Fraction exact) {
        return exact.numerator().divide(exact.denominator(), decimals, mode);
    }

    public BigDecimal round(BigDecimal exact) {
        return exact.setScale(decimals, mode);
    }
}
