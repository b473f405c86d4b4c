package dev.exdate.domain.adjustment;

import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.number.Fraction;
import dev.exdate.domain.number.Rounding;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Assumptions;
import dev.exdate.domain.rulebook.Conventions;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.domain.rulebook.RuleStatus;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.rulebook.Treatment;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One event under one rulebook: the rounded ratio, and what it does to any series on the share.
 *
 * @param adjusts false where sizes and prices stay: worthless rights, a package, a redesignation
 * @param doubt why the ratio looks like a slip, if it does
 */
public record Adjustment(
        Rulebook rulebook,
        Prices prices,
        Ratio ratio,
        long positionFactor,
        boolean adjusts,
        Working working,
        @Nullable String doubt,
        Effect effect) {
    public static final String CLOSE_MISSING = "CLOSE_MISSING";
    private static final BigDecimal LEAST_PLAUSIBLE = new BigDecimal("0.001");
    private static final BigDecimal MOST_PLAUSIBLE = new BigDecimal("1000");
    private static final BigDecimal LEAST_PLAUSIBLE_FOR_RIGHTS = new BigDecimal("0.1");

    private static final BigDecimal STANDARD_SIZE = BigDecimal.valueOf(100);
    private static final int CENTS = 2;

    public Adjustment(
            Rulebook rulebook,
            Prices prices,
            Ratio ratio,
            long positionFactor,
            boolean adjusts,
            Working working,
            @Nullable String doubt) {
        this(rulebook, prices, ratio, positionFactor, adjusts, working, doubt, Effect.of(Fraction.of(ratio.value())));
    }

    /**
     * Works the ratio out from the terms.
     *
     * @param statedFactor what the notice multiplies positions by; 1 if it says that they stay
     */
    public static Adjustment of(Rulebook rulebook, Terms terms, Prices prices, @Nullable BigDecimal statedFactor) {
        FormulaInputs inputs = new FormulaInputs(prices);
        Conventions conventions = rulebook.conventions();
        if (conventions.treatment(terms.type()).value() == Treatment.SUBTRACTION) {
            return Subtraction.of(rulebook, terms, prices);
        }
        RatioFormula.Exact exact = new RatioFormula(inputs, rulebook).of(terms);
        List<RuleNote> rules = new ArrayList<>(List.of(exact.rule()));
        Fraction growth = Fraction.ONE.over(exact.value());
        boolean sizeFirst = conventions.uses(Conventions.Trait.SIZE_FIRST, rules);
        Rounding rounding = rulebook.rounding(rulebook.ratioDecimals().use(rules), rules);
        BigDecimal standard = sizeFirst ? SeriesArithmetic.theoreticalSize(STANDARD_SIZE, growth) : BigDecimal.ZERO;
        BigDecimal rounded =
                rounding.round(standard.signum() > 0 ? new Fraction(STANDARD_SIZE, standard) : exact.value());
        if (rounded.signum() == 0) {
            throw Refusal.field(
                    "terms",
                    "RATIO_ROUNDS_TO_ZERO",
                    "These terms give a ratio of zero. Check the amounts and share counts.");
        }
        Ratio ratio = Refusal.at("terms", () -> new Ratio(rounded));
        long factor = PositionFactor.of(rulebook, terms, ratio, statedFactor, rules);
        boolean onExDay = conventions.followsExDay(terms) && conventions.uses(Conventions.Trait.EX_DAY_PRICES, rules);
        boolean unrounded =
                PositionFactor.countsShares(terms) && conventions.uses(Conventions.Trait.EXACT_SHARE_FACTOR, rules);
        Effect effect = sizeFirst
                ? new Effect(Fraction.of(rounded), growth, Fraction.ZERO, onExDay)
                : Effect.of(unrounded ? exact.value() : Fraction.of(rounded));
        Working working = inputs.working(exact.formula(), exact.value(), rules);
        if (standard.signum() > 0 && exact.adjusts()) {
            working = working.bySize(STANDARD_SIZE, standard);
        }
        return new Adjustment(
                rulebook,
                prices,
                ratio,
                factor,
                exact.adjusts(),
                working,
                doubt(terms, exact, rounded, rulebook.assumptions()),
                effect);
    }

    /** Takes the exchange's ratio as it stands. Terms, if known, only decide whether positions are multiplied. */
    public static Adjustment published(
            Rulebook rulebook, Ratio ratio, @Nullable Terms terms, Prices prices, @Nullable BigDecimal statedFactor) {
        List<RuleNote> rules = new ArrayList<>(
                List.of(new RuleNote("ratio.formula", RuleStatus.STATED, "R is the exchange's published figure")));
        long factor = PositionFactor.of(rulebook, terms, ratio, statedFactor, rules);
        Working working = new Working(
                "R",
                ratio.toString(),
                List.of(new Working.Input("R", "published ratio", ratio.value())),
                ratio.value(),
                rules);
        // Where the venue works from the exact proportion, its printed ratio is only that one rounded.
        if (terms != null
                && (rulebook.conventions().has(Conventions.Trait.SIZE_FIRST)
                        || rulebook.conventions().has(Conventions.Trait.EXACT_SHARE_FACTOR))) {
            Optional<Adjustment> own =
                    ifKnown(rulebook, terms, prices).filter(known -> Decimals.same(known.ratio.value(), ratio.value()));
            if (own.isPresent()) {
                return new Adjustment(rulebook, prices, ratio, factor, true, working, null, own.get().effect);
            }
        }
        Effect plain = Effect.of(Fraction.of(ratio.value()));
        return new Adjustment(
                rulebook,
                prices,
                ratio,
                factor,
                true,
                working,
                null,
                new Effect(
                        plain.ratio(),
                        plain.growth(),
                        Fraction.ZERO,
                        rulebook.conventions().followsExDay(terms)));
    }

    private static Optional<Adjustment> ifKnown(Rulebook rulebook, Terms terms, Prices prices) {
        try {
            return Optional.of(of(rulebook, terms, prices, BigDecimal.ONE));
        } catch (Refusal noRatioOfOurOwn) {
            return Optional.empty();
        }
    }

    public AdjustedSeries apply(Series series) {
        return new SeriesArithmetic(this, series).result();
    }

    /** Whether a dividend is subtracted although the price that its threshold rests on is not known. */
    public boolean leavesThresholdOpen() {
        return effect.subtracted().signum() != 0
                && prices.announcementPrice() == null
                && rulebook.conventions().threshold().value().partOfPrice() != null;
    }

    /** The same adjustment for series quoted in another currency: pence where the close is in pounds. */
    public Adjustment quotedIn(Currency currency) {
        BigDecimal close = prices.cumPrice();
        BigDecimal converted = close == null
                ? null
                : new Money(close, prices.currency()).in(currency).orElse(null);
        return new Adjustment(
                rulebook,
                new Prices(currency, converted, null),
                ratio,
                positionFactor,
                adjusts,
                working,
                doubt,
                effect);
    }

    /** Per old contract: settlement x (new size x position factor x R - old size). */
    public BigDecimal equalisation(BigDecimal settlement, ContractSize before, ContractSize after) {
        if (rulebook.conventions().has(Conventions.Trait.SIZE_FIRST)) {
            // Each side is rounded to the cent. An ex-day price is first taken back to the cum day.
            Rounding cents = new Rounding(CENTS, RoundingMode.HALF_UP);
            Fraction old = Fraction.of(settlement).over(effect.onExDay() ? effect.ratio() : Fraction.ONE);
            return cents.round(old.times(effect.ratio())
                            .times(Fraction.of(after.shares().multiply(BigDecimal.valueOf(positionFactor)))))
                    .subtract(cents.round(old.times(Fraction.of(before.shares()))));
        }
        BigDecimal exact = settlement
                .multiply(after.shares()
                        .multiply(BigDecimal.valueOf(positionFactor))
                        .multiply(ratio.value())
                        .subtract(before.shares()))
                .stripTrailingZeros();
        return exact.setScale(Math.max(exact.scale(), 0));
    }

    private static @Nullable String doubt(
            Terms terms, RatioFormula.Exact exact, BigDecimal ratio, Assumptions assumptions) {
        Fraction payout = exact.payout();
        if (payout != null
                && (payout.isBelow(Fraction.of(assumptions.leastPayout()))
                        || Fraction.of(assumptions.mostPayout()).isBelow(payout))) {
            return "the event would pay out "
                    + new Rounding(3, RoundingMode.HALF_UP)
                            .round(payout.times(Fraction.of(BigDecimal.valueOf(100))))
                            .toPlainString()
                    + "% of the share price";
        }
        BigDecimal least = terms instanceof Terms.RightsIssue ? LEAST_PLAUSIBLE_FOR_RIGHTS : LEAST_PLAUSIBLE;
        return (ratio.compareTo(least) < 0 || ratio.compareTo(MOST_PLAUSIBLE) > 0)
                ? "it lies outside " + least + " to " + MOST_PLAUSIBLE
                : null;
    }
}
