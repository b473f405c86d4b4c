package dev.exdate.domain.plan;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.check.Slip;
import dev.exdate.domain.notice.Finding;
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

    private final Worksheet sheet;
    private final Plan.Basis basis;
    private final BigDecimal ratio;

    private ValueCheck(Worksheet sheet, Plan.Basis basis) {
        this.sheet = sheet;
        this.basis = basis;
        this.ratio = basis.ratio().value();
    }

    static Stream<Finding> of(Worksheet sheet) {
        if (sheet.basis == null) {
            return Stream.empty();
        }
        ValueCheck check = new ValueCheck(sheet, sheet.basis);
        Map<SeriesId, SeriesChange> twins = sheet.changes.stream()
                .filter(change -> change.twinOf() != null)
                .collect(Collectors.toMap(SeriesChange::source, change -> change));
        List<String> faults = sheet.changes.stream()
                .filter(change -> change.twinOf() == null && change.figures().wholeLot() != null)
                .map(change -> check.fault(change, twins.get(change.source())))
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        return faults.stream()
                .limit(1)
                .map(first -> Slip.VALUE_CHANGED.finding(
                        null,
                        "A position's value would change by more than rounding: " + Worksheet.some(faults)
                                + ". A published figure that was adopted is probably misprinted.",
                        "Check it against the exchange's other figures."));
    }

    private @Nullable String fault(SeriesChange change, @Nullable SeriesChange twin) {
        Contract before = Objects.requireNonNull(change.before());
        Contract after = change.after();
        boolean option = before.listing().kind().isOption();
        // A series without positions gets no O-class, so only its whole lot can be checked.
        BigDecimal shares = twin == null
                ? Objects.requireNonNull(change.figures().wholeLot())
                        .shares()
                        .multiply(BigDecimal.valueOf(change.positionFactor()))
                : shares(change).add(shares(twin));
        BigDecimal was = option ? before.strike() : change.figures().settlement();
        BigDecimal is = option ? after.strike() : after.referencePrice();
        BigDecimal perOld = BigDecimal.ONE;
        BigDecimal perNew = ratio;
        boolean lepo = before.listing().kind() == ContractKind.LEPO;
        if (lepo && was != null && basis.close() != null && change.positionFactor() == 1) {
            BigDecimal close = basis.close()
                    .in(before.listing().currency())
                    .orElse(basis.close().amount());
            perOld = close.subtract(was);
            perNew = close.multiply(ratio).subtract(was);
        }
        int decimals = (option ? sheet.rulebook.optionSizeDecimals() : sheet.rulebook.futureSizeDecimals()).value();
        boolean sizeFits = isNear(
                shares.multiply(perNew), before.size().shares().multiply(perOld), perNew.movePointLeft(decimals));
        boolean priceFits = lepo || was == null || is == null || isNear(is, was.multiply(ratio), is.ulp());
        return sizeFits && priceFits
                ? null
                : after.seriesId() + " goes from " + show(before.size().shares(), was) + " to "
                        + show(shares, was == null ? null : is) + " at a ratio of " + basis.ratio();
    }

    private static BigDecimal shares(SeriesChange change) {
        return change.after().size().shares().multiply(BigDecimal.valueOf(change.positionFactor()));
    }

    private static boolean isNear(BigDecimal value, BigDecimal exact, BigDecimal rounding) {
        return value.subtract(exact).abs().compareTo(rounding.add(exact.abs().multiply(SLACK))) <= 0;
    }

    private static String show(BigDecimal shares, @Nullable BigDecimal price) {
        return shares.toPlainString() + " shares"
                + (price == null
                        ? ""
                        : " x " + price.toPlainString() + " = "
                                + shares.multiply(price).stripTrailingZeros().toPlainString());
    }
}
