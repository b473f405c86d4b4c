package dev.exdate.persistence.load;

import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.sql.CopyRows;
import java.util.List;
import java.util.function.LongSupplier;

/** Imports settlements, closes and dividends: dated figures that no adjustment changes. */
final class PriceLoader implements Loader {
    /** A table's key, its other columns, and the rows that a snapshot replaces. */
    private record Shape(String table, String staged, String key, String values, String replaced) {}

    private static final String SAME_DATES = "date in (select date from staged)";

    private final Stage stage;
    private final Shape shape;

    PriceLoader(Stage stage) {
        this.stage = stage;
        this.shape = switch (stage.request.kind()) {
            case SETTLEMENTS ->
                new Shape(
                        "settlement",
                        Stage.SERIES + ", date date, price numeric, open_interest bigint",
                        "series_id, date",
                        "price, open_interest",
                        SAME_DATES);
            case CLOSES -> new Shape("share_close", "like share_close", "isin, date", "price, currency", SAME_DATES);
            default -> new Shape("dividend", "like dividend", "isin, ex_date", "amount, currency", "true");
        };
    }

    @Override
    public String table() {
        return shape.table();
    }

    @Override
    public String stagedColumns() {
        return shape.staged();
    }

    @Override
    public void stage(BookRow row, CopyRows out) {
        if (row instanceof BookRow.Settlement settlement) {
            stage.add(out, settlement.series())
                    .add(settlement.date())
                    .add(settlement.price())
                    .add(settlement.openInterest());
        } else if (row instanceof BookRow.Close close) {
            out.add(close.isin())
                    .add(close.date())
                    .add(close.price().amount())
                    .add(close.price().currency());
        } else if (row instanceof BookRow.Dividend dividend) {
            out.add(dividend.isin())
                    .add(dividend.exDate())
                    .add(dividend.amount().amount())
                    .add(dividend.amount().currency());
        }
    }

    @Override
    public void check() {
        if (stage.request.kind() == BookKind.SETTLEMENTS) {
            stage.checkSeriesKnown();
            if (!stage.replaces()) {
                // An empty cell means "not known here", and must not erase what another file has told.
                stage.sql.update(
                        "update staged s set price = coalesce(s.price, t.price), open_interest = coalesce(s.open_interest, t.open_interest) from settlement t where (s.price is null or s.open_interest is null) and "
                                + sameKey("s"));
            }
        }
        stage.checkUnique(shape.key());
        String all = shape.key() + ", " + shape.values();
        String removed = " union all select 'removed', " + all + " from " + shape.table() + " t where "
                + shape.replaced() + " and not exists (select from staged s where " + sameKey("s") + ")";
        stage.sql.update(
                "create temporary table delta on commit drop as select case when t is null then 'added' else 'changed' end as change, "
                        + BookRows.of("s", all) + " from staged s left join " + shape.table() + " t on " + sameKey("s")
                        + " where (" + BookRows.of("s", all) + ") is distinct from (" + BookRows.of("t", all) + ")"
                        + (stage.replaces() ? removed : ""));
    }

    @Override
    public List<String> warnings() {
        String used = switch (stage.request.kind()) {
            case SETTLEMENTS ->
                "join settlement t using (series_id, date) join contract_journal using (series_id) join standing_booking b using (cause_id) where (change = 'removed' or d.price <> t.price) and (date = business_date or (date = effective_date and reprices and not margin_due))";
            case CLOSES -> "join standing_booking b using (isin) where change <> 'added' and date = business_date";
            default -> "join standing_booking b using (isin) where change <> 'added' and ex_date = effective_date";
        };
        return stage.sql.list(
                "select distinct b.action_id from delta d " + used + " limit 100",
                row -> "Action " + row.getString(1)
                        + " or its margin was booked on a figure that this file changes. The booking stands; to use the new figure, reverse the action and run it again.");
    }

    @Override
    public void write(LongSupplier cause) {
        stage.sql.update(
                "delete from " + shape.table() + " t using delta d where change <> 'added' and " + sameKey("d"));
        stage.sql.update("insert into " + shape.table() + " select " + shape.key() + ", " + shape.values()
                + " from delta where change <> 'removed'");
    }

    private String sameKey(String alias) {
        return "(" + BookRows.of(alias, shape.key()) + ") = (" + BookRows.of("t", shape.key()) + ")";
    }
}
