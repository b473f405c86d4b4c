package dev.exdate.application.endofday;

import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.internal.book.Watch;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The day's work.
 *
 * @param items what needs a person, most urgent first
 * @param coming the open actions by their ex date
 */
public record Agenda(
        List<Item> items, List<Coming> coming, @Nullable Run lastRun) {
    /** Why something needs a person, in order of urgency. */
    public enum Reason {
        /** Due by the next trading day, or overdue. */
        UNAPPROVED,
        HELD,
        BREAK,
        /** The firm's file does not show the booked result. */
        BOOK_DISAGREES,
        /** A figure that the booking used has changed. */
        BOOKING_STALE,
        /** Its run found nothing to adjust, and the book now has something. */
        DUE_AGAIN,
        CORRECTION_REQUESTED,
        REVERSAL_REQUESTED,
        /** It was booked on positions from before the last cum day. */
        POSITIONS_OLD,
        /** Cash or a trade waits for a price. */
        PRICE_AWAITED,
        /** It cannot be approved as it stands. */
        BLOCKED,
        /** An MT564 tells of an event on a share in the book, and no notice has come. */
        NO_NOTICE;

        /** Whether it is settled on the booking's own page. */
        public boolean isOfBooking() {
            return this == BOOK_DISAGREES
                    || this == BOOKING_STALE
                    || this == CORRECTION_REQUESTED
                    || this == POSITIONS_OLD
                    || this == PRICE_AWAITED;
        }
    }

    /** One thing to do, by a date if there is one. */
    public record Item(
            Reason reason,
            @Nullable CorporateAction action,
            @Nullable LocalDate date,
            String title,
            String message,
            Watch.@Nullable Disagreement disagreement) {
        Item(Reason reason, @Nullable CorporateAction action, @Nullable LocalDate date, String title, String message) {
            this(reason, action, date, title, message, null);
        }
    }

    /** An open action, and how many positions it touches. */
    public record Coming(CorporateAction action, LocalDate dueDate, long positions) {}
}
