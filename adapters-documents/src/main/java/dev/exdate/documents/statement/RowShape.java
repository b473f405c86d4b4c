package dev.exdate.documents.statement;

import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.refusal.Refusal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that a row's cells lie under the headings that they seem to. */
final class RowShape {
    private RowShape() {}

    /** The row's fault, if it has one. A row that is {@code wanted} is looked at more closely. */
    static @Nullable Refusal check(Cells cells, boolean wanted) {
        Row row = cells.row;
        int width = cells.section.headings.size();
        if (row.ending() == Row.Ending.OPEN_QUOTE) {
            return fault("UNCLOSED_QUOTE", "A quote opens here and is never closed. Close it or remove it.");
        }
        if (row.ending() == Row.Ending.STRAY_QUOTE) {
            return fault(
                    "STRAY_QUOTE",
                    "Text follows a closing quote. Close each quoted cell, and double any quote inside it.");
        }
        if (row.firstFilled(width) >= 0) {
            return fault(
                    "TOO_MANY_CELLS",
                    "This row has more cells than the header's " + width
                            + ". Put quotes around a value that holds the separator, or give the column a heading.");
        }
        // Some programs leave out the empty cells at the end of a line. A lost cell then shows as a missing or
        // misplaced value.
        boolean cutShort = row.ending() != Row.Ending.SHEET
                && row.size() < width
                && (!wanted || row.ending() == Row.Ending.FILE_END || !mayBeEmpty(cells.section, row.size()));
        return cutShort
                ? fault(
                        "TOO_FEW_CELLS",
                        "This row has " + row.size() + " of the header's " + width
                                + " cells. Complete it, or check that the file was not cut off.")
                : null;
    }

    private static boolean mayBeEmpty(Section section, int from) {
        return Stream.of(
                        StatementColumn.ACCOUNT,
                        StatementColumn.CONTRACT_SIZE,
                        StatementColumn.CURRENCY,
                        StatementColumn.SETTLEMENT_PRICE,
                        StatementColumn.QUANTITY,
                        StatementColumn.SIDE)
                .allMatch(column -> section.index(column) < from);
    }

    private static Refusal fault(String code, String message) {
        return Refusal.invalid(code, null, message);
    }
}
