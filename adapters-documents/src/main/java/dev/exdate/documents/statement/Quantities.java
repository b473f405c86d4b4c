package dev.exdate.documents.statement;

import static dev.exdate.domain.internal.statement.StatementColumn.LONG;
import static dev.exdate.domain.internal.statement.StatementColumn.QUANTITY;
import static dev.exdate.domain.internal.statement.StatementColumn.SHORT;
import static dev.exdate.domain.internal.statement.StatementColumn.SIDE;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.internal.statement.StatementColumn;
import org.jspecify.annotations.Nullable;

/** A row's long and short contracts: from two columns, a signed quantity, or a side and a quantity. */
record Quantities(long longs, long shorts) {
    static Quantities of(Cells cells, CellParser parser) {
        if (cells.section.hasBothSides()) {
            Long longs = count(cells, LONG, parser);
            Long shorts = count(cells, SHORT, parser);
            if (longs != null && longs < 0) {
                throw cells.fault(
                        LONG, "INVALID_QUANTITY", "A long quantity cannot be negative. Move it to the short column.");
            }
            if (longs != null || shorts != null || !cells.section.has(QUANTITY)) {
                return new Quantities(needed(cells, LONG, longs, shorts), Math.abs(requireNonNullElse(shorts, 0L)));
            }
        }
        long quantity = needed(cells, QUANTITY, count(cells, QUANTITY, parser), null);
        // A lone minus is a side here, and no placeholder.
        boolean minus = cells.section.has(SIDE)
                && cells.row.text(cells.section.index(SIDE)).equals("-");
        Boolean sold = minus ? Boolean.TRUE : cells.read(SIDE, (text, type) -> Words.isSold(CellParser.plain(text)));
        if (quantity < 0 && Boolean.FALSE.equals(sold)) {
            throw cells.fault(
                    SIDE,
                    "INCONSISTENT",
                    "The side is long, but the quantity is negative. Correct the one that is wrong.");
        }
        if (quantity > 0 && sold == null && cells.section.has(SIDE)) {
            throw cells.fault(SIDE, "REQUIRED", "The side is missing. Write Long or Short.");
        }
        return quantity < 0 || Boolean.TRUE.equals(sold)
                ? new Quantities(0, Math.abs(quantity))
                : new Quantities(quantity, 0);
    }

    private static @Nullable Long count(Cells cells, StatementColumn column, CellParser parser) {
        Long count = cells.read(column, parser::count);
        if (count != null && Math.abs(count) > BookRow.MOST_CONTRACTS) {
            throw cells.fault(
                    column,
                    "INVALID_QUANTITY",
                    count + " is out of range. Give at most " + BookRow.MOST_CONTRACTS + " contracts.");
        }
        return count;
    }

    private static long needed(Cells cells, StatementColumn column, @Nullable Long count, @Nullable Long otherSide) {
        if (count == null && otherSide == null) {
            throw cells.fault(column, "REQUIRED", "The quantity is missing. Fill it in; 0 if there is no position.");
        }
        return requireNonNullElse(count, 0L);
    }
}
