package dev.exdate.application.adjust;

import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.StatementSummary;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.plan.ShareBook;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** Finds the day on whose positions and prices an event is booked, and warns if the statement is of another. */
final class LastCumDay {
    private LastCumDay() {}

    /** The last cum day, or the ex day if the new terms apply only from a later {@code effective}. */
    static LocalDate of(
            Event event,
            ShareBook book,
            LocalDate effective,
            StatementSummary statement,
            Set<Assumed> assumptions,
            Set<String> warnings) {
        Set<Mic> markets = new HashSet<>(book.calendarsOn(effective));
        markets.add(event.venue().calendar());
        LocalDate exDay = Objects.requireNonNull(event.announcement().effectiveDate());
        boolean followsExDay = effective.isAfter(exDay);
        LocalDate known = followsExDay ? exDay : event.announcement().lastCumDate();
        LocalDate day = known != null ? known : Calendars.builtIn().before(markets, effective);
        String title = event.announcement().title();
        if (known == null) {
            assumptions.add(new Assumed(
                    "The last cum day of " + title + " is taken from the calendar: " + day + ".",
                    "--amend '{\"lastCumDate\": \"YYYY-MM-DD\"}'"));
        }
        if (statement.dates().isEmpty()) {
            assumptions.add(new Assumed(
                    "The statement has no date. Its positions and prices are taken as those at the close of " + day
                            + ".",
                    "a date column, or --date"));
        } else if (!statement.dates().contains(day)) {
            boolean late = statement.dates().stream().noneMatch(effective::isAfter);
            warnings.add("The statement is dated " + Wording.some(statement.dates()) + ", but "
                    + (followsExDay
                            ? title + " is adjusted after the close of its ex day, "
                            : "the last cum day of " + title + " is ")
                    + day + ". "
                    + (late
                            ? "It may show this adjustment already, and booking these instructions would then apply it twice."
                            : "The instructions are right only for that day's positions and prices.")
                    + " Run the command on that day's statement before you book.");
        }
        return day;
    }
}
