package dev.exdate.rest.json;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists and maps of a request: absent means empty, and a null inside is refused by its place. */
public final class Inputs {
    private Inputs() {}

    public static <T, R> List<R> list(String field, @Nullable List<T> items, Function<T, R> parser) {
        List<R> parsed = new ArrayList<>();
        for (T item : requireNonNullElse(items, List.<T>of())) {
            String place = field + "[" + parsed.size() + "]";
            T given = Refusal.required(place, item);
            parsed.add(Refusal.at(place, () -> parser.apply(given)));
        }
        return parsed;
    }

    public static <T> List<T> list(String field, @Nullable List<T> items) {
        return list(field, items, Function.identity());
    }

    static <K, V> Map<K, V> map(String field, @Nullable Map<K, V> entries) {
        Map<K, V> given = requireNonNullElse(entries, Map.of());
        given.forEach((key, value) -> Refusal.required(field + "." + key, value));
        return given;
    }
}
