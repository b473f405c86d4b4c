package dev.exdate.documents.table.xlsx;

import dev.exdate.documents.table.grid.TextGuard;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Number format codes, such as {@code #,##0.00}. */
final class Formats {
    static final String GENERAL = "General";
    static final String TEXT = "@";
    /** Shows as {@link #TEXT} does, and marks text that an import must take to the letter. */
    static final String LITERAL = "\"\"@";

    static final String DATE = "yyyy\\-mm\\-dd";

    static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    /** General rounds a number to this many characters. */
    private static final int GENERAL_WIDTH = 11;

    private static final Pattern DECIMALS = Pattern.compile("[^.,Ee/]*+(?:,[#0?]++)*+(?:\\.([#0?]*+))?[^.,Ee/]*+");
    private static final Pattern ELAPSED = Pattern.compile("\\[[hmsHMS]++]");
    private static final int MOST_DECIMALS = 20;
    private static final List<String> FIXED = IntStream.rangeClosed(0, MOST_DECIMALS)
            .mapToObj(decimals -> decimals == 0 ? "0" : "0." + "0".repeat(decimals))
            .toList();
    private static final Pattern NOT_A_PLACEHOLDER =
            Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].|(?i:general|standard)");

    private Formats() {}

    static String ofText(String text) {
        return TextGuard.isNeeded(text) ? LITERAL : TEXT;
    }

    /** Whether a number cell keeps and shows all the digits. */
    static boolean fits(BigDecimal number) {
        return number.precision() <= SheetRows.FAITHFUL.getPrecision() && number.scale() <= MOST_DECIMALS;
    }

    /** Whether a date cell can hold the day. Excel's calendar is wrong in 1900. */
    static boolean fits(LocalDate day) {
        return day.getYear() > 1900 && day.getYear() <= 9999;
    }

    /** The format with all the decimals of a number that {@link #fits}. */
    static String fixed(BigDecimal number) {
        return FIXED.get(Math.max(0, number.scale()));
    }

    /** The code if it shows all the decimals of the number, and otherwise one that does. */
    static String showing(BigDecimal number, String code) {
        BigDecimal digits = number.stripTrailingZeros();
        String placeholders = placeholders(code);
        String[] sections = placeholders.split(";", -1);
        String section = sections[number.signum() < 0 && sections.length > 1 ? 1 : 0];
        Matcher shown = DECIMALS.matcher(section);
        boolean enough;
        if (section.isEmpty() || section.equals(TEXT)) {
            enough = digits.toPlainString().length() <= GENERAL_WIDTH;
        } else if (shown.matches()) {
            int decimals = shown.group(1) == null ? 0 : shown.group(1).length();
            enough = digits.scale() <= decimals + (section.contains("%") ? 2 : 0);
        } else {
            // Fractions, exponents and thousands round in ways of their own.
            enough = false;
        }
        return enough ? code : (section.contains("#,#") ? "#,##" : "") + fixed(digits);
    }

    static boolean isDuration(String code) {
        return ELAPSED.matcher(code).find();
    }

    /** The code of a format that files give by number only. fastexcel can write only codes. */
    static String builtIn(int id, String otherwise) {
        return switch (id) {
            case 1 -> "0";
            case 2 -> "0.00";
            case 3, 5, 6, 37, 38, 41, 42 -> "#,##0";
            case 4, 7, 8, 39, 40, 43, 44 -> "#,##0.00";
            case 9 -> "0%";
            case 10 -> "0.00%";
            case 11, 48 -> "0.00E+00";
            case 12, 13 -> "# ??/??";
            case 18, 20 -> "h:mm";
            case 19, 21 -> "h:mm:ss";
            case 22 -> DATE + " h:mm";
            case 45, 47 -> "mm:ss";
            case 46 -> "[h]:mm:ss";
            case 49 -> TEXT;
            default -> otherwise;
        };
    }

    /** The code without its colours, conditions and fixed text. */
    static String placeholders(String code) {
        return NOT_A_PLACEHOLDER.matcher(code).replaceAll("");
    }
}
