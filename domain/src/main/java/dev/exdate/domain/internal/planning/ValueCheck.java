package dev.exdate.domain.internal.planning;

import dev.exdate.domain.adjustment.Adjustment;
import dev.exdate.domain.adjustment.Prices;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.check.InputCheck;
import dev.exdate.domain.internal.check.PriceGap;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Conventions;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets what a position is worth before against what it is worth after. That stays the same if its shares are divided by the
 * ratio and its price or strike is multiplied by it, so each may be off by no more than its rounding.
 */
final class ValueCheck {
    /** Exchanges may work from more digits of the ratio than they print. */
    private static final BigDecimal SLACK = new BigDecimal("0.0001");

    /** Two people who adopt the exchange's figures have chosen to follow it in its small misprints. */
    private static final BigDecimal ADOPTED = new BigDecimal("0.01");

    private static final BigDecimal FAR = new BigDecimal("1.5");

    private final Evening evening;
    private final Outcome outcome;
    private final Plan.Basis basis;
    private final BigDecimal ratio;
    private final BigDecimal slack;

    private ValueCheck(Evening evening, Outcome outcome, Plan.Basis basis, BigDecimal slack) {
        this.slack = slack;
        this.evening = evening;
        this.outcome = outcome;
        this.basis = basis;
        this.ratio = basis.ratio().value();
    }

    static Stream<Finding> of(Evening evening, Outcome outcome) {
        Plan.Basis basis = outcome.basis;
        if (basis == null) {
            return Stream.empty();
        }
        ValueCheck strict = new ValueCheck(evening, outcome, basis, SLACK);
        List<String> faults = strict.faults();
        List<String> grave = Stream.concat(
                        (evening.adopts() && !faults.isEmpty()
                                        ? new ValueCheck(evening, outcome, basis, ADOPTED).faults()
                                        : faults)
                                .stream(),
                        strict.adoptedRatio())
                .toList();
        String what = "A position's value would change by more than rounding: "
                + Wording.some(grave.isEmpty() ? faults : grave) + ".";
        if (!grave.isEmpty()) {
            return Stream.of(InputCheck.VALUE_CHANGED.finding(
                    null,
                    what + " A published figure that was adopted is probably misprinted.",
                    "Check it against the exchange's other figures."));
        }
        return faults.isEmpty()
                ? Stream.empty()
                : Stream.of(InputCheck.VALUE_CHANGED.note(
                        null, what + " The exchange's figures are used, as was decided."));
    }

    private List<String> faults() {
        Map<SeriesId, SeriesChange> oClasses = outcome.changes.stream()
                .filter(change -> change.twinOf() != null)
                .collect(Collectors.toMap(SeriesChange::source, change -> change));
        return outcome.changes.stream()
                .filter(change -> change.twinOf() == null && change.figures().wholeLot() != null)
                .map(change -> fault(change, oClasses.get(change.source())))
                .filter(Objects::nonNull)
                .sorted()
                .toList();
    }

    // The series all fit a misprinted ratio, but the share will not.
    private Stream<String> adoptedRatio() {
        Terms terms = outcome.terms;
        Money close = basis.close();
        if (!evening.adopts() || terms == null || terms instanceof Terms.SpinOff) {
            return Stream.empty();
        }
        try {
            Prices prices = new Prices(
                    close != null
                            ? close.currency()
                            : evening.live.get(0).listing().currency(),
                    close == null ? null : close.amount(),
                    evening.event.fxRate());
            Ratio own = Adjustment.of(evening.rulebook, terms, prices, BigDecimal.ONE)
                    .ratio();
            return PriceGap.between(own.value(), ratio).reaches(FAR)
                    ? Stream.of("the published ratio is " + basis.ratio() + ", and the terms give " + own)
                    : Stream.empty();
        } catch (Refusal noRatioOfOurOwn) {
            return Stream.empty();
        }
    }

    private @Nullable String fault(SeriesChange change, @Nullable SeriesChange oClass) {
        Contract before = Objects.requireNonNull(change.before());
        BigDecimal ratio = Objects.requireNonNullElse(change.figures().ratio(), this.ratio);
        Contract after = change.after();
        boolean option = before.listing().kind().isOption();
        // A series without positions gets no O-class, so only its whole lot can be checked.
        BigDecimal shares = oClass == null
                ? Objects.requireNonNull(change.figures().wholeLot())
                        .shares()
                        .multiply(BigDecimal.valueOf(change.positionFactor()))
                : shares(change).add(shares(oClass));
        BigDecimal was = option ? before.strike() : change.figures().settlement();
        BigDecimal is = option ? after.strike() : after.referencePrice();
        BigDecimal perOld = BigDecimal.ONE;
        BigDecimal perNew = ratio;
        boolean lepo = before.listing().kind() == ContractKind.LEPO;
        // Where the size comes first it is cut by up to two shares, and cash makes that good.
        boolean sizeFirst = evening.has(Conventions.Trait.SIZE_FIRST);
        if (lepo && !sizeFirst && was != null && basis.close() != null && change.positionFactor() == 1) {
            BigDecimal close = basis.close()
                    .in(before.listing().currency())
                    .orElse(basis.close().amount());
            perOld = close.subtract(was);
            perNew = close.multiply(ratio).subtract(was);
        }
        int decimals = (option ? evening.rulebook.optionSizeDecimals() : evening.rulebook.futureSizeDecimals()).value();
        boolean sizeFits = isNear(
                shares.multiply(perNew),
                before.size().shares().multiply(perOld),
                sizeFirst ? perNew.add(perNew) : perNew.movePointLeft(decimals));
        boolean priceFits = lepo
                || was == null
                || is == null
                || (!option && evening.rulebook.conventions().followsExDay(outcome.terms))
                || isNear(
                        is,
                        was.multiply(ratio),
                        evening.has(Conventions.Trait.TICKS)
                                ? Objects.requireNonNullElse(before.listing().tickSize(), is.ulp())
                                : is.ulp());
        return sizeFits && priceFits
                ? null
                : after.seriesId() + " goes from " + show(before.size().shares(), was) + " to "
                        + show(shares, was == null ? null : is) + " at a ratio of " + ratio.toPlainString();
    }

    private static BigDecimal shares(SeriesChange change) {
        return change.after().size().shares().multiply(BigDecimal.valueOf(change.positionFactor()));
    }

    private boolean isNear(BigDecimal value, BigDecimal exact, BigDecimal rounding) {
        return value.subtract(exact).abs().compareTo(rounding.add(exact.abs().multiply(slack))) <= 0;
    }

    private static String show(BigDecimal shares, @Nullable BigDecimal price) {
        return shares.toPlainString() + " shares"
                + (price == null
                        ? ""
                        : " x " + price.toPlainString() + " = "
                                + shares.multiply(price).stripTrailingZeros().toPlainString());
    }
}
