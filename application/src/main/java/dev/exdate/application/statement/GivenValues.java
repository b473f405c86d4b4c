package dev.exdate.application.statement;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.domain.internal.statement.Expiry;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.time.YearMonth;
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
public final class GivenValues {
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
                .filter(given -> says(given, fact, series) && (own == null || given.overrides()))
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

    /** The contract on the day that was given for its month, if the venue has no rule for that. */
    public ReportedContract dated(ReportedContract contract, Venue venue) {
        Expiry expiry = requireNonNull(contract.name().expiry());
        if (expiry.on(venue).isPresent()) {
            return contract;
        }
        SeriesKey series = new SeriesKey(
                venue,
                contract.product(),
                expiry.month().atDay(1),
                contract.name().putCall(),
                contract.name().strike(),
                null);
        GivenValues ofMonth = new GivenValues();
        List<Given> fitting = candidates(series)
                .filter(given -> Optional.ofNullable(given.facts().get(Fact.EXPIRY_DAY))
                        .filter(day -> YearMonth.from(day).equals(expiry.month()))
                        .isPresent())
                .toList();
        fitting.forEach(ofMonth::add);
        fitting.forEach(unused::remove);
        return Optional.ofNullable(ofMonth.value(Fact.EXPIRY_DAY, series, null))
                .map(contract::expiring)
                .orElse(contract);
    }

    boolean overrides(Fact<?> fact, SeriesKey series) {
        return candidates(series).anyMatch(given -> given.overrides() && says(given, fact, series));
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

    // Where futures and options share a code, an expiry with no strike is the future's, whose price and tick are its
    // own.
    private static boolean says(Given given, Fact<?> fact, SeriesKey series) {
        boolean ofTheFuture = (fact.equals(Fact.PRICE) || fact.equals(Fact.TICK))
                && series.strike() != null
                && given.contracts().expiry() != null
                && given.contracts().strike() == null
                && VenueUsage.has(series.venue(), VenueUsage.Habit.TICKERS);
        return given.facts().get(fact) != null && covers(given, series) && !ofTheFuture;
    }

    private static boolean covers(Given given, SeriesKey series) {
        Integer version = given.facts().get(Fact.VERSION);
        return given.contracts().covers(series)
                && (version == null || series.version() == null || version.equals(series.version()));
    }
}
