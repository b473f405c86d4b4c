package dev.exdate.documents.table.spelling;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.documents.table.grid.CellType;
import dev.exdate.documents.table.grid.TextGuard;
import dev.exdate.domain.book.FileOptions.DecimalMark;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one file. One with two readings takes the option, else what the file's other cells prove. */
public final class NumberSpelling {
    private static final int MOST_DIGITS_OF_A_LONG = 18;
    private static final String OPTION =
            " with decimalMark=POINT or decimalMark=COMMA (--decimal-mark on the command line).";

    private final @Nullable DecimalMark option;
    private final boolean commaSeparated;
    private final Surveys surveys;
    private @Nullable String takenAsPlain;
    private boolean decimalCommaSeen;

    public NumberSpelling(@Nullable DecimalMark option, boolean commaSeparated, Surveys surveys) {
        this.option = option;
        this.commaSeparated = commaSeparated;
        this.surveys = surveys;
    }

    public BigDecimal decimal(String text) {
        NumberText number = NumberText.of(text);
        if (option != null || !number.isAmbiguous()) {
            return plainly(number, text);
        }
        if (commaSeparated
                && text.indexOf('.') >= 0
                && !decimalCommaSeen
                && !surveys.firstRows().marks().contains(DecimalMark.COMMA)) {
            takenAsPlain = text;
            return requireNonNull(number.withPoint());
        }
        return requireNonNull(number.under(provenMark(number, text)));
    }

    /** Reads a whole number. Here {@code 1.000} is 1 only if the option says so, or other counts have decimals too. */
    public long count(String text) {
        if (isDigits(text)) {
            return Long.parseLong(text);
        }
        NumberText number = NumberText.of(text);
        if (option != null || !number.isAmbiguous()) {
            return whole(plainly(number, text));
        }
        DecimalMark mark = provenMark(number, text);
        if (number.hasDecimals(mark) && !surveys.wholeFile().countsHaveDecimals()) {
            throw ambiguous(number, text, "no other whole number in the file has decimals");
        }
        return whole(requireNonNull(number.under(mark)));
    }

    /** The value of a workbook's cell that is typed as a number or a date. */
    public static BigDecimal stored(String text, CellType type) {
        if (type == CellType.DATE) {
            throw Refusal.invalid(
                    "INVALID_NUMBER",
                    text,
                    "This cell holds a date, not a number. Format the column as numbers and enter the value again.");
        }
        return Decimals.bounded(new BigDecimal(text));
    }

    public static long whole(BigDecimal value) {
        if (Decimals.bounded(value).stripTrailingZeros().scale() > 0) {
            throw Refusal.invalid(
                    "NOT_WHOLE", null, value.toPlainString() + " is not a whole number. Give one such as 12.");
        }
        return value.longValueExact();
    }

    private BigDecimal plainly(NumberText number, String text) {
        DecimalMark proven = number.proves();
        if (option != null && proven != null && proven != option) {
            throw Refusal.invalid(
                    "INVALID_NUMBER",
                    text,
                    "\"" + text + "\" is not a number with decimalMark=" + option
                            + ". Correct the cell or the option.");
        }
        if (proven == DecimalMark.COMMA) {
            decimalCommaSeen = true;
            if (takenAsPlain != null) {
                throw Refusal.invalid(
                        "AMBIGUOUS_NUMBER",
                        text,
                        "\"" + text + "\" has a decimal comma, which puts the earlier \"" + takenAsPlain
                                + "\" in doubt. Name the decimal mark" + OPTION);
            }
        }
        BigDecimal value = number.under(requireNonNullElse(option, requireNonNullElse(proven, DecimalMark.POINT)));
        if (value == null) {
            String advice = TextGuard.looksDamaged(text)
                    ? "A spreadsheet has lost the value or some of its digits. Write it in full, like 15.49."
                    : "Write it like 12 or 15.49, with no unit.";
            throw Refusal.invalid("INVALID_NUMBER", text, "\"" + Fault.shorten(text) + "\" is not a number. " + advice);
        }
        return value;
    }

    private DecimalMark provenMark(NumberText number, String text) {
        Set<DecimalMark> marks = surveys.wholeFile().marks();
        if (marks.size() != 1) {
            throw ambiguous(
                    number,
                    text,
                    marks.isEmpty()
                            ? "no other cell settles it"
                            : "the file has both decimal points and decimal commas");
        }
        return marks.iterator().next();
    }

    private static Refusal ambiguous(NumberText number, String text, String cause) {
        return Refusal.invalid(
                "AMBIGUOUS_NUMBER",
                text,
                "\"" + text + "\" is " + plain(number.withPoint())
                        + " with a decimal point and " + plain(number.withComma()) + " with a decimal comma, and "
                        + cause
                        + ". Say which" + OPTION);
    }

    private static String plain(@Nullable BigDecimal value) {
        return requireNonNull(value).stripTrailingZeros().toPlainString();
    }

    private static boolean isDigits(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) < '0' || text.charAt(index) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= MOST_DIGITS_OF_A_LONG;
    }
}
