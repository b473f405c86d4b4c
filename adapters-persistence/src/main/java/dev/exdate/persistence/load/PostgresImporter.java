package dev.exdate.persistence.load;

import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.book.BookFileReader;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.persistence.journal.Causes;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.util.function.Consumer;

/** Picks the loader for a kind of file, and takes it through an import. */
@Singleton
class PostgresImporter implements BookImporter {
    private final Sql sql;
    private final Causes causes;

    PostgresImporter(Sql sql, Causes causes) {
        this.sql = sql;
        this.causes = causes;
    }

    @Override
    public Counts load(Request request, Consumer<BookFileReader.RowSink> source, RowFaults faults, Stamp stamp) {
        Stage stage = new Stage(sql, request, faults);
        Loader loader = switch (request.kind()) {
            case CONTRACTS -> new ContractLoader(stage);
            case POSITIONS -> new PositionLoader(stage);
            case ORDERS -> new OrderLoader(stage);
            case SETTLEMENTS, CLOSES, DIVIDENDS -> new PriceLoader(stage);
        };
        long rows = stage.fill(loader, source);
        if (rows == 0
                && faults.list().isEmpty()
                && request.mode() == Mode.REPLACE
                && request.kind() != BookKind.ORDERS) {
            throw Refusal.invalid(
                    "EMPTY_SNAPSHOT",
                    null,
                    "The file has no rows, and replacing with it would remove everything. Check that it is the right file.");
        }
        loader.check();
        faults.refuseIfAny();
        Counts counts = sql.first(
                        "select count(*) filter (where change = 'added'), count(*) filter (where change = 'changed'), count(*) filter (where change = 'removed') from delta",
                        row -> new Counts(rows, row.getLong(1), row.getLong(2), row.getLong(3)))
                .orElseThrow();
        if (!request.dryRun()) {
            loader.write(() -> causes.ofImport(request.asOf(), stamp));
            stage.refreshStatistics(loader.table(), counts);
        }
        sql.update("drop table staged cascade");
        sql.update("drop table if exists delta");
        return counts;
    }
}
