package dev.exdate.documents.statement;

import static dev.exdate.domain.internal.statement.StatementColumn.EXPIRY;
import static dev.exdate.domain.internal.statement.StatementColumn.EXPIRY_DAY;
import static dev.exdate.domain.internal.statement.StatementColumn.EXPIRY_WEEK;
import static dev.exdate.domain.internal.statement.StatementColumn.SYMBOL;

import dev.exdate.documents.table.grid.CellType;
import dev.exdate.domain.internal.statement.Expiry;
import dev.exdate.domain.refusal.Refusal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a row's expiry, from its own columns and from its symbol. */
final class ExpiryCells {
    private static final Pattern SLASHED = Pattern.compile("(\\d\\d?)/(\\d\\d?)/(?:20)?(\\d\\d)");

    private final Cells cells;
    private final CellParser parser;
    private final ReadingNotes notes;

    ExpiryCells(Cells cells, CellParser parser, ReadingNotes notes) {
        this.cells = cells;
        this.parser = parser;
        this.notes = notes;
    }

    boolean fits(Symbol symbol) {
        try {
            return sameMonth(
                    parser.expiry(cells.text(EXPIRY), cells.type(EXPIRY)),
                    parser.expiry(symbol.expiry(), CellType.TEXT));
        } catch (Refusal reportedWhenTheRowIsRead) {
            return true;
        }
    }

    @Nullable
    Expiry read(Symbol symbol, boolean monthFirst, BooleanSupplier flex) {
        String packed = dayOf(symbol, monthFirst);
        Expiry stated = stated(packed);
        Expiry inSymbol = packed.isEmpty() ? null : packedExpiry(packed, stated);
        Expiry expiry = cells.agreed(EXPIRY, stated, inSymbol, ExpiryCells::sameMonth);
        if (expiry == null) {
            return null;
        }
        LocalDate day = cells.read(EXPIRY_DAY, (text, type) -> dayOf(expiry.month(), parser.small(text, type)));
        LocalDate week = cells.read(
                EXPIRY_WEEK,
                (text, type) -> dayOf(expiry.month(), 7 * (parser.small(text, type) - 1) + 1)
                        .with(TemporalAdjusters.nextOrSame(DayOfWeek.FRIDAY)));
        LocalDate exact = day != null
                ? day
                : week != null ? week : expiry.day() == null && inSymbol != null ? inSymbol.day() : null;
        if (exact != null) {
            return Expiry.of(exact);
        }
        // A spreadsheet turns JUN16 into the first of June, and only a flex or weekly contract can expire then.
        LocalDate given = expiry.day();
        if (given != null
                && given.getDayOfMonth() == 1
                && inSymbol == null
                && (cells.section.isStrata || cells.type(EXPIRY) == CellType.DATE)
                && !flex.getAsBoolean()) {
            notes.assume(
                    "An expiry on the first of a month is taken as that month, as spreadsheets store one.",
                    "a flex column, or the day written as text");
            return Expiry.of(expiry.month());
        }
        return expiry;
    }

    private @Nullable Expiry stated(String packed) {
        try {
            return cells.read(
                    EXPIRY,
                    (text, type) -> parser.expiry(
                            cells.section.isStrata ? text.replaceFirst("^\\d\\d?/(\\d\\d?/\\d{4})$", "$1") : text,
                            type));
        } catch (Refusal refusal) {
            // The symbol's day settles a date with two readings.
            if (refusal.code().equals("AMBIGUOUS_DATE") && packed.matches("\\d{8}|\\d{4}-\\d\\d-\\d\\d")) {
                return null;
            }
            throw refusal;
        }
    }

    private static String dayOf(Symbol symbol, boolean monthFirst) {
        Matcher day = SLASHED.matcher(symbol.expiry());
        if (monthFirst && day.matches()) {
            return String.format(
                    Locale.ROOT,
                    "20%s-%02d-%02d",
                    day.group(3),
                    Integer.parseInt(day.group(1)),
                    Integer.parseInt(day.group(2)));
        }
        return symbol.expiry();
    }

    private @Nullable Expiry packedExpiry(String packed, @Nullable Expiry stated) {
        try {
            return parser.expiry(packed, CellType.TEXT);
        } catch (Refusal refusal) {
            if (stated != null) {
                return null;
            }
            throw cells.fault(SYMBOL, refusal.code(), refusal.faults().get(0).message());
        }
    }

    private static LocalDate dayOf(YearMonth month, int day) {
        if (!month.isValidDay(day)) {
            throw Refusal.invalid("INVALID_DATE", null, month + " has no such day or week. Correct it.");
        }
        return month.atDay(day);
    }

    // A symbol with one digit for the year does not tell the decade.
    private static boolean sameMonth(Expiry one, Expiry other) {
        return one.month().getMonth() == other.month().getMonth()
                && (one.month().getYear() - other.month().getYear()) % 10 == 0;
    }
}
