package dev.exdate.documents.book;

import static java.util.stream.Collectors.joining;

import dev.exdate.documents.table.grid.Grid;
import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The row that names a file's columns, and where each of them is. */
final class Header {
    private static final int MOST_ROWS_ABOVE = 100;
    private static final int ABSENT = -1;

    private final Layout layout;
    private final long line;
    private final int width;
    private final int[] indexes = new int[Column.values().length];
    private final Set<Column> present = EnumSet.noneOf(Column.class);
    private final Set<Column> repeated = EnumSet.noneOf(Column.class);

    @SuppressWarnings("EnumOrdinal") // an array, since every cell is looked up here
    private Header(Layout layout, Row row) {
        this.layout = layout;
        line = row.line();
        Arrays.fill(indexes, ABSENT);
        int named = 0;
        for (int index = row.firstFilled(0); index >= 0; index = row.firstFilled(index + 1)) {
            named = index + 1;
            Column column = layout.column(row.text(index)).orElse(null);
            if (column != null) {
                indexes[column.ordinal()] = index;
                (present.contains(column) ? repeated : present).add(column);
            }
        }
        width = named;
    }

    /** Reads past any title to the first complete header. Failing that, returns the row that comes closest. */
    static Header find(Layout layout, Grid.Rows rows) throws IOException {
        Row row = new Row();
        Header best = new Header(layout, row);
        int seen = 0;
        while (seen <= MOST_ROWS_ABOVE && rows.next(row)) {
            if (!row.isEmpty()) {
                seen++;
                Header candidate = new Header(layout, row);
                if (candidate.isComplete()) {
                    return candidate;
                }
                best = candidate.columnCount() > best.columnCount() ? candidate : best;
            }
        }
        return best;
    }

    boolean isComplete() {
        return layout.missing(present).isEmpty();
    }

    int columnCount() {
        return present.size();
    }

    /** Returns this header, or refuses the file if rows cannot be read under it. */
    Header checked() {
        String expected =
                "A file of " + layout.kind().label() + " has the columns " + String.join(", ", layout.labels()) + ".";
        if (present.isEmpty()) {
            throw Refusal.of(
                    Refusal.Kind.INVALID, "NO_HEADER", "No row names the columns. Add a header row. " + expected);
        }
        List<Column> missing = layout.missing(present);
        if (!missing.isEmpty()) {
            throw refusal(
                    "MISSING_COLUMN",
                    missing,
                    "The header lacks %s. Add what is missing, or check the kind of file. " + expected);
        }
        if (!repeated.isEmpty()) {
            throw refusal(
                    "DUPLICATE_COLUMN",
                    List.copyOf(repeated),
                    "The header has %s more than once. Keep one column of each name.");
        }
        return this;
    }

    long line() {
        return line;
    }

    Layout layout() {
        return layout;
    }

    Set<Column> columns() {
        return present;
    }

    /** The cells up to the last one with a heading. */
    int width() {
        return width;
    }

    /** Where a column is; negative if the file has none such. */
    @SuppressWarnings("EnumOrdinal")
    int index(Column column) {
        return indexes[column.ordinal()];
    }

    Optional<Column> columnAt(int index) {
        return present.stream().filter(column -> index(column) == index).findFirst();
    }

    private Refusal refusal(String code, List<Column> columns, String message) {
        String names = columns.stream().map(Column::label).collect(joining(", "));
        return Refusal.of(
                Refusal.Kind.INVALID,
                new Fault(code, columns.get(0).label(), line, null, message.replace("%s", names)));
    }
}
