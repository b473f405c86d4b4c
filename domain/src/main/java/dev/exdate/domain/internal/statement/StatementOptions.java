package dev.exdate.domain.internal.statement;

import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.contract.ProductCode;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to read a statement.
 *
 * @param account for rows that name none
 * @param date the day to read, where a file has several
 * @param productCodes the exchange's code for each name that the file has in its place
 */
public record StatementOptions(
        FileOptions file,
        ColumnMapping columns,
        @Nullable String account,
        @Nullable LocalDate date,
        Map<String, ProductCode> productCodes) {
    public static final StatementOptions NONE =
            new StatementOptions(FileOptions.NONE, ColumnMapping.NONE, null, null, Map.of());
}
