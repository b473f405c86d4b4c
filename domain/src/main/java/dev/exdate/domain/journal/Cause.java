package dev.exdate.domain.journal;

import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.adjustment.Ratio;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Why the book changed.
 *
 * @param effectiveDate the date from which the change counts; absent for what the book held from the start
 * @param ratio what a booking applied
 * @param undone whether it is a booking that was reversed since
 */
public record Cause(
        long id,
        Kind kind,
        @Nullable UUID actionId,
        @Nullable LocalDate effectiveDate,
        @Nullable Ratio ratio,
        boolean undone,
        Stamp stamp) {
    /** What kind of step it was. */
    public enum Kind {
        IMPORT,
        BOOKING,
        REVERSAL,
        /** A Eurex product halted or discontinued in favour of its successor. */
        RETIREMENT
    }
}
