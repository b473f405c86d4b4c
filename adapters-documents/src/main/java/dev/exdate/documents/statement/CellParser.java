package dev.exdate.documents.statement;

import dev.exdate.documents.table.grid.CellType;
import dev.exdate.documents.table.grid.Grid;
import dev.exdate.documents.table.grid.Padding;
import dev.exdate.documents.table.grid.TextGuard;
import dev.exdate.documents.table.spelling.DateSpelling;
import dev.exdate.documents.table.spelling.MonthNames;
import dev.exdate.documents.table.spelling.NumberSpelling;
import dev.exdate.documents.table.spelling.Surveys;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.internal.statement.Expiry;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers, dates and names of one file, with what statements write around them. */
final class CellParser {
    private static final Pattern UNIT =
            Pattern.compile("^(?:[A-Z]{2}[A-Zp]|[€$£])[\\s\\p{Z}]*|[\\s\\p{Z}]*(?:[A-Z]{2}[A-Zp]|[€$£])$");
    private static final Pattern YEAR_MONTH =
            Pattern.compile("((?:19|20|21)\\d\\d)[-/.]?(0[1-9]|1[0-2])(?:00|[.,]0+)?");
    private static final Pattern MONTH_YEAR = Pattern.compile("(0?[1-9]|1[0-2])[-/.](\\d{4})");
    private static final Pattern NAME_YEAR = Pattern.compile("(\\p{L}{3,9})\\.?[-/ ]?'?(\\d{4}|\\d\\d)");
    private static final Pattern CODE_YEAR = Pattern.compile("([FGHJKMNQUVXZ])(\\d\\d?)");
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*+)\"");
    private static final Pattern TIME = Pattern.compile("[T;, ]+\\d\\d?:\\d\\d.*$");

    private static final Pattern MAY_HAVE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int MOST_REMEMBERED = 10_000;

    private final Map<String, Expiry> expiries = new HashMap<>();
    private final NumberSpelling numbers;
    private final DateSpelling dates;
    private final LocalDate around;
    private char decimalMark;

    CellParser(Grid grid, FileOptions options, Surveys surveys, LocalDate around) {
        FileOptions.DecimalMark usual = grid.usualDecimalMark().orElse(null);
        this.numbers = new NumberSpelling(options.decimalMark(), usual == FileOptions.DecimalMark.POINT, surveys);
        this.dates = new DateSpelling(options.dateOrder(), grid.countsFrom1904(), surveys);
        this.around = around;
        this.decimalMark =
                (options.decimalMark() != null ? options.decimalMark() : usual) == FileOptions.DecimalMark.COMMA
                        ? ','
                        : '.';
    }

    /** The mark that the file's decimals were last seen to have. */
    char decimalMark() {
        return decimalMark;
    }

    /** A number's digits, without its currency and with any kind of minus put in front. */
    static String figure(String cell) {
        String text = plain(cell);
        if (isBare(text)) {
            return text;
        }
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + figure(Padding.strip(text.substring(1, text.length() - 1)));
        }
        if (text.length() > 1 && (text.endsWith("-") || text.endsWith("+"))) {
            return text.charAt(text.length() - 1) + Padding.strip(text.substring(0, text.length() - 1));
        }
        if ("-+\u2212\u2013".indexOf(text.charAt(0)) >= 0) {
            return (text.charAt(0) == '+' ? "" : "-") + Padding.strip(text.substring(1));
        }
        return UNIT.matcher(text).replaceFirst("");
    }

    private static boolean isBare(String text) {
        return text.isEmpty()
                || (Character.isDigit(text.charAt(0)) && Character.isDigit(text.charAt(text.length() - 1)));
    }

    /** The currency that stands in a figure's own cell. */
    static @Nullable Currency unit(String cell) {
        if (isBare(cell)) {
            return null;
        }
        Matcher unit = UNIT.matcher(cell);
        String word = unit.find() ? Padding.strip(unit.group()) : "";
        return word.length() == 3 || word.equals("€") ? Words.currency(word) : null;
    }

    BigDecimal decimal(String text, CellType type) {
        if (type == CellType.NUMBER || type == CellType.DATE) {
            return NumberSpelling.stored(text, type);
        }
        String figure = figure(text);
        BigDecimal value = Decimals.bounded(numbers.decimal(figure));
        int mark = figure.length() - value.scale() - 1;
        if (value.scale() > 0 && mark >= 0 && ".,".indexOf(figure.charAt(mark)) >= 0) {
            decimalMark = figure.charAt(mark);
        }
        return value;
    }

    /** A symbol's strike has no thousands mark, so 1,250 is refused unless the file has decimal commas. */
    @Nullable
    BigDecimal strike(Symbol symbol) {
        String text = symbol.strike();
        if (MAY_HAVE_THOUSANDS.matcher(text).matches()
                && !Decimals.same(symbol.strikeValue(), decimal(text, CellType.TEXT))) {
            throw Refusal.invalid(
                    "AMBIGUOUS_NUMBER",
                    text,
                    "The strike " + text
                            + " in the symbol may have a thousands mark or a decimal mark. Write it with no thousands mark, and with the file's own decimal mark.");
        }
        return symbol.strikeValue();
    }

    long count(String text, CellType type) {
        if (type == CellType.NUMBER || type == CellType.DATE) {
            return NumberSpelling.whole(decimal(text, type));
        }
        String figure = figure(text);
        boolean negative = figure.length() > 1 && figure.charAt(0) == '-' && Character.isDigit(figure.charAt(1));
        return negative ? -numbers.count(figure.substring(1)) : numbers.count(figure);
    }

    /** A day, whatever time of day goes with it. */
    LocalDate date(String text, CellType type) {
        return dates.date(
                type == CellType.DATE
                        ? text.replaceFirst("\\..*", "")
                        : TIME.matcher(plain(text)).replaceFirst(""));
    }

    /** A day, or a month: {@code 201606}, {@code 06/2016}, {@code JUN16}, {@code M6}. */
    Expiry expiry(String cell, CellType type) {
        // A file has few, however many its contracts.
        return type == CellType.TEXT && expiries.size() < MOST_REMEMBERED
                ? expiries.computeIfAbsent(cell, text -> readExpiry(text, type))
                : readExpiry(cell, type);
    }

    private Expiry readExpiry(String cell, CellType type) {
        String text = plain(cell);
        Matcher parts = YEAR_MONTH.matcher(text);
        if (parts.matches()) {
            return month(parts.group(1), Integer.parseInt(parts.group(2)));
        }
        if (parts.usePattern(MONTH_YEAR).matches()) {
            return month(parts.group(2), Integer.parseInt(parts.group(1)));
        }
        if (parts.usePattern(NAME_YEAR).matches() && MonthNames.number(parts.group(1)) > 0) {
            return month(parts.group(2), MonthNames.number(parts.group(1)));
        }
        if (parts.usePattern(CODE_YEAR).matches()) {
            return month(parts.group(2), "FGHJKMNQUVXZ".indexOf(parts.group(1)) + 1);
        }
        return Expiry.of(date(text, type));
    }

    /** An account or a code, as it was before a spreadsheet or a guard against one changed it. */
    static String name(String text, CellType type) {
        if (type == CellType.DATE || TextGuard.looksDamaged(text)) {
            throw TextGuard.damaged(text);
        }
        return type == CellType.NUMBER && text.endsWith(".0") ? text.substring(0, text.length() - 2) : plain(text);
    }

    static String plain(String text) {
        if (TextGuard.isGuarded(text)) {
            return TextGuard.unguard(text);
        }
        Matcher formula = text.startsWith("=") ? TEXT_FORMULA.matcher(text) : null;
        return formula != null && formula.matches() ? formula.group(1) : Padding.plainSpaces(text);
    }

    private Expiry month(String yearText, int month) {
        int digits = Integer.parseInt(yearText);
        int earliest = around.getYear() - 1;
        int year = switch (yearText.length()) {
            case 1 -> earliest + Math.floorMod(digits - earliest, 10);
            case 2 -> 2000 + digits;
            default -> digits;
        };
        return Expiry.of(YearMonth.of(year, month));
    }

    /** A version, a day or a number of decimals. */
    int small(String text, CellType type) {
        long count = count(text, type);
        if (count < 0 || count > Short.MAX_VALUE) {
            throw Refusal.invalid(
                    "NUMBER_OUT_OF_RANGE", text, count + " is out of range. Give a small number from 0 up.");
        }
        return (int) count;
    }
}
