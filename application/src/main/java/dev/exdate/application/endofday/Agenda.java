package dev.exdate.application.endofday;

import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.endofday.Run;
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
        REVERSAL_REQUESTED,
        /** It cannot be approved as it stands. */
        BLOCKED,
        /** An MT564 tells of an event on a share in the book, and no notice has come. */
        NO_NOTICE
    }

    /** One thing to do, by a date if there is one. */
    public record Item(
            Reason reason,
            @Nullable CorporateAction action,
            @Nullable LocalDate date,
            String title,
            String message) {}

    /** An open action, and how many positions it touches. */
    public record Coming(CorporateAction action, LocalDate dueDate, long positions) {}
}
