package dev.exdate.application.warning;

import dev.exdate.domain.access.Role;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.notice.Finding;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The day's work.
 *
 * @param items what needs a person, most urgent first
 * @param coming the open actions by their ex date
 * @param current false while the look ahead is still being worked out, so that its part is missing or old
 */
public record Agenda(
        List<Item> items, List<Coming> coming, @Nullable Run lastRun, boolean current) {
    /** Why something needs a person, in order of urgency. */
    public enum Reason {
        RUN_FAILED,
        /** A day has closed, and its run has not started or not ended. */
        RUN_MISSED,
        /** Due by the next trading day, or overdue. */
        UNAPPROVED,
        HELD,
        /** As things stand, its run would hold it. */
        WILL_HOLD,
        BREAK,
        /** The firm's file does not show the booked result. */
        BOOK_DISAGREES,
        /** A figure that the booking used has changed. */
        BOOKING_STALE,
        /** An imported dividend contradicts the booked terms. */
        DIVIDEND_DISAGREES,
        /** The ex day's price is far from the adjusted one, so the margin is withheld. */
        PRICES_DISAGREE,
        /** Its run found nothing to adjust, and the book now has something. */
        DUE_AGAIN,
        /** Prices or terms have moved as they do in an event, and the share has no action. */
        NOTICE_MISSED,
        CORRECTION_REQUESTED,
        REVERSAL_REQUESTED,
        CANCELLATION_REQUESTED,
        SENT_BACK,
        /** It was booked on positions from before the last cum day. */
        POSITIONS_OLD,
        /** Cash or a trade waits for a price. */
        PRICE_AWAITED,
        /** A margin's day has passed, and no run has entered it. */
        CASH_DUE,
        /** It cannot be approved as it stands. */
        BLOCKED,
        /** An MT564 tells of an event on a share in the book, and no notice has come. */
        NO_NOTICE;

        /** Whether it is settled on the booking's own page. */
        public boolean isOfBooking() {
            return Set.of(
                            BOOK_DISAGREES,
                            BOOKING_STALE,
                            DIVIDEND_DISAGREES,
                            PRICES_DISAGREE,
                            CORRECTION_REQUESTED,
                            POSITIONS_OLD,
                            PRICE_AWAITED)
                    .contains(this);
        }

        boolean isRequest() {
            return this == CORRECTION_REQUESTED || this == REVERSAL_REQUESTED || this == CANCELLATION_REQUESTED;
        }
    }

    /**
     * One thing to do, by a date if there is one.
     *
     * @param codes those of the findings behind it
     * @param key names one that has no action
     */
    public record Item(
            Reason reason,
            @Nullable CorporateAction action,
            @Nullable LocalDate date,
            String title,
            String message,
            List<String> codes,
            Watch.@Nullable Disagreement disagreement,
            @Nullable String key) {
        static Item of(Reason reason, CorporateAction action, @Nullable LocalDate date, String message) {
            return new Item(
                    reason, action, date, action.announcement().title(), message, List.of(reason.name()), null, null);
        }

        /** For those of the findings that block. */
        static Item of(Reason reason, CorporateAction action, @Nullable LocalDate date, List<Finding> findings) {
            List<Finding> blocking = findings.stream().filter(Finding::blocking).toList();
            return new Item(
                    reason,
                    action,
                    date,
                    action.announcement().title(),
                    blocking.stream().map(Finding::message).collect(Collectors.joining(" ")),
                    blocking.stream().map(Finding::code).distinct().toList(),
                    null,
                    null);
        }

        static Item alone(Reason reason, String key, @Nullable LocalDate date, String title, String message) {
            return new Item(reason, null, date, title, message, List.of(reason.name()), null, key);
        }

        /** Whose step comes next. */
        public Role who() {
            return reason.isRequest() || codes.stream().allMatch(code -> LookAhead.who(code) == Role.APPROVER)
                    ? Role.APPROVER
                    : Role.OPERATOR;
        }

        public boolean isClearable() {
            return reason == Reason.NOTICE_MISSED;
        }
    }

    /**
     * An open action.
     *
     * @param positions how many it touches; absent while they are being counted
     */
    public record Coming(
            CorporateAction action,
            LocalDate dueDate,
            @Nullable Long positions) {}
}
