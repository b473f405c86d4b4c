package dev.exdate.domain.book;

import org.jspecify.annotations.Nullable;

/**
 * What settles a file that could be read in two ways. Absent, the file itself must settle it.
 *
 * @param dateOrder how {@code 03/04/2016} is read
 * @param decimalMark how {@code 1,000} is read
 * @param sheet the worksheet to read, where several could be meant
 */
public record FileOptions(
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable String sheet) {
    public static final FileOptions NONE = new FileOptions(null, null, null);

    /** Day first or month first. */
    public enum DateOrder {
        DMY,
        MDY
    }

    /** The character before the decimals. */
    public enum DecimalMark {
        POINT,
        COMMA
    }
}
