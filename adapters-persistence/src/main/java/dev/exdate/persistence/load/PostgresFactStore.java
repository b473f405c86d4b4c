package dev.exdate.persistence.load;

import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.DatedPositions;
import dev.exdate.domain.internal.book.FactStore;
import dev.exdate.domain.internal.book.Origin;
import dev.exdate.domain.internal.book.PositionRows;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.facts.SeriesMerger;
import dev.exdate.persistence.facts.SeriesReader;
import dev.exdate.persistence.journal.Causes;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes each kind of file through its import. */
@Singleton
class PostgresFactStore implements FactStore {
    private static final int MANY_ROWS = 1_000;

    private final Sql sql;
    private final Causes causes;
    private final SeriesReader reader;

    PostgresFactStore(Sql sql, Causes causes, SeriesReader reader) {
        this.sql = sql;
        this.causes = causes;
        this.reader = reader;
    }

    @Override
    public Taken load(
            BookImporter.Request request, BookImporter.Source source, @Nullable String fileName, Stamp stamp) {
        sql.update("set local work_mem = '64MB'");
        Tally tally = new Tally();
        BookKind kind = request.kind();
        boolean ofPrices = kind != BookKind.CONTRACTS && kind != BookKind.POSITIONS && kind != BookKind.ORDERS;
        Causes.File file = new Causes.File(
                kind.name(),
                DatedPositions.NO_SOURCE,
                fileName,
                ofPrices ? null : request.asOf(),
                request.mode() == BookImporter.Mode.REPLACE,
                stamp);
        Stage stage = new Stage(sql, reader, request, tally);
        tally.earliest = file.day();
        switch (kind) {
            case CONTRACTS -> new ContractLoader(sql, reader, tally, file, causes.ofImport(file)).load(source);
            case POSITIONS -> loadPositions(source, file, tally);
            case ORDERS -> stage.load(new OrderLoader(stage), source, () -> causes.ofImport(file));
            case SETTLEMENTS, CLOSES, DIVIDENDS ->
                stage.load(new PriceLoader(stage), source, () -> causes.ofImport(file));
        }
        tally.faults.refuseIfAny();
        if (tally.rows == 0 && file.whole() && kind != BookKind.ORDERS) {
            throw Refusal.invalid(
                    "EMPTY_SNAPSHOT",
                    null,
                    "The file has no rows, and replacing with it would remove everything. Check that it is the right file.");
        }
        return taken(
                tally,
                kind == BookKind.POSITIONS && file.day() != null ? file.source() : null,
                kind == BookKind.CONTRACTS && file.day() != null);
    }

    @Override
    public Taken take(Statement statement, @Nullable String fileName, Stamp stamp) {
        Tally tally = new Tally();
        Causes.File file = new Causes.File("STATEMENT", statement.source(), fileName, statement.day(), true, stamp);
        PositionReader before = new PositionReader(sql);
        Origin origin = causes.ofImport(file);
        ContractIntake contracts = new ContractIntake(sql, tally, origin);
        statement.contracts().forEach(listed -> contracts.add(listed.history(), listed.fact()));
        contracts.finish(origin.cause().id());
        PriceLoader.ofStatement(sql, statement.prices(), origin, tally);
        new PositionIntake(sql, reader, tally, file, before, origin)
                .take(
                        statement.rows(),
                        statement.seriesOfRow(),
                        (series, rows) -> statement.sum().apply(rows));
        tally.rows = statement.rows().size();
        tally.earliest = statement.day();
        return taken(tally, statement.source(), true);
    }

    @Override
    public void retake(DatedBook.Listed earlier, Set<Isin> shares, Statement statement, Stamp stamp) {
        Tally tally = new Tally();
        Causes.File file = new Causes.File(
                "RETAKE", statement.source(), causes.origin(earlier.cause()).fileName(), statement.day(), true, stamp);
        Origin origin = causes.ofImport(file);
        sql.update("delete from listed_series where cause_id = ? and isin = any(?)", earlier.cause(), shares);
        ContractIntake contracts = new ContractIntake(sql, tally, origin);
        statement.contracts().forEach(listed -> contracts.add(listed.history(), listed.fact()));
        contracts.finish(earlier.cause());
        PriceLoader.withdraw(sql, earlier.series(), origin);
        PriceLoader.ofStatement(sql, statement.prices(), origin, tally);
        new PositionIntake(sql, reader, tally, file, new PositionReader(sql), origin)
                .retake(
                        earlier.series(),
                        statement.rows(),
                        statement.seriesOfRow(),
                        (series, rows) -> statement.sum().apply(rows));
    }

    @Override
    public void join(List<SeriesChange> changes, LocalDate exDay) {
        new SeriesMerger(sql, reader).join(changes, exDay);
    }

    @Override
    public <T> T trial(Supplier<T> work) {
        sql.update("savepoint trial");
        T result = work.get();
        sql.update("rollback to trial");
        return result;
    }

    private void loadPositions(BookImporter.Source source, Causes.File file, Tally tally) {
        try (PositionRows rows = new PositionRows()) {
            RowNames names = new RowNames(sql);
            source.read(
                    (line, row) -> {
                        BookRow.Position position = (BookRow.Position) row;
                        rows.add(new PositionRows.Row(
                                names.number(names.meant(position.series(), file.day()), file.day()),
                                position.account(),
                                position.longs(),
                                position.shorts(),
                                line,
                                false,
                                0));
                    },
                    tally.faults);
            tally.rows = rows.size();
            names.resolve(sql, reader, file.day() != null);
            if (!names.faults().isEmpty()) {
                rows.each(
                        names.faults()::containsKey,
                        row -> tally.faults.add(
                                Objects.requireNonNull(names.faults().get(row.name()))
                                        .onLine(row.line())));
            }
            if (rows.size() > 0) {
                PositionReader before = new PositionReader(sql);
                Origin origin = causes.ofImport(file);
                ContractIntake.list(sql, origin.cause().id(), origin.dated() ? names.byStrike() : Map.of());
                new PositionIntake(sql, reader, tally, file, before, origin)
                        .take(rows, names::series, (series, own) -> {
                            for (PositionRows.Row again : own.subList(1, own.size())) {
                                String key = Fault.shorten(series + ", " + again.account());
                                tally.refuse(
                                        "DUPLICATE_ROW",
                                        null,
                                        again.line(),
                                        key,
                                        "Line " + own.get(0).line() + " is also a row for " + key
                                                + ". Keep only one of the two rows.");
                            }
                            return Optional.of(own.get(0));
                        });
            }
        }
    }

    private Taken taken(Tally tally, @Nullable String positionsOf, boolean hasContracts) {
        // The planner would otherwise take a table that has just grown for a small one, until autovacuum comes round.
        if (tally.added > MANY_ROWS) {
            sql.list(
                            "select relname from pg_class where relnamespace = current_schema()::regnamespace and relname = any(?) and pg_relation_size(oid) > 2 * greatest(relpages, 8) * 8192::bigint",
                            row -> row.getString(1),
                            List.of(
                                    "contract_journal",
                                    "series_name",
                                    "position_period",
                                    "account_series",
                                    "order_fact",
                                    "settlement",
                                    "share_close",
                                    "dividend"))
                    .forEach(table -> sql.update("analyze " + table));
        }
        Supplier<Set<Isin>> shares = () -> Stream.concat(tally.shares.stream(), reader.shares(tally.touched).stream())
                .collect(Collectors.toSet());
        return new Taken(
                tally.counts(),
                new News(tally.earliest, shares, tally.priceDays, positionsOf, hasContracts, tally.contested));
    }
}
