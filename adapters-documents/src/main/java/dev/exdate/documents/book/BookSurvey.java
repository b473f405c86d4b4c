package dev.exdate.documents.book;

import dev.exdate.documents.table.grid.Grid;
import dev.exdate.documents.table.grid.Row;
import dev.exdate.documents.table.spelling.Survey;
import dev.exdate.documents.table.spelling.Surveys;
import java.io.IOException;

/** Shows a survey each number and date of a book file. */
record BookSurvey(Layout layout, Grid grid) implements Surveys.Reader {
    @Override
    public void read(Survey survey, long mostRows) throws IOException {
        try (Grid.Rows rows = grid.open()) {
            Header header = Header.find(layout, rows);
            Row row = new Row();
            for (long count = 0; count < mostRows && rows.next(row); count++) {
                for (Column column : header.columns()) {
                    int index = header.index(column);
                    if (row.type(index).isText()) {
                        see(survey, column, row.text(index));
                    }
                }
            }
        }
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
