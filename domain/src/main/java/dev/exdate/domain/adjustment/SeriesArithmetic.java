package dev.exdate.domain.adjustment;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.number.Fraction;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.domain.rulebook.RuleStatus;
import dev.exdate.domain.rulebook.Rulebook;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Applies a rounded ratio to one series, each figure with one rounding. */
final class SeriesArithmetic {
    private static final RuleNote STRIKE =
            new RuleNote("strike", RuleStatus.FITTED, "New strike = old x R, to the product's decimals");
    private static final RuleNote LEPO = new RuleNote(
            "size.lepo",
            RuleStatus.FITTED,
            "A LEPO keeps its strike X; new size = old x (S - X) / (S x R - X), with S x R to 8 decimals");
    private static final int EX_PRICE_DECIMALS = 8;

    private final Adjustment adjustment;
    private final Rulebook rulebook;
    private final Series series;
    private final BigDecimal ratio;
    private final Set<RuleNote> rules = new LinkedHashSet<>();

    SeriesArithmetic(Adjustment adjustment, Series series) {
        this.adjustment = adjustment;
        this.rulebook = adjustment.rulebook();
        this.series = series;
        this.ratio = adjustment.ratio().value();
    }

    AdjustedSeries result() {
        ContractSize before = series.contractSize();
        BigDecimal strike = series.kind().isOption() ? series.strike() : null;
        BigDecimal settlement = series.settlementPrice();
        BigDecimal price = series.kind().isOption() ? null : settlement;
        if (!adjustment.adjusts()) {
            return new AdjustedSeries(
                    series.id(),
                    before,
                    strike,
                    price,
                    1,
                    null,
                    new AdjustedSeries.Unrounded(before.shares(), strike, price),
                    List.of());
        }
        Fraction exactSize = exactSize();
        ContractSize size = adjustment.positionFactor() > 1 ? before : roundedSize(exactSize);
        BigDecimal exactStrike = strike;
        if (strike != null && series.kind() == ContractKind.OPTION) {
            rules.add(STRIKE);
            exactStrike = strike.multiply(ratio);
            strike = notZero(
                    "strike",
                    rulebook.rounding(requireNonNull(series.strikeDecimals()), rules)
                            .round(exactStrike));
        }
        BigDecimal exactPrice = price == null ? null : price.multiply(ratio);
        if (exactPrice != null) {
            int decimals = rulebook.referencePriceDecimals().use(rules).orElse(requireNonNull(series.priceDecimals()));
            price = rulebook.rounding(decimals, rules).round(exactPrice);
        }
        BigDecimal equalisation = null;
        if (series.kind().isOption() && rulebook.paysEqualisation().use(rules) && settlement != null) {
            equalisation = adjustment.equalisation(settlement, before, size);
        }
        return new AdjustedSeries(
                series.id(),
                size,
                strike,
                price,
                adjustment.positionFactor(),
                equalisation,
                new AdjustedSeries.Unrounded(exactSize.shown(), exactStrike, exactPrice),
                List.copyOf(rules));
    }

    private Fraction exactSize() {
        BigDecimal before = series.contractSize().shares();
        if (adjustment.positionFactor() > 1) {
            return Fraction.of(before);
        }
        if (series.kind() != ContractKind.LEPO) {
            return new Fraction(before, ratio);
        }
        rules.add(LEPO);
        BigDecimal close = adjustment.prices().needCumPrice();
        BigDecimal strike = requireNonNull(series.strike());
        BigDecimal exPrice = rulebook.rounding(EX_PRICE_DECIMALS, rules).round(close.multiply(ratio));
        if (close.min(exPrice).compareTo(strike) <= 0) {
            throw Refusal.field(
                    "strike",
                    "LEPO_STRIKE_NOT_BELOW_PRICE",
                    "The LEPO's strike of " + strike.toPlainString()
                            + " is not below the share price, so no size keeps its value. Check the strike and the close.");
        }
        return new Fraction(before.multiply(close.subtract(strike)), exPrice.subtract(strike));
    }

    private ContractSize roundedSize(Fraction exact) {
        int decimals =
                (series.kind().isOption() ? rulebook.optionSizeDecimals() : rulebook.futureSizeDecimals()).use(rules);
        return new ContractSize(
                notZero("contractSize", rulebook.rounding(decimals, rules).round(exact)));
    }

    private BigDecimal notZero(String field, BigDecimal rounded) {
        if (rounded.signum() == 0) {
            throw Refusal.field(
                    field,
                    "ROUNDS_TO_ZERO",
                    "A ratio of " + ratio.toPlainString() + " rounds the " + field + " of " + Fault.shorten(series.id())
                            + " to zero. Check the terms and the series.");
        }
        return rounded;
    }
}
