package dev.exdate.documents.statement;

import static dev.exdate.domain.internal.statement.StatementColumn.LEVEL_OF_DETAIL;
import static dev.exdate.domain.internal.statement.StatementColumn.LONG;
import static dev.exdate.domain.internal.statement.StatementColumn.QUANTITY;
import static dev.exdate.domain.internal.statement.StatementColumn.SHORT;

import dev.exdate.documents.table.grid.Grid;
import dev.exdate.documents.table.grid.Row;
import java.io.IOException;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Walks a file from top to bottom, and tells the rows of positions from headers, titles and other sections. */
final class Scan {
    static final String MISSING_COLUMN = "MISSING_COLUMN";
    private static final int NARROWEST_TABLE = 3;
    private static final int PROGRESS_LINES = 50_000;

    /** Which tables are read. */
    enum Mode {
        POSITIONS,
        /** For a file that has nothing else: positions listed trade by trade. */
        OPEN_TRADES,
        CONTRACTS
    }

    /** Takes each line that is not empty, by what it is. */
    interface Visitor {
        /** Returns false to end the scan. */
        boolean row(Cells cells);

        default void header(Section section, boolean read) {}

        default void title(Row row, String text) {}

        /** A line of a table that is not read; {@code headed} unless no header stands above it. */
        default void elsewhere(Row row, boolean headed) {}
    }

    private final Headings headings;
    private final Instruments instruments;
    private final Mode mode;
    private final Visitor visitor;
    private final Row row = new Row();
    private @Nullable Cells table;
    private @Nullable Section other;
    private boolean otherTitle;

    Scan(Headings headings, Instruments instruments, Mode mode, Visitor visitor) {
        this.headings = headings;
        this.instruments = instruments;
        this.mode = mode;
        this.visitor = visitor;
    }

    void walk(Grid grid) throws IOException {
        walk(grid, lines -> {});
    }

    void walk(Grid grid, LongConsumer progress) throws IOException {
        try (Grid.Rows rows = grid.open()) {
            boolean more = true;
            while (more && rows.next(row)) {
                if (row.line() % PROGRESS_LINES == 0) {
                    progress.accept(row.line());
                }
                more = row.isEmpty() || (instruments == Instruments.NONE ? see() : seeActivity());
            }
        }
    }

    private boolean see() {
        // A Flex query can mark where each of its sections begins, and only POST has the positions.
        if (row.raw(0).equals("BOS")) {
            otherTitle = !row.text(1).equals("POST");
            visitor.title(row, "");
            return true;
        }
        Cells cells = table;
        boolean wellFormed = row.ending() != Row.Ending.OPEN_QUOTE;
        boolean counted = cells != null && hasQuantity(cells.section);
        if (cells != null) {
            cells.next(counted);
        }
        if (cells != null && (!wellFormed || (other == null && !otherTitle && counted))) {
            return visitor.row(cells);
        }
        int filled = 0;
        boolean figures = false;
        for (int index = row.firstFilled(0); index >= 0; index = row.firstFilled(index + 1)) {
            filled++;
            figures |= Titles.isFigure(row.text(index));
        }
        Section header = figures || filled < 2 ? null : new Section(row, headings);
        if (header != null && (isTable(header) || isOtherHeader(header, filled))) {
            open(header, !otherTitle);
        } else if (filled < NARROWEST_TABLE
                && (cells == null || filled == 1 || mode != Mode.CONTRACTS || other != null)) {
            title();
        } else if (cells != null
                && !otherTitle
                && (other == null || (!isTable(other) && row.firstFilled(other.headings.size()) >= 0))) {
            // What is wider than the words above it is not theirs, so they were a section's title and no header.
            other = null;
            return visitor.row(cells);
        } else {
            visitor.elsewhere(row, other != null || otherTitle);
        }
        return true;
    }

    private boolean seeActivity() {
        if (Instruments.isHeader(row)) {
            table = null;
            open(new Section(row, headings), Instruments.isOfPositions(row));
        } else if (table != null && Instruments.isData(row) && Instruments.isOfPositions(row)) {
            return visitor.row(table);
        } else {
            visitor.title(row, row.firstFilled(4) < 0 ? Titles.of(row) : "");
        }
        return true;
    }

    private void title() {
        String text = Titles.of(row);
        otherTitle = Titles.opensOtherSection(text)
                || (otherTitle && !Headings.normalise(text).contains("position"));
        visitor.title(row, text);
    }

    private void open(Section header, boolean mayBeRead) {
        boolean read = mayBeRead
                && isTable(header)
                && (mode != Mode.POSITIONS || !header.listsTrades || namesOpeningTrades(header));
        table = read ? new Cells(row, header, instruments) : table;
        other = read ? null : header;
        otherTitle = false;
        visitor.header(header, read);
    }

    // A lot's row may name the trade that opened it.
    private static boolean namesOpeningTrades(Section header) {
        return header.has(LEVEL_OF_DETAIL) && header.headings.contains("MarkPrice");
    }

    private boolean isTable(Section header) {
        return header.namesProducts() && (mode == Mode.CONTRACTS ? header.known() > 1 : header.hasQuantities());
    }

    private boolean isOtherHeader(Section header, int filled) {
        boolean labels = header.headings.stream().anyMatch(heading -> heading.endsWith(":"));
        return filled >= NARROWEST_TABLE && !labels && (table == null || header.known() > 1);
    }

    private boolean hasQuantity(Section section) {
        return Titles.isFigure(section.text(row, QUANTITY))
                || Titles.isFigure(section.text(row, LONG))
                || Titles.isFigure(section.text(row, SHORT));
    }
}
