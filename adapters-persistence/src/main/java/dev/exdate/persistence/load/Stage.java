package dev.exdate.persistence.load;

import static java.util.stream.Collectors.joining;

import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.domain.contract.SeriesName;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.persistence.sql.CopyRows;
import dev.exdate.persistence.sql.Sql;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One import's staging table, and the checks that several kinds of file share. */
final class Stage {
    /** The columns that name a series, by its id or by its key. */
    static final String SERIES = "series_id key_text, series_key text, key_version integer";

    private static final int MANY_ROWS = 1_000;

    final Sql sql;
    final BookImporter.Request request;
    private final RowFaults faults;
    private boolean anyByKey;

    Stage(Sql sql, BookImporter.Request request, RowFaults faults) {
        this.sql = sql;
        this.request = request;
        this.faults = faults;
    }

    long fill(Loader loader, BookImporter.Source source) {
        sql.update("create temporary table staged (line bigint, " + loader.stagedColumns() + ") on commit drop");
        long rows = sql.copy(
                "staged",
                out -> source.read(
                        (line, row) -> {
                            loader.stage(row, out.add(line));
                            out.endRow();
                        },
                        faults));
        sql.update("analyze staged");
        return rows;
    }

    boolean replaces() {
        return request.mode() == BookImporter.Mode.REPLACE;
    }

    CopyRows add(CopyRows out, SeriesName series) {
        if (series instanceof SeriesKey key) {
            return addKey(out.add(null), key);
        }
        return out.add(series).add(null).add(null);
    }

    CopyRows addKey(CopyRows out, SeriesKey key) {
        anyByKey = true;
        BigDecimal strike = key.strike();
        return out.add(Stream.of(
                                key.venue(),
                                key.product(),
                                key.expiry(),
                                key.putCall(),
                                strike == null
                                        ? null
                                        : strike.stripTrailingZeros().toPlainString())
                        .filter(Objects::nonNull)
                        .map(Object::toString)
                        .collect(joining(" ")))
                .add(key.version());
    }

    /** Gives each row that is named by key the id of the one series that fits it, under its present or a former code. */
    void resolveKeys() {
        if (!anyByKey) {
            return;
        }
        sql.update("""
                create temporary table fitting on commit drop as
                select line, min(named.series_id) as series_id, max(named.series_id) as other
                from (select line, named.series_id, rank() over (partition by line order by former) as choice
                      from staged join (
                        select series_id, version, former,
                               concat_ws(' ', venue, code, to_char(expiry, 'YYYY-MM-DD'), put_call, trim_scale(strike)) as series_key
                        from contract join (select series_id, product as code, false as former from contract
                                            union all select series_id, name, true from former_name) codes using (series_id)
                      ) named on named.series_key = staged.series_key and version = coalesce(key_version, version)) named
                where choice = 1 group by line""");
        report(
                "AMBIGUOUS_SERIES",
                "series_id",
                "select line, series_id, other from fitting where series_id <> other",
                (one, other) -> "This describes both " + one + " and " + other + ". Name the series by its series_id.");
        sql.update("update staged set series_id = fitting.series_id from fitting where fitting.line = staged.line");
        sql.update("drop table fitting");
    }

    void checkSeriesKnown() {
        resolveKeys();
        report(
                "UNKNOWN_SERIES",
                "series_id",
                "select line, coalesce(series_id, series_key), null from staged where not exists (select from contract where contract.series_id = staged.series_id)",
                (series, none) -> "The book has no series " + series + ". Correct it, or import the contracts first.");
    }

    /** Reports each row whose key an earlier row has. */
    void checkUnique(String key) {
        report(
                "DUPLICATE_ROW",
                null,
                "select line, concat_ws(', ', " + key + "), first from staged join (select " + key
                        + ", min(line) as first from staged group by " + key + " having count(*) > 1) twice using ("
                        + key + ") where line > first",
                (value, first) -> "Line " + first + " is also for " + value + ". Keep one of the two.");
    }

    /** Reports the rows of {@code delta} that would undo a booking; {@code touched} picks the journal rows that matter. */
    void checkNotStale(String touched) {
        if (!sql.exists("select from cause where kind <> 'IMPORT'")) {
            return;
        }
        report(
                "WOULD_UNDO_ADJUSTMENT",
                "series_id",
                """
                select line, series_id, effective_date from delta join (
                  select series_id, max(effective_date) as effective_date
                  from contract_journal join cause on cause.id = cause_id
                  where (cause.kind = 'RETIREMENT' or cause_id in (select cause_id from standing_booking)) and (%s)
                  group by series_id) adjusted using (series_id)
                where effective_date > coalesce(?::date, '-infinity')""".formatted(touched),
                (series, effective) -> "This would undo the adjustment of " + series + " that took effect on "
                        + effective + ". " + staleMend(effective),
                request.asOf());
    }

    String staleMend(String effective) {
        return request.asOf() == null
                ? "If the file already shows it, say so with asOf (--as-of), " + effective
                        + " or later; if it is older, take a newer one."
                : "The file is as of " + request.asOf() + "; take a newer one.";
    }

    /** Remembers the date of the series in a table, so that no adjustment which it shows is applied to them again. */
    static void recordAsOf(Sql sql, BookImporter.Request request, String table) {
        if (request.asOf() != null) {
            sql.update(
                    "insert into series_as_of select series_id, ?, ?::date from " + table
                            + " group by series_id order by series_id on conflict (series_id, kind) do update set as_of = excluded.as_of where series_as_of.as_of <> excluded.as_of",
                    request.kind(),
                    request.asOf());
        }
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
                .forEach(faults::add);
    }

    // The planner would otherwise take a table that has just grown for a small one, until autovacuum comes round.
    void refreshStatistics(String table, BookImporter.Counts counts) {
        if (counts.added() + counts.removed() > MANY_ROWS) {
            sql.update("analyze " + table);
        }
    }
}
