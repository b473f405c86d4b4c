package dev.exdate.documents.book.xlsx;

import dev.exdate.documents.book.grid.TextGuard;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Number format codes, such as {@code #,##0.00}. */
final class Formats {
    static final String GENERAL = "General";
    static final String TEXT = "@";
    /** Shows as {@link #TEXT} does, and marks text that an import must take to the letter. */
    static final String LITERAL = "\"\"@";

    static final String DATE = "yyyy\\-mm\\-dd";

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

    /** The format with all the decimals of a number that {@link #fits}. */
    static String fixed(BigDecimal number) {
        return FIXED.get(Math.max(0, number.scale()));
    }

    /** The code without its colours, conditions and fixed text. */
    static String placeholders(String code) {
        return NOT_A_PLACEHOLDER.matcher(code).replaceAll("");
    }
}
