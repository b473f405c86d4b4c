package dev.exdate.domain.number;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** An exact quotient, such as 1/3, that no decimal could hold. The denominator is positive. */
public record Fraction(BigDecimal numerator, BigDecimal denominator) {
    public static final Fraction ZERO = of(BigDecimal.ZERO);
    public static final Fraction ONE = of(BigDecimal.ONE);
    private static final int SHOWN_DECIMALS = 16;

    public Fraction {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("Division by zero");
        }
        if (denominator.signum() < 0) {
            numerator = numerator.negate();
            denominator = denominator.negate();
        }
    }

    public static Fraction of(BigDecimal value) {
        return new Fraction(value, BigDecimal.ONE);
    }

    public Fraction plus(Fraction other) {
        return new Fraction(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Fraction minus(Fraction other) {
        return plus(new Fraction(other.numerator.negate(), other.denominator));
    }

    public Fraction times(Fraction other) {
        return new Fraction(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Fraction over(Fraction other) {
        return new Fraction(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isBelow(Fraction other) {
        return minus(other).signum() < 0;
    }

    public boolean isWhole() {
        return numerator.remainder(denominator).signum() == 0;
    }

    /** For showing only: the value cut off, not rounded, after 16 decimals. */
    public BigDecimal shown() {
        if (denominator.compareTo(BigDecimal.ONE) == 0 && numerator.scale() <= SHOWN_DECIMALS) {
            return numerator;
        }
        BigDecimal cut =
                numerator.divide(denominator, SHOWN_DECIMALS, RoundingMode.DOWN).stripTrailingZeros();
        return cut.scale() < 0 ? cut.setScale(0) : cut;
    }
}
