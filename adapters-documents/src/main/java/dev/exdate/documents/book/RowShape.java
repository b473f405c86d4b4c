package dev.exdate.documents.book;

import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.refusal.Fault;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks that a row's cells lie under the headings that they seem to, before any value is believed. */
final class RowShape {
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private final Header header;
    private final boolean commaSeparated;
    private boolean lastCellMayBeEmpty;
    private int narrowest = Integer.MAX_VALUE;

    RowShape(Header header, boolean commaSeparated) {
        this.header = header;
        this.commaSeparated = commaSeparated;
    }

    /** The row's fault, if it has one. Rows come in their order: earlier ones show what is usual in the file. */
    @Nullable
    Fault check(Row row) {
        if (row.ending() == Row.Ending.OPEN_QUOTE) {
            return fault(
                    row,
                    row.size() - 1,
                    "UNCLOSED_QUOTE",
                    "A quote opens here and is never closed. Close it or remove it.");
        }
        if (row.ending() == Row.Ending.STRAY_QUOTE) {
            return Fault.of(
                            "STRAY_QUOTE",
                            "Text follows a closing quote. Close each quoted cell, and double any quote inside it.")
                    .onLine(row.line());
        }
        int surplus = row.firstFilled(header.width());
        if (surplus >= 0) {
            return fault(
                    row,
                    surplus,
                    "TOO_MANY_CELLS",
                    "Cell " + (surplus + 1) + " is filled, but the header has " + header.width()
                            + " columns. Put quotes around a value that holds the separator, or give the column a heading.");
        }
        return row.ending() == Row.Ending.SHEET ? null : checkLine(row);
    }

    private @Nullable Fault checkLine(Row row) {
        for (int index = row.size(); index < header.width(); index++) {
            if (!mayStopBefore(index)) {
                return fault(
                        row,
                        index,
                        "TOO_FEW_CELLS",
                        "This row has " + row.size() + " of the header's " + header.width()
                                + " cells. Complete it, or check that the file was not cut off.");
            }
        }
        int last = header.width() - 1;
        if (!lastCellMayBeEmpty
                && row.size() == header.width()
                && row.text(last).isEmpty()) {
            if (row.ending() == Row.Ending.FILE_END && header.columnAt(last).isPresent() && !mayStopBefore(last)) {
                return fault(
                        row,
                        last,
                        "TRUNCATED_ROW",
                        "The file stops where this value should be, so it may be cut off. "
                                + "Supply the value, or end the line if it is meant to be empty.");
            }
            lastCellMayBeEmpty = true;
        }
        narrowest = Math.min(narrowest, Math.max(row.size(), header.width()));
        return commaSeparated && row.size() > narrowest ? splitNumber(row) : null;
    }

    // In A,S,1,250, an unquoted 1,250 has pushed an empty cell off the end, where it passes for a trailing separator.
    private @Nullable Fault splitNumber(Row row) {
        for (Column column : header.columns()) {
            int index = header.index(column);
            String joined = row.raw(index) + "," + row.raw(index + 1);
            boolean numeric = column.content() == Column.Content.COUNT || column.content() == Column.Content.DECIMAL;
            if (numeric && THOUSANDS.matcher(joined).matches()) {
                return fault(
                        row,
                        index,
                        "TOO_MANY_CELLS",
                        "This row has more cells than those above, so " + joined
                                + " may be one number. Put quotes around it, or remove the last separator.");
            }
        }
        return null;
    }

    private boolean mayStopBefore(int index) {
        return header.columnAt(index).filter(header.layout()::mayStopBefore).isPresent();
    }

    private Fault fault(Row row, int index, String code, String message) {
        String value = row.text(index);
        return new Fault(
                code,
                header.columnAt(index).map(Column::label).orElse(null),
                row.line(),
                value.isEmpty() ? null : value,
                message);
    }
}
