package dev.exdate.persistence.facts;

import java.util.List;
import java.util.function.Function;

/** Shares the work on a batch between the cores, which would otherwise wait for each other's turn with the database. */
public final class Batches {
    private static final int WORTH_SHARING = 1_000;

    private Batches() {}

    /** {@code work} must not touch the database, whose transaction belongs to the calling thread. */
    public static <T, R> List<R> map(List<T> batch, Function<T, R> work) {
        return (batch.size() < WORTH_SHARING ? batch.stream() : batch.parallelStream())
                .map(work)
                .toList();
    }
}
