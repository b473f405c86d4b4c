package dev.exdate.domain.internal.book;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.domain.number.Decimals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the series that a row means by its product, expiry and strike: the one that had those terms on the row's day. */
public final class SeriesFinder {
    private static final int MOST_KEPT = 300_000;

    private final Function<ProductCode, List<SeriesHistory>> everNamed;
    private final Map<ProductCode, Product> products = new HashMap<>();
    private int kept;

    private record Shape(
            YearMonth month,
            @Nullable PutCall right,
            @Nullable BigDecimal strike) {
        static Shape of(LocalDate expiry, @Nullable PutCall right, @Nullable BigDecimal strike) {
            return new Shape(YearMonth.from(expiry), right, strike == null ? null : strike.stripTrailingZeros());
        }
    }

    private record Product(List<SeriesHistory> all, Map<Shape, List<SeriesHistory>> byShape) {}

    /** A series, with its contract on the day that was asked about. */
    public record Found(SeriesHistory history, Contract contract) {}

    public SeriesFinder(Function<ProductCode, List<SeriesHistory>> everNamed) {
        this.everNamed = everNamed;
    }

    public List<SeriesHistory> of(ProductCode product) {
        return product(product).all();
    }

    /** The series that have ever had this month, right and strike under this code. */
    public List<SeriesHistory> everLike(SeriesKey key) {
        return product(key.product())
                .byShape()
                .getOrDefault(Shape.of(key.expiry(), key.putCall(), key.strike()), List.of());
    }

    /**
     * Those that fit best. Next best are series that are first known from a later day, and then those whose code was changed.
     * With no day, a series that had the terms before a booking fits beside one that has them now.
     */
    public List<Found> find(SeriesKey key, @Nullable LocalDate day) {
        List<List<Found>> choices = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<Found> former = new ArrayList<>();
        for (SeriesHistory history : everLike(key)) {
            Contract then = history.on(Moment.closeOf(day));
            Contract contract =
                    then == null && day != null && history.firstDay().isAfter(day) ? history.first() : then;
            if (contract != null && fits(key, contract)) {
                choices.get(!contract.product().equals(key.product()) ? 2 : then == null ? 1 : 0)
                        .add(new Found(history, contract));
            } else if (contract != null && day == null && hadBefore(history, key, Moment.LATEST)) {
                former.add(new Found(history, contract));
            }
        }
        for (List<Found> choice : choices) {
            if (!choice.isEmpty()) {
                choice.addAll(former);
                return choice;
            }
        }
        return List.of();
    }

    /** Whether the series had these terms before a booking that has taken effect. */
    public static boolean hadBefore(SeriesHistory history, SeriesKey key, Moment moment) {
        return history.changes(moment).stream()
                .flatMap(record -> Stream.ofNullable(record.effect()))
                .flatMap(effect -> Stream.ofNullable(effect.before()))
                .anyMatch(before -> fits(key, before));
    }

    /** Whatever its code. */
    private static boolean fits(SeriesKey key, Contract contract) {
        Listing listing = contract.listing();
        return listing.venue() == key.venue()
                && listing.expiry().equals(key.expiry())
                && listing.putCall() == key.putCall()
                && Decimals.same(contract.strike(), key.strike())
                && (key.version() == null || key.version() == contract.version());
    }

    private Product product(ProductCode code) {
        Product product = products.get(code);
        if (product == null) {
            product = new Product(everNamed.apply(code), new HashMap<>());
            for (SeriesHistory history : product.all()) {
                for (SeriesRecord record : history.records()) {
                    Contract contract = record.contract();
                    List<SeriesHistory> alike = product.byShape()
                            .computeIfAbsent(
                                    Shape.of(
                                            contract.listing().expiry(),
                                            contract.listing().putCall(),
                                            contract.strike()),
                                    shape -> new ArrayList<>(1));
                    if (!alike.contains(history)) {
                        alike.add(history);
                    }
                }
            }
            if (kept > MOST_KEPT) {
                products.clear();
                kept = 0;
            }
            kept += product.all().size() + 1;
            products.put(code, product);
        }
        return product;
    }
}
