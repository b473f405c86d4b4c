package dev.exdate.documents.table.spelling;

import dev.exdate.documents.table.grid.Padding;
import dev.exdate.domain.book.FileOptions.DateOrder;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as it is written, read day first and month first. Where the order plays no part, both readings agree.
 *
 * @param form how far the spelling itself tells the order
 */
record DateText(@Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst, Form form) {
    enum Form {
        /** {@code 2016-05-31}, {@code 31-May-16}. */
        FIXED,
        /** {@code 42521}, read as days in a spreadsheet's 1900 date system. */
        SERIAL,
        /** {@code 03.04.2016}: those who write points put the day first. */
        POINTS,
        /** {@code 03/04/2016}. */
        OPEN,
        /** {@code 16-05-31}, where even the year could come first. */
        SHORT
    }

    private static final int LONGEST = 64;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final DateText NONE = new DateText(null, null, Form.FIXED);
    private static final String YEAR = "(\\d{4}|\\d{2})";
    private static final String MONTH = "(\\p{L}{3,9})\\.?";
    private static final Pattern MIDNIGHT = Pattern.compile(
            "(?i)(?:T|,? )(?:0?0:00(?::00(?:[.,]0+)?)?|12:00(?::00)? ?AM) ?(?:Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d\\d?)\\2(\\d\\d?)");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("(\\d{5}|10\\d{4})(?:[.,]0+)?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?" + YEAR);
    private static final Pattern DAY_NAME =
            Pattern.compile("(\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ]?" + MONTH + ",?[-/ ]?" + YEAR);
    private static final Pattern NAME_DAY =
            Pattern.compile(MONTH + "[-/ ](\\d\\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])" + YEAR);

    static DateText of(String cell) {
        if (cell.length() > LONGEST) {
            return NONE;
        }
        String text = Padding.plainSpaces(cell);
        if (text.indexOf(':') > 0) {
            text = MIDNIGHT.matcher(text).replaceFirst("");
        }
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return fixed(date(parts.group(1), number(parts, 3), number(parts, 4)));
        }
        if (parts.usePattern(COMPACT).matches()) {
            return fixed(date(parts.group(1), number(parts, 2), number(parts, 3)));
        }
        if (parts.usePattern(SERIAL).matches()) {
            LocalDate date = SERIAL_ZERO.plusDays(number(parts, 1));
            return new DateText(date, date, Form.SERIAL);
        }
        if (parts.usePattern(DAY_NAME).matches()) {
            return fixed(date(parts.group(3), MonthNames.number(parts.group(2)), number(parts, 1)));
        }
        if (parts.usePattern(NAME_DAY).matches()) {
            return fixed(date(parts.group(3), MonthNames.number(parts.group(1)), number(parts, 2)));
        }
        return parts.usePattern(YEAR_LAST).matches() ? yearLast(parts) : NONE;
    }

    @Nullable
    LocalDate under(DateOrder order) {
        return order == DateOrder.DMY ? dayFirst : monthFirst;
    }

    /** The order under which alone this is a date. */
    @Nullable
    DateOrder proves() {
        if (form != Form.OPEN || (dayFirst == null) == (monthFirst == null)) {
            return null;
        }
        return dayFirst == null ? DateOrder.MDY : DateOrder.DMY;
    }

    private static DateText yearLast(Matcher parts) {
        String year = parts.group(4);
        Form form = switch (parts.group(2)) {
            case "." -> Form.POINTS;
            case "-" -> year.length() == 2 ? Form.SHORT : Form.OPEN;
            default -> Form.OPEN;
        };
        int first = number(parts, 1);
        int second = number(parts, 3);
        return new DateText(date(year, second, first), date(year, first, second), form);
    }

    private static DateText fixed(@Nullable LocalDate date) {
        return new DateText(date, date, Form.FIXED);
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    private static @Nullable LocalDate date(String yearText, int month, int day) {
        int year = Integer.parseInt(yearText);
        if (yearText.length() == 2) {
            year += year < 70 ? 2000 : 1900;
        }
        boolean exists = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
        return exists ? LocalDate.of(year, month, day) : null;
    }
}
