package dev.exdate.persistence.load;

import dev.exdate.domain.book.BookRow;
import dev.exdate.persistence.sql.CopyRows;
import dev.exdate.persistence.sql.Sql;
import java.util.function.LongSupplier;

/** Imports positions. */
final class PositionLoader implements Loader {
    private final Stage stage;

    PositionLoader(Stage stage) {
        this.stage = stage;
    }

    @Override
    public String table() {
        return "position";
    }

    @Override
    public String stagedColumns() {
        return Stage.SERIES + ", account key_text, longs bigint, shorts bigint";
    }

    @Override
    public void stage(BookRow row, CopyRows out) {
        BookRow.Position position = (BookRow.Position) row;
        stage.add(out, position.series())
                .add(position.account())
                .add(position.longs())
                .add(position.shorts());
    }

    @Override
    public void check() {
        stage.checkSeriesKnown();
        // One sort finds repeated rows, compares with the book, and lets the writes go page by page.
        // Left to itself, the planner expects few keys, hashes twice and sorts twice.
        stage.sql.update("set local enable_hashagg = off; set local enable_hashjoin = off");
        stage.sql.update("""
                create temporary table delta on commit drop as
                select line, case when since is null then 'added' when line is null then 'removed' else 'changed' end as change, series_id, account,
                       s.longs, s.shorts, since, p.longs as long_before, p.shorts as short_before, repeated
                from (select series_id, account, min(line) as line, min(longs) as longs, min(shorts) as shorts, count(*) > 1 as repeated
                      from staged group by series_id, account order by series_id, account) s
                %s join position p using (series_id, account)
                where repeated or (s.longs, s.shorts) is distinct from (p.longs, p.shorts) order by series_id, account""".formatted(stage.replaces() ? "full" : "left"));
        stage.sql.update("set local enable_hashagg = default; set local enable_hashjoin = default; analyze delta");
        if (stage.sql.exists("select from delta where repeated")) {
            stage.checkUnique("series_id, account");
            stage.sql.update("delete from delta where repeated");
        }
        // A file that is known to be older may change nothing that was booked on. An undated one is doubted only where
        // the booking changed quantities or made twins.
        stage.checkNotStale(
                stage.request.asOf() != null
                        ? "true"
                        : "position_factor <> 1 or twin_of is not null or whole_lot <> contract_size");
        if (stage.request.asOf() == null && stage.sql.exists("select from position")) {
            checkNotMultiplied();
        }
    }

    // From its effective date on, the exchange's own positions have been multiplied, booked here or not.
    private void checkNotMultiplied() {
        stage.report(
                "MAY_BE_ADJUSTED",
                "series_id",
                """
                select line, series_id, min(due.id::text) from (
                  select id, isin, venue, revision::json -> 'announcement' as event from action
                  where status in ('DRAFT', 'APPROVED', 'HELD', 'REVERSED') and venue <> 'EUREX' offset 0) due
                join contract c on c.underlying_isin = due.isin and c.venue = due.venue join delta using (series_id)
                where change <> 'removed' and event -> 'terms' ->> 'type' in ('SPLIT', 'BONUS_ISSUE')
                and (event ->> 'effectiveDate')::date <= current_date group by line, series_id""",
                (series, action) -> "Action " + action + " has yet to multiply the positions in " + series
                        + ". Say with asOf (--as-of) whether the file is from before its effective date or after.");
    }

    @Override
    public void write(LongSupplier cause) {
        Sql sql = stage.sql;
        Stage.recordAsOf(sql, stage.request, "staged");
        if (!sql.exists("select from delta")) {
            return;
        }
        long id = cause.getAsLong();
        sql.update(
                "insert into position_journal select series_id, account, ?, since, long_before, short_before, longs, shorts from delta where change <> 'added'",
                id);
        if (stage.replaces()) {
            sql.update(
                    "delete from position p using delta d where change = 'removed' and p.series_id = d.series_id and p.account = d.account");
        }
        sql.update(
                "update position p set longs = d.longs, shorts = d.shorts, since = ? from delta d where change = 'changed' and p.series_id = d.series_id and p.account = d.account",
                id);
        sql.update(
                "insert into position select series_id, account, longs, shorts, ? from delta where change = 'added'",
                id);
    }
}
