package dev.exdate.domain.market;

import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;

/** Bounds on the dates that Exdate takes, so that a slip such as the year 0216 is refused. */
public final class Dates {
    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2199;

    private Dates() {}

    /** Reads an ISO date, such as {@code 2016-05-31}. */
    public static LocalDate parse(String text) {
        try {
            return bounded(LocalDate.parse(text.strip()));
        } catch (DateTimeParseException notADate) {
            throw Refusal.invalid(
                    "INVALID_DATE", text, "\"" + Fault.shorten(text) + "\" is not a date. Write it like 2016-05-31.");
        }
    }

    public static LocalDate bounded(LocalDate date) {
        if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
            throw Refusal.invalid(
                    "INVALID_DATE",
                    date.toString(),
                    date + " is out of range. Give a year from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
        return date;
    }
}
