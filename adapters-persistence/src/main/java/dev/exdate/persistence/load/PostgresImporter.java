package dev.exdate.persistence.load;

import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.persistence.journal.Causes;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.LongSupplier;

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
    public Counts load(Request request, Source source, Stamp stamp) {
        sql.update("set local work_mem = '64MB'");
        LongSupplier cause = () -> causes.ofImport(request.asOf(), stamp);
        return new FirstPositions(sql, request)
                .load(source, cause)
                .orElseGet(() -> stageAndLoad(request, source, cause));
    }

    private Counts stageAndLoad(Request request, Source source, LongSupplier cause) {
        RowFaults faults = new RowFaults();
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
        List<String> warnings = loader.warnings();
        Counts counts = sql.first(
                        "select count(*) filter (where change = 'added'), count(*) filter (where change = 'changed'), count(*) filter (where change = 'removed') from delta",
                        row -> new Counts(rows, row.getLong(1), row.getLong(2), row.getLong(3), warnings))
                .orElseThrow();
        if (!request.dryRun()) {
            loader.write(cause);
            stage.refreshStatistics(loader.table(), counts);
        }
        sql.update("drop table staged, delta");
        return counts;
    }
}
