package dev.exdate.documents.table.spelling;

import dev.exdate.domain.book.FileOptions.DateOrder;
import dev.exdate.domain.market.Dates;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one file. One with two readings takes the option, else what the file's other dates prove. */
public final class DateSpelling {
    private static final int MOST_REMEMBERED = 4096;
    private static final int DAYS_1900_TO_1904 = 1462;
    private static final String OPTION = " with dateOrder=DMY or dateOrder=MDY (--date-order on the command line).";

    private final @Nullable DateOrder option;
    private final boolean countsFrom1904;
    private final Surveys surveys;
    /** A file of a million rows has few dates. */
    private final Map<String, LocalDate> remembered = new HashMap<>();

    public DateSpelling(@Nullable DateOrder option, boolean countsFrom1904, Surveys surveys) {
        this.countsFrom1904 = countsFrom1904;
        this.option = option;
        this.surveys = surveys;
    }

    public LocalDate date(String text) {
        if (remembered.size() == MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(text, this::read);
    }

    private LocalDate read(String text) {
        DateText date = DateText.of(text);
        if (date.dayFirst() == null && date.monthFirst() == null) {
            String advice =
                    text.contains(":") ? "Write it like 2016-05-31, with no time of day." : "Write it like 2016-05-31.";
            throw Refusal.invalid("INVALID_DATE", text, "\"" + Fault.shorten(text) + "\" is not a date. " + advice);
        }
        DateOrder order = option == null ? order(date, text) : option;
        LocalDate value = date.under(order);
        if (value == null) {
            throw Refusal.invalid(
                    "INVALID_DATE",
                    text,
                    "\"" + text + "\" is not a date in the order " + order + ". Correct it, or name the order"
                            + OPTION);
        }
        boolean shifted = countsFrom1904 && date.form() == DateText.Form.SERIAL;
        return Dates.bounded(shifted ? value.plusDays(DAYS_1900_TO_1904) : value);
    }

    private DateOrder order(DateText date, String text) {
        if (date.form() == DateText.Form.SHORT) {
            throw Refusal.invalid(
                    "AMBIGUOUS_DATE",
                    text,
                    "\"" + text + "\" could start or end with its year. Write it like 2016-05-31, or name the order"
                            + OPTION);
        }
        if (date.form() != DateText.Form.OPEN || Objects.equals(date.dayFirst(), date.monthFirst())) {
            return DateOrder.DMY;
        }
        DateOrder own = date.proves();
        if (own != null) {
            return own;
        }
        Set<DateOrder> orders = surveys.wholeFile().orders();
        if (orders.size() != 1) {
            String cause = orders.isEmpty() ? "no other date settles it" : "the file has dates in both orders";
            throw Refusal.invalid(
                    "AMBIGUOUS_DATE",
                    text,
                    "\"" + text + "\" is " + date.dayFirst() + " day first and " + date.monthFirst()
                            + " month first, and " + cause + ". Say which" + OPTION);
        }
        return orders.iterator().next();
    }
}
