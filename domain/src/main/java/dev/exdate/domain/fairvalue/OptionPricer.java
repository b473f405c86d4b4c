package dev.exdate.domain.fairvalue;

import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Cox-Ross-Rubinstein on a recombining tree. Discrete dividends follow the escrowed model: the tree carries the share
 * less the present value of the dividends before expiry, and early exercise adds back those still to come.
 */
public final class OptionPricer {
    private static final int STEPS = 500;
    private static final double DAYS_A_YEAR = 365;
    private static final double LEAST_VOLATILITY = 0.01;
    private static final double MOST_VOLATILITY = 5;
    private static final int HALVINGS = 26;

    /** A dividend that goes ex on that day. */
    public record Payout(LocalDate exDate, BigDecimal amount) {}

    /**
     * What a price depends on, besides the contract and its volatility.
     *
     * @param rate a year's continuously compounded interest: 0.02 for 2%
     */
    public record Market(LocalDate day, BigDecimal sharePrice, BigDecimal rate, List<Payout> dividends) {}

    /** An option's terms. */
    public record Option(PutCall right, BigDecimal strike, LocalDate expiry, boolean american) {}

    private OptionPricer() {}

    /** The value per share, to 8 decimals. */
    public static BigDecimal price(Option option, Market market, BigDecimal volatility) {
        return decimal(value(option, market, volatility.doubleValue()));
    }

    /** The volatility that gives this price, if one between 1% and 500% does. */
    public static Optional<BigDecimal> impliedVolatility(Option option, Market market, BigDecimal price) {
        double target = price.doubleValue();
        double low = LEAST_VOLATILITY;
        double high = MOST_VOLATILITY;
        if (value(option, market, low) >= target || value(option, market, high) < target) {
            return Optional.empty();
        }
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (value(option, market, middle) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Optional.of(decimal((low + high) / 2));
    }

    /** A future's value: the share less its dividends before expiry, carried to expiry. */
    public static BigDecimal forward(LocalDate expiry, Market market, boolean continuous) {
        double carry = market.rate().doubleValue() * years(market.day(), expiry);
        return decimal(escrowed(market, expiry) * (continuous ? StrictMath.exp(carry) : 1 + carry));
    }

    private static double value(Option option, Market market, double volatility) {
        double sign = option.right() == PutCall.CALL ? 1 : -1;
        double strike = option.strike().doubleValue();
        double life = years(market.day(), option.expiry());
        if (life <= 0) {
            return Math.max(0, sign * (market.sharePrice().doubleValue() - strike));
        }
        double step = life / STEPS;
        double growth = StrictMath.exp(market.rate().doubleValue() * step);
        // A move smaller than the interest would make a probability negative.
        double up = Math.max(StrictMath.exp(volatility * Math.sqrt(step)), Math.max(growth, 1 / growth) * (1 + 1e-12));
        double rise = (growth - 1 / up) / (up - 1 / up);
        double[] shares = new double[2 * STEPS + 1];
        double start = escrowed(market, option.expiry());
        Arrays.setAll(shares, moves -> start * StrictMath.pow(up, moves - STEPS));
        double[] values = new double[STEPS + 1];
        Arrays.setAll(values, rises -> Math.max(0, sign * (shares[2 * rises] - strike)));
        for (int level = STEPS - 1; level >= 0; level--) {
            double toCome = option.american() ? dividendsAfter(level * step, market, option.expiry()) : 0;
            for (int rises = 0; rises <= level; rises++) {
                double kept = (rise * values[rises + 1] + (1 - rise) * values[rises]) / growth;
                values[rises] = option.american()
                        ? Math.max(kept, sign * (shares[STEPS - level + 2 * rises] + toCome - strike))
                        : kept;
            }
        }
        return values[0];
    }

    private static double escrowed(Market market, LocalDate expiry) {
        double left = market.sharePrice().doubleValue() - dividendsAfter(0, market, expiry);
        if (left <= 0) {
            throw Refusal.invalid(
                    "DIVIDENDS_NOT_BELOW_PRICE",
                    null,
                    "The dividends up to " + expiry + " are worth the whole share. Check their amounts and currency.");
        }
        return left;
    }

    private static double dividendsAfter(double time, Market market, LocalDate expiry) {
        double sum = 0;
        for (Payout dividend : market.dividends()) {
            double due = years(market.day(), dividend.exDate());
            if (due > time && !dividend.exDate().isAfter(expiry)) {
                sum += dividend.amount().doubleValue()
                        * StrictMath.exp(-market.rate().doubleValue() * (due - time));
            }
        }
        return sum;
    }

    private static double years(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to) / DAYS_A_YEAR;
    }

    private static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(value).setScale(8, RoundingMode.HALF_UP);
    }
}
