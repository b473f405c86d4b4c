package dev.exdate.domain.internal.book;

import dev.exdate.domain.contract.SeriesId;
import java.util.function.Predicate;

/** Makes ids for series that come without one. */
public final class SeriesIds {
    private SeriesIds() {}

    /** A series that is listed anew at terms that an adjusted one once had gets a number after them. */
    public static SeriesId unused(SeriesId fromTerms, Predicate<SeriesId> taken) {
        SeriesId id = fromTerms;
        for (int number = 2; taken.test(id); number++) {
            id = new SeriesId(fromTerms + "-" + number);
        }
        return id;
    }
}
