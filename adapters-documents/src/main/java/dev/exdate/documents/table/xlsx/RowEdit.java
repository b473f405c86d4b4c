package dev.exdate.documents.table.xlsx;

import dev.exdate.documents.table.grid.Row;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says what becomes of each row when a workbook is copied. */
@FunctionalInterface
public interface RowEdit {
    /**
     * Null copies the row unchanged. Otherwise it is written once for each element, with the cells at those indexes
     * replaced. A plain decimal in place of a number is a number, the empty text empties the cell, and anything else is
     * text. So is a decimal with more digits than a spreadsheet keeps.
     */
    @Nullable
    List<Map<Integer, String>> rowsFor(Sheet sheet, Row row);
}
