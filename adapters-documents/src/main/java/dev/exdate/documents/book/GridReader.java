package dev.exdate.documents.book;

import dev.exdate.documents.table.grid.Grid;
import dev.exdate.documents.table.grid.Row;
import dev.exdate.documents.table.spelling.DateSpelling;
import dev.exdate.documents.table.spelling.NumberSpelling;
import dev.exdate.documents.table.spelling.Surveys;
import dev.exdate.domain.book.BookFileReader;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.book.FileOptions.DecimalMark;
import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.refusal.Fault;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Reads the rows under a grid's header into a sink, and their faults into a list. */
record GridReader(Layout layout, FileOptions options, BookFileReader.RowSink sink, RowFaults faults) {
    /** Lines are counted on from {@code linesBefore}, where the grid continues another. */
    void read(Grid grid, long linesBefore) throws IOException {
        try (Grid.Rows rows = grid.open()) {
            Header header = Header.find(layout, rows).checked();
            boolean commaSeparated = grid.usualDecimalMark().equals(Optional.of(DecimalMark.POINT));
            Surveys surveys = new Surveys(grid, new BookSurvey(layout, grid));
            Row row = new Row();
            RowValues values = new RowValues(
                    header,
                    row,
                    new NumberSpelling(options.decimalMark(), commaSeparated, surveys),
                    new DateSpelling(options.dateOrder(), grid.countsFrom1904(), surveys));
            RowShape shape = new RowShape(header, commaSeparated);
            RowParser parser = new RowParser(layout.kind(), values);
            checkTitle(grid, header, row, () -> isBookRow(parser, values), linesBefore);
            Consumer<Fault> report = fault -> faults.add(fault.onLine(linesBefore + row.line()));
            while (!faults.isFull() && rows.next(row)) {
                if (row.isEmpty()) {
                    continue;
                }
                Fault shapeFault = shape.check(row);
                BookRow parsed = shapeFault == null ? parser.parse() : null;
                if (parsed != null) {
                    sink.accept(linesBefore + row.line(), parsed);
                } else if (shapeFault != null) {
                    report.accept(shapeFault);
                } else {
                    values.report(report);
                }
            }
        }
    }

    // Sorting a file can move its header down. The rows above it must not pass for a title and vanish.
    private void checkTitle(Grid grid, Header header, Row row, BooleanSupplier isBookRow, long linesBefore)
            throws IOException {
        if (header.line() == 1) {
            return;
        }
        try (Grid.Rows title = grid.open()) {
            while (title.next(row) && row.line() < header.line()) {
                if (!row.isEmpty() && isBookRow.getAsBoolean()) {
                    faults.add(Fault.of(
                                    "ROW_ABOVE_HEADER",
                                    "This row stands above the header on line " + header.line()
                                            + ". Move the header to the top.")
                            .onLine(linesBefore + row.line()));
                }
            }
        }
    }

    private static boolean isBookRow(RowParser parser, RowValues values) {
        boolean parses = parser.parse() != null;
        values.report(ofATitle -> {});
        return parses;
    }
}
