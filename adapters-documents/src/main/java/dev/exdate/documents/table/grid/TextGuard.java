package dev.exdate.documents.table.grid;

import dev.exdate.domain.refusal.Refusal;
import java.util.regex.Pattern;

/**
 * The apostrophe that keeps exported text from being run as a formula, or changed by an import: {@code =A1} travels as
 * {@code '=A1}. Guarding and unguarding are exact inverses, also for text that has apostrophes of its own.
 */
public final class TextGuard {
    private static final char GUARD = '\'';
    private static final String FORMULA_STARTS = "=+-@";
    private static final Pattern DAMAGE = Pattern.compile(
            "\\d(?:[.,]\\d++)?[Ee]\\+\\d++|#(?:N/A|NV|REF!|BEZUG!|VALUE!|WERT!|NAME\\?|DIV/0!|NUM!|NULL!|##++)");

    private TextGuard() {}

    public static boolean isNeeded(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == GUARD) {
            start++;
        }
        if (start == text.length()) {
            return false;
        }
        char first = text.charAt(start);
        return FORMULA_STARTS.indexOf(first) >= 0
                || Padding.is(first)
                || endsInPadding(text)
                || looksDamaged(text.substring(start))
                || !Padding.plainSpaces(text).equals(text);
    }

    public static String guard(String text) {
        if (!isNeeded(text)) {
            return text;
        }
        return endsInPadding(text) ? GUARD + text + GUARD : GUARD + text;
    }

    public static boolean isGuarded(String cell) {
        return !cell.isEmpty() && cell.charAt(0) == GUARD && isNeeded(cell.substring(1));
    }

    /** The text of a cell that {@link #isGuarded} and has no padding around it. */
    public static String unguard(String cell) {
        return cell.substring(1, endsInPadding(cell) ? cell.length() - 1 : cell.length());
    }

    /** Whether it is what a spreadsheet leaves of a value that it lost: {@code 1.2E+11}, {@code #N/A}. */
    public static boolean looksDamaged(String text) {
        return (text.startsWith("#") || text.indexOf('+') > 0)
                && DAMAGE.matcher(text).matches();
    }

    /** The refusal of a name or code that a spreadsheet has changed for good. */
    public static Refusal damaged(String text) {
        return Refusal.invalid(
                "MANGLED_TEXT",
                text,
                "A spreadsheet has turned this into a number, a date or an error, and the original is lost. Format the column as text and enter it again.");
    }

    private static boolean endsInPadding(String text) {
        int last = text.length() - 1;
        while (last >= 0 && text.charAt(last) == GUARD) {
            last--;
        }
        return last >= 0 && Padding.is(text.charAt(last));
    }
}
