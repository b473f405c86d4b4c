package dev.exdate.rest.console;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.storage.Page;
import dev.exdate.rest.console.form.Form;
import dev.exdate.rest.http.Params;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Part of a long list, with the links to its first part and its next. */
public record Paged<T>(List<T> items, Links links) {
    static final int SIZE = 50;

    /** Query strings; each is absent where there is no such part. */
    public record Links(@Nullable String first, @Nullable String next) {}

    /** What to ask a store for, given the query's parameter that holds this list's cursor. */
    static Page.Request request(Form query, String cursor) {
        return new Page.Request(Params.optional(cursor, query.text(cursor), Function.identity()), SIZE);
    }

    static <T> Paged<T> of(Page<T> page, Form query, String cursor) {
        String next = page.next();
        return new Paged<>(
                page.items(),
                new Links(
                        query.has(cursor) ? query.with(cursor, "") : null,
                        next == null ? null : query.with(cursor, next)));
    }

    /** Part of a list that is in memory; the cursor counts its items. */
    static <T> Paged<T> slice(List<T> all, Form query, String cursor) {
        int from = (int) Math.min(
                requireNonNullElse(Params.optional(cursor, query.text(cursor), Params::count), 0L), all.size());
        int to = Math.min(from + SIZE, all.size());
        return of(new Page<>(all.subList(from, to), to < all.size() ? String.valueOf(to) : null), query, cursor);
    }

    <R> Paged<R> map(Function<T, R> mapper) {
        return new Paged<>(items.stream().map(mapper).toList(), links);
    }
}
