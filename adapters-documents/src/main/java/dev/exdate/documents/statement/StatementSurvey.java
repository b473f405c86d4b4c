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

import dev.exdate.documents.table.grid.Grid;
import dev.exdate.documents.table.spelling.Survey;
import dev.exdate.documents.table.spelling.Surveys;
import dev.exdate.domain.internal.statement.StatementColumn;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Shows a survey each number and date of a statement. */
record StatementSurvey(Grid grid, Function<Scan.Visitor, Scan> scans) implements Surveys.Reader {
    @Override
    public void read(Survey survey, long mostRows) throws IOException {
        scans.apply(cells -> {
                    see(
                            cells,
                            List.of(STRIKE, CONTRACT_SIZE, STANDARD_SIZE, SETTLEMENT_PRICE),
                            text -> survey.seeDecimal(CellParser.figure(text)));
                    see(cells, List.of(QUANTITY, LONG, SHORT), text -> survey.seeCount(CellParser.figure(text)));
                    see(cells, List.of(EXPIRY, DATE), survey::seeDate);
                    return cells.row.line() < mostRows;
                })
                .walk(grid);
    }

    private static void see(Cells cells, List<StatementColumn> columns, Consumer<String> survey) {
        for (StatementColumn column : columns) {
            if (!cells.text(column).isEmpty() && cells.type(column).isText()) {
                survey.accept(cells.text(column));
            }
        }
    }
}
