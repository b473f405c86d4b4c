package dev.exdate.persistence.load;

import dev.exdate.domain.book.BookRow;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.sql.CopyRows;
import java.util.function.LongSupplier;

/** Imports orders. One that an adjustment cancelled is not opened again by a file that still lists it. */
final class OrderLoader implements Loader {
    private static final String COLUMNS = BookRows.ORDER;

    private final Stage stage;

    OrderLoader(Stage stage) {
        this.stage = stage;
    }

    @Override
    public String table() {
        return "book_order";
    }

    @Override
    public String stagedColumns() {
        return Stage.SERIES
                + ", order_id key_text, account key_text, side text, quantity bigint, limit_price numeric, status text";
    }

    @Override
    public void stage(BookRow row, CopyRows out) {
        BookRow.Order order = (BookRow.Order) row;
        stage.add(out, order.series())
                .add(order.orderId())
                .add(order.account())
                .add(order.side())
                .add(order.quantity())
                .add(order.limitPrice())
                .add(order.status());
    }

    @Override
    public void check() {
        stage.checkSeriesKnown();
        stage.checkUnique("order_id");
        stage.sql.update(
                "update staged s set status = coalesce((select status from book_order o where o.order_id = s.order_id), 'OPEN') where status is null");
        String removed = " union all select null, 'removed', " + COLUMNS
                + " from book_order o where not exists (select from staged s where s.order_id = o.order_id)";
        stage.sql.update(
                "create temporary table delta on commit drop as select line, case when o.order_id is null then 'added' else 'changed' end as change, "
                        + BookRows.of("s", COLUMNS) + " from staged s left join book_order o using (order_id) where ("
                        + BookRows.of("s", COLUMNS) + ") is distinct from (" + BookRows.of("o", COLUMNS) + ")"
                        + (stage.replaces() ? removed : ""));
        stage.report(
                "WOULD_UNDO_ADJUSTMENT",
                "order_id",
                """
                select line, order_id, max(effective_date) from (
                  select line, d.order_id, cause_id from delta d join order_journal j using (order_id) where d.status = 'OPEN'
                  union all
                  select line, order_id, cause_id from delta d join contract_journal j using (series_id) join standing_booking using (cause_id)
                  where d.status = 'OPEN' and cancels_orders and ?::date is not null) reopened
                join cause on cause.id = cause_id
                where line is not null and effective_date > coalesce(?::date, '-infinity') group by line, order_id""",
                (order, effective) -> "Order " + order + " was cancelled by the adjustment that took effect on "
                        + effective + ". " + stage.staleMend(effective),
                stage.request.asOf(),
                stage.request.asOf());
    }

    @Override
    public void write(LongSupplier cause) {
        stage.sql.update("delete from book_order where order_id in (select order_id from delta)");
        stage.sql.update("insert into book_order select " + COLUMNS + " from delta where change <> 'removed'");
    }
}
