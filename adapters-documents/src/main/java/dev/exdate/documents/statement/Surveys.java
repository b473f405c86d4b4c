package dev.exdate.documents.statement;

import static dev.exdate.domain.internal.statement.StatementColumn.CONTRACT_SIZE;
import static dev.exdate.domain.internal.statement.StatementColumn.DATE;
import static dev.exdate.domain.internal.statement.StatementColumn.EXPIRY;
import static dev.exdate.domain.internal.statement.StatementColumn.LONG;
import static dev.exdate.domain.internal.statement.StatementColumn.QUANTITY;
import static dev.exdate.domain.internal.statement.StatementColumn.SETTLEMENT_PRICE;
import static dev.exdate.domain.internal.statement.StatementColumn.SHORT;
import static dev.exdate.domain.internal.statement.StatementColumn.STANDARD_SIZE;
import static dev.exdate.domain.internal.statement.StatementColumn.STRIKE;

import dev.exdate.documents.book.grid.CellType;
import dev.exdate.documents.book.grid.Grid;
import dev.exdate.documents.book.spelling.Survey;
import dev.exdate.domain.internal.statement.StatementColumn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a statement again for what its numbers and dates prove, when a cell with two readings first calls for it. */
final class Surveys implements Survey.Source {
    private static final int FIRST_ROWS = 1000;

    private final Grid grid;
    private final Function<Scan.Visitor, Scan> scans;
    private @Nullable Survey firstRows;
    private @Nullable Survey wholeFile;

    Surveys(Grid grid, Function<Scan.Visitor, Scan> scans) {
        this.grid = grid;
        this.scans = scans;
    }

    @Override
    public Survey firstRows() {
        if (firstRows == null) {
            firstRows = survey(FIRST_ROWS);
        }
        return firstRows;
    }

    @Override
    public Survey wholeFile() {
        if (wholeFile == null) {
            wholeFile = survey(Long.MAX_VALUE);
        }
        return wholeFile;
    }

    private Survey survey(long lastLine) {
        Survey survey = new Survey(grid.usualDecimalMark().orElse(null));
        try {
            scans.apply(cells -> {
                        see(
                                cells,
                                List.of(STRIKE, CONTRACT_SIZE, STANDARD_SIZE, SETTLEMENT_PRICE),
                                text -> survey.seeDecimal(Spellings.figure(text)));
                        see(cells, List.of(QUANTITY, LONG, SHORT), text -> survey.seeCount(Spellings.figure(text)));
                        see(cells, List.of(EXPIRY, DATE), survey::seeDate);
                        return cells.row.line() < lastLine;
                    })
                    .walk(grid);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return survey;
    }

    private static void see(Cells cells, List<StatementColumn> columns, Consumer<String> survey) {
        for (StatementColumn column : columns) {
            if (!cells.text(column).isEmpty()
                    && (cells.type(column) == CellType.TEXT || cells.type(column) == CellType.LITERAL)) {
                survey.accept(cells.text(column));
            }
        }
    }
}
