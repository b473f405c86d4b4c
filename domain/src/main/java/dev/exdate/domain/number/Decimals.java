package dev.exdate.domain.number;

import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Bounds on the decimals that enter a calculation, so that {@code 1e999999999} cannot stall one. */
public final class Decimals {
    public static final int MOST_WHOLE_DIGITS = 15;
    public static final int MOST_DECIMALS = 20;
    private static final int LONGEST_TEXT = 64;

    private Decimals() {}

    /** Reads a decimal written with a point, such as {@code 15.49}. */
    public static BigDecimal parse(String text) {
        try {
            if (text.length() <= LONGEST_TEXT) {
                return bounded(new BigDecimal(text.strip()));
            }
        } catch (NumberFormatException notANumber) {
            throw Refusal.invalid(
                    "INVALID_NUMBER", text, "\"" + Fault.shorten(text) + "\" is not a number. Write it like 15.49.");
        }
        throw outOfRange(text);
    }

    public static BigDecimal bounded(BigDecimal value) {
        if ((long) value.precision() - value.scale() > MOST_WHOLE_DIGITS || value.scale() > MOST_DECIMALS) {
            throw outOfRange(value.toString());
        }
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    public static BigDecimal positive(BigDecimal value) {
        if (bounded(value).signum() <= 0) {
            throw Refusal.invalid(
                    "NOT_POSITIVE",
                    value.toPlainString(),
                    value.toPlainString() + " is not above zero. Give a positive number.");
        }
        return bounded(value);
    }

    public static BigDecimal notNegative(BigDecimal value) {
        if (bounded(value).signum() < 0) {
            throw Refusal.invalid(
                    "NEGATIVE", value.toPlainString(), value.toPlainString() + " is negative. Give zero or more.");
        }
        return bounded(value);
    }

    /** Whether two decimals, either of which may be absent, have one value: 0.2 and 0.20 do. */
    public static boolean same(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        if (one == null) {
            return other == null;
        }
        return other != null && one.compareTo(other) == 0;
    }

    private static Refusal outOfRange(String text) {
        return Refusal.invalid(
                "NUMBER_OUT_OF_RANGE",
                text,
                "This number is too long. Use at most " + MOST_WHOLE_DIGITS + " digits before the point and "
                        + MOST_DECIMALS + " after it.");
    }
}
