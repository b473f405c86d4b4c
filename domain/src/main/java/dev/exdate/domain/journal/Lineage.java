package dev.exdate.domain.journal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Isin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A series' life, from before it was split off as an O-class series if it was. */
public record Lineage(List<Journal.ContractStep> steps) {
    /** Follows O-class series back to their standard class. */
    public static Lineage of(SeriesId series, Function<SeriesId, List<Journal.ContractStep>> history) {
        List<Journal.ContractStep> own = history.apply(series);
        Journal.ContractStep birth =
                own.stream().filter(step -> step.twinOf() != null).findFirst().orElse(null);
        if (birth == null) {
            return new Lineage(own);
        }
        Stream<Journal.ContractStep> inherited = of(requireNonNull(birth.twinOf()), history).steps.stream()
                .filter(step -> step.cause().id() < birth.cause().id());
        return new Lineage(Stream.concat(inherited, own.stream()).toList());
    }

    /** The standing adjustments by ratio that took effect after {@code from}, up to and including {@code to}. */
    public List<Cause> ratiosBetween(LocalDate from, LocalDate to) {
        return steps.stream()
                .filter(Journal.ContractStep::ratioApplied)
                .map(Journal.ContractStep::cause)
                .filter(cause -> !cause.undone()
                        && cause.effectiveDate() != null
                        && cause.effectiveDate().isAfter(from)
                        && !cause.effectiveDate().isAfter(to))
                .toList();
    }

    /** What a price of the day {@code from} is multiplied by to compare with one of the day {@code to}; exact. */
    public BigDecimal factor(LocalDate from, LocalDate to) {
        BigDecimal product = ratiosBetween(from, to).stream()
                .map(cause -> requireNonNull(cause.ratio()).value())
                .reduce(BigDecimal.ONE, BigDecimal::multiply)
                .stripTrailingZeros();
        return product.setScale(Math.max(product.scale(), 0));
    }

    /** The series as it stood on that day; before its first record, as first recorded. */
    public Contract on(LocalDate day) {
        List<Journal.ContractStep> standing =
                steps.stream().filter(step -> step.after() != null).toList();
        Journal.ContractStep latest = standing.stream()
                .filter(step -> !step.cause().undone() && step.cause().kind() != Cause.Kind.REVERSAL)
                .filter(step -> !dayOf(step).isAfter(day))
                // A file that came late tells of its own day, and not of those after a later step.
                .reduce((earlier, later) -> later.cause().kind() == Cause.Kind.IMPORT
                                && dayOf(later).isBefore(dayOf(earlier))
                        ? earlier
                        : later)
                .orElse(standing.get(0));
        return requireNonNull(latest.after());
    }

    /** Every share that it has delivered. */
    public Set<Isin> isins() {
        return steps.stream()
                .map(Journal.ContractStep::after)
                .filter(Objects::nonNull)
                .flatMap(contract -> contract.deliverable().components().stream())
                .map(Basket.Component::isin)
                .collect(toSet());
    }

    private static LocalDate dayOf(Journal.ContractStep step) {
        return Objects.requireNonNullElse(step.cause().effectiveDate(), LocalDate.MIN);
    }
}
