package dev.exdate.persistence.load;

import dev.exdate.domain.book.BookRow;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.journal.ContractWrites;
import dev.exdate.persistence.sql.CopyRows;
import dev.exdate.persistence.sql.Sql;
import java.time.LocalDate;
import java.util.function.LongSupplier;

/** Imports contracts. */
final class ContractLoader implements Loader {
    private static final String COLUMNS = BookRows.CONTRACT;

    private final Stage stage;

    ContractLoader(Stage stage) {
        this.stage = stage;
    }

    @Override
    public String table() {
        return "contract, contract_journal";
    }

    @Override
    public String stagedColumns() {
        return "like contract, states_life boolean, series_key text, key_version integer";
    }

    @Override
    public void stage(BookRow row, CopyRows out) {
        BookRow.ContractRow series = (BookRow.ContractRow) row;
        BookRows.add(out, series.contract()).add(series.statesLife());
        if (series.namedByKey()) {
            stage.addKey(out, series.contract().key());
        } else {
            out.add(null).add(null);
        }
    }

    @Override
    public void check() {
        stage.resolveKeys();
        stage.checkUnique("series_id");
        stage.sql.update("""
                update staged s set basket = coalesce(s.basket, c.basket), o_class = s.o_class or c.o_class,
                  status = case when states_life then s.status else c.status end,
                  reference_price = case when states_life then s.reference_price else c.reference_price end
                from contract c where c.series_id = s.series_id""");
        String removed = " union all select null, 'removed', " + COLUMNS
                + " from contract where not exists (select from staged where staged.series_id = contract.series_id)";
        stage.sql.update(
                "create temporary table delta on commit drop as select line, case when c.series_id is null then 'added' else 'changed' end as change, "
                        + BookRows.of("s", COLUMNS) + " from staged s left join contract c using (series_id) where ("
                        + BookRows.of("s", COLUMNS) + ") is distinct from (" + BookRows.of("c", COLUMNS) + ")"
                        + (stage.replaces() ? removed : ""));
        stage.sql.update("analyze delta");
        stage.checkNotStale("true");
        checkAgainstActions();
        stage.report(
                "SERIES_IN_USE",
                "series_id",
                """
                select line, series_id, null from delta d where change = 'removed'
                and (exists (select from position p where p.series_id = d.series_id)
                     or exists (select from book_order o where o.series_id = d.series_id and o.status = 'OPEN'))""",
                (series, none) -> "The file lacks " + series
                        + ", which still has positions or open orders. Add it, or replace those first.");
    }

    private void checkAgainstActions() {
        stage.report(
                "NO_NEW_MONTHS",
                "expiry",
                """
                select line, d.product, successor from delta d join succession s on s.product = d.product and s.venue = d.venue
                where change = 'added' and not exists (
                  select from contract c where c.product = d.product and c.venue = d.venue
                  and (d.flex or date_trunc('month', c.expiry) = date_trunc('month', d.expiry)))""",
                (product, successor) ->
                        product + " has been adjusted and lists no new months. List this one under its successor"
                                + (successor.equals("null") ? "." : ", " + successor + "."));
        stage.report(
                "TWIN_EXISTS",
                "series_id",
                """
                select line, d.product, c.series_id from delta d join contract c using (venue, product, expiry)
                where change = 'added' and c.o_class and (c.put_call, c.strike) is not distinct from (d.put_call, d.strike)
                and exists (select from contract_journal j where j.series_id = c.series_id and twin_of is not null)""",
                (product, twin) -> "Exdate has already made this series of " + product + ", as " + twin
                        + ". Use that id, or name the series by venue, product and expiry.");
        LocalDate asOf = stage.request.asOf();
        if (asOf != null) {
            stage.report(
                    "MISSED_ADJUSTMENT",
                    "series_id",
                    """
                    select line, series_id, max(effective_date) from delta d join standing_booking b on b.isin = d.underlying_isin and b.venue = d.venue
                    where change = 'added' and effective_date > ? and expiry >= effective_date group by line, series_id""",
                    (series, effective) -> series + " is new, and its share's adjustment of " + effective
                            + " has been booked without it. " + stage.staleMend(effective),
                    asOf);
            stage.report(
                    "MISSED_ADJUSTMENT",
                    "series_id",
                    """
                    select line, series_id, min(a.id::text) from delta d join action a on a.isin = d.underlying_isin and a.venue = d.venue
                    where change = 'added' and a.status = 'NOT_ADJUSTED' and business_date >= ? and expiry > business_date group by line, series_id""",
                    (series, action) -> series + " is new, and action " + action
                            + " was run without it. Amend that action first, so that it is run again; or take a newer file.",
                    asOf);
        } else {
            stage.report(
                    "MAY_BE_ADJUSTED",
                    "series_id",
                    """
                    select line, series_id, min(a.id::text) from delta d join contract c using (series_id)
                    join action a on a.isin = c.underlying_isin and a.venue = c.venue and a.status in ('DRAFT', 'APPROVED', 'HELD', 'REVERSED')
                    where (d.contract_size, d.strike, d.version) is distinct from (c.contract_size, c.strike, c.version) group by line, series_id""",
                    (series, action) ->
                            "This changes the size, strike or version of " + series + ", which action " + action
                                    + " has yet to adjust. Say with asOf (--as-of) whether the file is from before its effective date or after.");
        }
    }

    @Override
    public void write(LongSupplier cause) {
        Sql sql = stage.sql;
        Stage.recordAsOf(sql, stage.request, "staged");
        if (sql.exists("select from delta")) {
            long id = cause.getAsLong();
            sql.update(
                    "insert into contract_journal (cause_id, removed, " + COLUMNS + ") select ?, change = 'removed', "
                            + COLUMNS + " from delta",
                    id);
            ContractWrites.apply(sql, id);
        }
    }
}
