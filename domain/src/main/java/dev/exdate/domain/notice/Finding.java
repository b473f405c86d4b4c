package dev.exdate.domain.notice;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a person should know about an action, or must settle before it is booked.
 *
 * @param code a stable name, such as {@code ORDINARY_DIVIDEND_NOT_STATED}
 * @param field the field whose amendment settles it, as a JSON path such as {@code terms.ordinaryDividend}
 * @param message what was found and what to supply
 */
public record Finding(
        String code, boolean blocking, @Nullable String field, String message) {
    public static final String ORDINARY_DIVIDEND_NOT_STATED = "ORDINARY_DIVIDEND_NOT_STATED";
    public static final String RATIO_DIRECTION_AMBIGUOUS = "RATIO_DIRECTION_AMBIGUOUS";
    public static final String TERMS_NOT_UNDERSTOOD = "TERMS_NOT_UNDERSTOOD";
    public static final String INCONSISTENT = "INCONSISTENT";
    public static final String PRODUCT_CODE_AMBIGUOUS = "PRODUCT_CODE_AMBIGUOUS";
    public static final String FORMULA_UNREADABLE = "FORMULA_UNREADABLE";

    public static final String RECONCILIATION_BREAK = "RECONCILIATION_BREAK";

    public static Finding blocking(String code, @Nullable String field, String message) {
        return new Finding(code, true, field, message);
    }

    public static Finding note(String code, @Nullable String field, String message) {
        return new Finding(code, false, field, message);
    }

    public static boolean anyBlocks(List<Finding> findings) {
        return findings.stream().anyMatch(Finding::blocking);
    }
}
