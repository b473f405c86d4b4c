package dev.exdate.persistence.load;

import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.Origin;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.sql.CopyRows;
import java.time.LocalDate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Imports orders. */
final class OrderLoader implements Loader {
    private static final String TERMS = "order_id, account, series_id, side, quantity, limit_price";

    private final Stage stage;
    private final @Nullable LocalDate day;

    OrderLoader(Stage stage) {
        this.stage = stage;
        this.day = stage.request.asOf();
    }

    @Override
    public String stagedColumns() {
        return Stage.SERIES
                + ", order_id key_text, account key_text, side text, quantity bigint, limit_price numeric, status text";
    }

    @Override
    public void stage(BookRow row, CopyRows out) {
        BookRow.Order order = (BookRow.Order) row;
        stage.add(out, order.series(), day)
                .add(order.orderId())
                .add(order.account())
                .add(order.side())
                .add(order.quantity())
                .add(order.limitPrice())
                .add(order.status());
    }

    @Override
    public void check() {
        stage.checkUnique("order_id");
        stage.sql.update(
                "create temporary table delta on commit drop as select line, order_id, s.status, case when o.order_id is null then 'added' when line is null then 'removed' else 'changed' end as change from staged s "
                        + (stage.replaces() ? "full" : "left") + " join orders_at('"
                        + Moment.closeOf(day).day() + "', " + Long.MAX_VALUE + ") o using (order_id) where ("
                        + BookRows.of("s", TERMS) + ", coalesce(s.status, o.status)) is distinct from ("
                        + BookRows.of("o", BookRows.ORDER) + ")");
        if (day == null) {
            stage.report(
                    "WOULD_UNDO_ADJUSTMENT",
                    "order_id",
                    "select line, order_id, max(effective_date) from delta d join order_journal j using (order_id) join cause on cause.id = cause_id where d.status = 'OPEN' or (change = 'added' and d.status is null) group by line, order_id",
                    (order, effective) -> "Order " + order + " was cancelled by the adjustment that took effect on "
                            + effective + ". " + UndatedFiles.wayOut(effective));
        }
    }

    // Only a snapshot tells of the orders that it lacks, and only a dated file of those that it repeats.
    @Override
    public void write(Supplier<Origin> origin) {
        Origin file = origin.get();
        stage.sql.update(
                "insert into order_fact select " + TERMS + ", status, ?, ?, ?, line from staged"
                        + (day != null || stage.replaces() ? "" : " where order_id in (select order_id from delta)"),
                file.day(),
                file.cause().id(),
                file.dated());
        stage.tally.earliest = day;
        stage.tally.touched.addAll(stage.sql.list(
                "select distinct series_id from staged where order_id in (select order_id from delta)",
                BookRows::series));
    }
}
