package dev.exdate.persistence.load;

import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.contract.SeriesName;
import dev.exdate.domain.internal.book.Origin;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.persistence.facts.SeriesReader;
import dev.exdate.persistence.sql.CopyRows;
import dev.exdate.persistence.sql.Sql;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The staging table of a file of orders or prices, and the checks that they share. */
final class Stage {
    /** The columns that name a series: by the number of its name in the file, and then by its id. */
    static final String SERIES = "series_id key_text, series_name integer";

    final Sql sql;
    final Tally tally;
    final BookImporter.Request request;
    private final SeriesReader reader;
    private final RowNames names;

    Stage(Sql sql, SeriesReader reader, BookImporter.Request request, Tally tally) {
        this.sql = sql;
        this.names = new RowNames(sql);
        this.reader = reader;
        this.request = request;
        this.tally = tally;
    }

    void load(Loader loader, BookImporter.Source source, Supplier<Origin> origin) {
        sql.update("create temporary table staged (line bigint, " + loader.stagedColumns() + ") on commit drop");
        tally.rows = sql.copy(
                "staged",
                out -> source.read(
                        (line, row) -> {
                            loader.stage(row, out.add(line));
                            out.endRow();
                        },
                        tally.faults));
        sql.update("analyze staged");
        resolveNames();
        loader.check();
        tally.faults.refuseIfAny();
        tally.added = sql.number("select count(*) from delta where change = 'added'");
        tally.changed = sql.number("select count(*) from delta where change = 'changed'");
        tally.removed = sql.number("select count(*) from delta where change = 'removed'");
        loader.write(origin);
        sql.update("drop table staged, delta");
    }

    boolean replaces() {
        return request.mode() == BookImporter.Mode.REPLACE;
    }

    CopyRows add(CopyRows out, SeriesName given, @Nullable LocalDate day) {
        SeriesName series = names.meant(given, day);
        return out.add(series instanceof SeriesId ? series : null).add(names.number(series, day));
    }

    /** Reports each row whose key an earlier row has. */
    void checkUnique(String key) {
        report(
                "DUPLICATE_ROW",
                null,
                "select line, concat_ws(', ', " + key + "), first from staged join (select " + key
                        + ", min(line) as first from staged group by " + key + " having count(*) > 1) twice using ("
                        + key + ") where line > first",
                (value, first) -> "Line " + first + " is also a row for " + value + ". Keep only one of the two rows.");
    }

    /** Adds a fault for each row of a query for a line and two values, which the message gets as text. */
    void report(
            String code,
            @Nullable String column,
            String query,
            BinaryOperator<String> message,
            @Nullable Object... arguments) {
        sql.list(
                        "select * from (" + query + ") bad order by 1 limit " + RowFaults.MOST_LISTED,
                        row -> {
                            String value = Fault.shorten(String.valueOf(row.getString(2)));
                            return new Fault(
                                    code,
                                    column,
                                    row.getObject(1, Long.class),
                                    value,
                                    message.apply(value, Fault.shorten(String.valueOf(row.getString(3)))));
                        },
                        arguments)
                .forEach(tally.faults::add);
    }

    private void resolveNames() {
        names.resolve(sql, reader, request.asOf() != null || request.kind() == BookKind.SETTLEMENTS);
        if (!names.faults().isEmpty()) {
            sql.list(
                            "delete from staged where series_name = any(?::integer[]) returning series_name, line",
                            row -> Objects.requireNonNull(names.faults().get(row.getInt(1)))
                                    .onLine(row.getLong(2)),
                            names.faults().keySet())
                    .forEach(tally.faults::add);
        }
        List<Integer> renamed = IntStream.range(0, names.size())
                .filter(names::isRenamed)
                .boxed()
                .toList();
        if (!renamed.isEmpty()) {
            sql.update(
                    "update staged set series_id = own from unnest(?::integer[], ?::text[]) named(number, own) where series_name = number",
                    renamed,
                    renamed.stream().map(names::series).toList());
        }
    }
}
