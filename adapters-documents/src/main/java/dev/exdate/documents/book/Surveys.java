package dev.exdate.documents.book;

import dev.exdate.documents.book.grid.CellType;
import dev.exdate.documents.book.grid.Grid;
import dev.exdate.documents.book.grid.Row;
import dev.exdate.documents.book.spelling.Survey;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Surveys a grid's numbers and dates when a cell first calls for it, and at most once. */
final class Surveys implements Survey.Source {
    private static final int FIRST_ROWS = 1000;

    private final Layout layout;
    private final Grid grid;
    private @Nullable Survey firstRows;
    private @Nullable Survey wholeFile;

    Surveys(Layout layout, Grid grid) {
        this.layout = layout;
        this.grid = grid;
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

    private Survey survey(long mostRows) {
        Survey survey = new Survey(grid.usualDecimalMark().orElse(null));
        try (Grid.Rows rows = grid.open()) {
            Header header = Header.find(layout, rows);
            Row row = new Row();
            for (long count = 0; count < mostRows && rows.next(row); count++) {
                for (Column column : header.columns()) {
                    int index = header.index(column);
                    if (row.type(index) == CellType.TEXT || row.type(index) == CellType.LITERAL) {
                        see(survey, column, row.text(index));
                    }
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return survey;
    }

    private static void see(Survey survey, Column column, String text) {
        switch (column.content()) {
            case DECIMAL -> survey.seeDecimal(text);
            case COUNT -> survey.seeCount(text);
            case DATE -> survey.seeDate(text);
            case KEY, CODE -> {}
        }
    }
}
