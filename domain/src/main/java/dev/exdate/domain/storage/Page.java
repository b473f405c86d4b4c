package dev.exdate.domain.storage;

import dev.exdate.domain.refusal.Refusal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list.
 *
 * @param next what to pass as {@code after} for the following page; absent on the last
 */
public record Page<T>(List<T> items, @Nullable String next) {
    public static final int USUAL_SIZE = 100;
    public static final int LARGEST_SIZE = 1000;

    /** Which part: {@code limit} items that follow the cursor {@code after}. */
    public record Request(@Nullable String after, int limit) {
        public static final Request FIRST = new Request(null, USUAL_SIZE);

        public Request {
            if (limit < 1 || limit > LARGEST_SIZE) {
                throw Refusal.field("limit", "NUMBER_OUT_OF_RANGE", "Give a limit from 1 to " + LARGEST_SIZE + ".");
            }
        }
    }

    public <R> Page<R> map(Function<T, R> mapper) {
        return new Page<>(items.stream().map(mapper).toList(), next);
    }
}
