package dev.exdate.application.statement;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What flags and second files say of the statement's contracts. The one that names a series most closely counts. */
public final class Supplements {
    private final Map<Optional<ProductCode>, Map<Optional<BigDecimal>, List<Given>>> byProductAndStrike =
            new HashMap<>();
    private final Map<Given, SeriesKey> priced = new HashMap<>();
    private final Set<Given> unused = new LinkedHashSet<>();

    public void add(Given given) {
        byProductAndStrike
                .computeIfAbsent(Optional.ofNullable(given.contracts().product()), product -> new HashMap<>())
                .computeIfAbsent(
                        Optional.ofNullable(given.contracts().strike()).map(BigDecimal::stripTrailingZeros),
                        strike -> new ArrayList<>())
                .add(given);
        if (given.overrides()) {
            unused.add(given);
        }
    }

    /** A flag that names the series, or else the statement's own value, or else any other flag or file. */
    <T> @Nullable T value(Fact<T> fact, SeriesKey series, @Nullable T own) {
        List<Given> fitting = candidates(series)
                .filter(given ->
                        given.facts().get(fact) != null && covers(given, series) && (own == null || given.overrides()))
                // An adjusted series seldom has its product's size.
                .filter(given -> !fact.equals(Fact.SIZE)
                        || requireNonNullElse(series.version(), 0) == 0
                        || given.contracts().strike() != null
                        || given.facts().get(Fact.VERSION) != null)
                .toList();
        Comparator<Given> closeness = comparing(Given::overrides)
                .thenComparing(given -> given.contracts().precision(series));
        Given best = fitting.stream().max(closeness).orElse(null);
        if (best == null) {
            return own;
        }
        T value = requireNonNull(best.facts().get(fact));
        fitting.forEach(unused::remove);
        for (Given other : fitting) {
            if (closeness.compare(other, best) == 0
                    && !fact.agrees(value, requireNonNull(other.facts().get(fact)))) {
                throw Refusal.invalid(
                        "INCONSISTENT",
                        null,
                        best.source() + " and " + other.source() + " give different values of "
                                + fact.column().label() + " for " + series.asId() + ". Keep one.");
            }
        }
        SeriesKey first = fact.equals(Fact.PRICE) ? priced.putIfAbsent(best, series) : null;
        if (first != null && !first.asId().equals(series.asId())) {
            throw Refusal.invalid(
                    "AMBIGUOUS_PRICE",
                    null,
                    "The price in " + best.source() + " fits both " + first.asId() + " and " + series.asId()
                            + ". Give each its own, with its expiry and strike.");
        }
        return value;
    }

    boolean overrides(Fact<?> fact, SeriesKey series) {
        return candidates(series)
                .anyMatch(given -> given.overrides() && given.facts().get(fact) != null && covers(given, series));
    }

    /** A flag that fitted nothing was probably mistyped. */
    public Stream<String> warnings() {
        return unused.stream()
                .map(given -> given.source()
                        + " names no contract that is adjusted, and was not used. Check its product and expiry.");
    }

    private Stream<Given> candidates(SeriesKey series) {
        Set<Optional<BigDecimal>> strikes = new HashSet<>(
                List.of(Optional.empty(), Optional.ofNullable(series.strike()).map(BigDecimal::stripTrailingZeros)));
        return Stream.of(Optional.<ProductCode>empty(), Optional.of(series.product()))
                .map(product -> byProductAndStrike.getOrDefault(product, Map.of()))
                .flatMap(byStrike ->
                        strikes.stream().flatMap(strike -> byStrike.getOrDefault(strike, List.of()).stream()));
    }

    private static boolean covers(Given given, SeriesKey series) {
        Integer version = given.facts().get(Fact.VERSION);
        return given.contracts().covers(series)
                && (version == null || series.version() == null || version.equals(series.version()));
    }
}
