package dev.exdate.application.adjust;

import dev.exdate.application.statement.Defaults;
import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.StatementSummary;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.plan.ShareBook;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;

/** Finds the last cum day of an event, and warns if the statement is of another. */
final class LastCumDay {
    private LastCumDay() {}

    static LocalDate of(
            Event event,
            ShareBook book,
            LocalDate effective,
            StatementSummary statement,
            Set<Assumed> assumptions,
            Set<String> warnings) {
        Set<Mic> markets = new HashSet<>(book.calendarsOn(effective));
        markets.add(event.venue().calendar());
        LocalDate printed = event.announcement().lastCumDate();
        LocalDate day = printed != null ? printed : Calendars.builtIn().before(markets, effective);
        String title = event.announcement().title();
        if (printed == null) {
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
            warnings.add("The statement is of " + Defaults.some(statement.dates()) + ", but the last cum day of "
                    + title + " is " + day + ". "
                    + (late
                            ? "It may show this adjustment already, and booking these instructions would then make it twice."
                            : "The instructions are right only for that day's positions and prices.")
                    + " Run the command on that day's statement before you book.");
        }
        return day;
    }
}
