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
        stage.checkUnique("series_id, account");
        String removed =
                " union all select null, 'removed', series_id, account, null, null, since, longs, shorts from position p where not exists (select from staged s where s.series_id = p.series_id and s.account = p.account)";
        // Into an empty book every row is new, and a second copy of them all would be wasted.
        boolean empty = !stage.sql.exists("select from position");
        stage.sql.update(
                empty
                        ? "create temporary view delta as select line, 'added'::text as change, series_id, account, longs, shorts, null::bigint as since, null::bigint as long_before, null::bigint as short_before from staged"
                        : """
                create temporary table delta on commit drop as
                select line, case when since is null then 'added' else 'changed' end as change, series_id, account,
                       s.longs, s.shorts, since, p.longs as long_before, p.shorts as short_before
                from staged s left join position p using (series_id, account)
                where (s.longs, s.shorts) is distinct from (p.longs, p.shorts)""" + (stage.replaces() ? removed : ""));
        if (!empty) {
            stage.sql.update("analyze delta");
        }
        stage.checkNotStale("position_factor <> 1 or twin_of is not null");
    }

    @Override
    public void write(LongSupplier cause) {
        Sql sql = stage.sql;
        stage.recordAsOf();
        if (!sql.exists("select from delta")) {
            return;
        }
        long id = cause.getAsLong();
        sql.update(
                "insert into position_journal select series_id, account, ?, since, long_before, short_before, longs, shorts from delta where change <> 'added'",
                id);
        sql.update(
                "delete from position p using delta d where change = 'removed' and p.series_id = d.series_id and p.account = d.account");
        sql.update(
                "update position p set longs = d.longs, shorts = d.shorts, since = ? from delta d where change = 'changed' and p.series_id = d.series_id and p.account = d.account",
                id);
        sql.update(
                "insert into position select series_id, account, longs, shorts, ? from delta where change = 'added'",
                id);
    }
}
