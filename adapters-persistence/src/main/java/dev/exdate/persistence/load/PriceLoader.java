package dev.exdate.persistence.load;

import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.FactStore;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.Origin;
import dev.exdate.domain.market.Isin;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.sql.CopyRows;
import dev.exdate.persistence.sql.Sql;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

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
            case CLOSES ->
                new Shape(
                        "share_close",
                        "isin text, date date, price numeric, currency text",
                        "isin, date",
                        "price, currency",
                        SAME_DATES);
            default ->
                new Shape(
                        "dividend",
                        "isin text, ex_date date, amount numeric, currency text",
                        "isin, ex_date",
                        "amount, currency",
                        "true");
        };
    }

    @Override
    public String stagedColumns() {
        return shape.staged();
    }

    @Override
    public void stage(BookRow row, CopyRows out) {
        if (row instanceof BookRow.Settlement settlement) {
            stage.add(out, settlement.series(), settlement.date())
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

            if (!stage.replaces()) {
                // An empty cell means "not known here", and must not erase what another file has told.
                stage.sql.update(
                        "update staged s set price = coalesce(s.price, t.price), open_interest = coalesce(s.open_interest, t.open_interest) from settlement t where (s.price is null or s.open_interest is null) and "
                                + sameKey("s"));
            }
        }
        stage.checkUnique(shape.key());
        String all = shape.key() + ", " + shape.values();
        String removed = " union all select 'removed', null, " + all + " from " + shape.table() + " t where "
                + shape.replaced() + " and not exists (select from staged s where " + sameKey("s") + ")";
        stage.sql.update(
                "create temporary table delta on commit drop as select case when t is null then 'added' else 'changed' end as change, s.line, "
                        + BookRows.of("s", all) + " from staged s left join " + shape.table() + " t on " + sameKey("s")
                        + " where (" + BookRows.of("s", all) + ") is distinct from (" + BookRows.of("t", all) + ")"
                        + (stage.replaces() ? removed : ""));
    }

    @Override
    public void write(Supplier<Origin> origin) {
        Sql sql = stage.sql;
        if (!sql.exists("select from delta")) {
            return;
        }
        long cause = origin.get().cause().id();
        sql.update(
                "with replaced as (delete from " + shape.table() + " t using delta d where change <> 'added' and "
                        + sameKey("d")
                        + " returning to_jsonb(t) as fact) insert into replaced_price select ?, fact, ? from replaced",
                shape.table(),
                cause);
        sql.update(
                "insert into " + shape.table() + " select " + shape.key() + ", " + shape.values()
                        + ", ?, line from delta where change <> 'removed'",
                cause);
        Tally tally = stage.tally;
        BookKind kind = stage.request.kind();
        // A fair value rests on the dividends to come.
        tally.earliest = kind == BookKind.DIVIDENDS
                ? Moment.FIRST_DAY
                : sql.first("select min(date) from delta", row -> row.getObject(1, LocalDate.class))
                        .orElseThrow();
        if (kind == BookKind.SETTLEMENTS) {
            tally.priceDays.addAll(
                    sql.list("select distinct date from delta", row -> row.getObject(1, LocalDate.class)));
            tally.touched.addAll(sql.list("select distinct series_id from delta", BookRows::series));
        } else {
            tally.shares.addAll(sql.list("select distinct isin from delta", row -> new Isin(row.getString(1))));
        }
    }

    /** Takes out the prices that a source's statement gave these series. An open interest stays. */
    static void withdraw(Sql sql, Set<SeriesId> series, Origin origin) {
        String own =
                " series_id = any(?) and date = ? and cause_id in (select id from cause where subject in ('STATEMENT', 'RETAKE') and effective_date = ? and source = ?)";
        sql.update(
                "with replaced as (delete from settlement t where" + own
                        + " returning t.*), kept as (insert into replaced_price select 'settlement', to_jsonb(replaced), ? from replaced)"
                        + " insert into settlement select series_id, date, null, open_interest, null, null from replaced where open_interest is not null",
                series,
                origin.day(),
                origin.day(),
                origin.source(),
                origin.cause().id());
    }

    /** A statement's prices, which leave the open interest as it is. */
    static void ofStatement(Sql sql, List<FactStore.Price> prices, Origin origin, Tally tally) {
        long cause = origin.cause().id();
        String day = origin.day().toString();
        for (int start = 0; start < prices.size(); start += 5 * PositionReader.BATCH) {
            List<FactStore.Price> batch =
                    prices.subList(start, Math.min(prices.size(), start + 5 * PositionReader.BATCH));
            Map<SeriesId, Optional<BigDecimal>> known = new HashMap<>();
            sql.list(
                    "select series_id, price from settlement where series_id = any(?) and date = ?",
                    row -> known.put(BookRows.series(row), Optional.ofNullable(row.getBigDecimal(2))) == null,
                    batch.stream().map(FactStore.Price::series).toList(),
                    origin.day());
            List<FactStore.Price> news = batch.stream()
                    .filter(price -> known.getOrDefault(price.series(), Optional.empty())
                            .filter(old -> old.compareTo(price.price()) == 0)
                            .isEmpty())
                    .toList();
            List<FactStore.Price> changed = news.stream()
                    .filter(price -> known.containsKey(price.series()))
                    .toList();
            sql.copy(
                    "settlement",
                    out -> news.stream()
                            .filter(price -> !known.containsKey(price.series()))
                            .forEach(price -> out.add(price.series())
                                    .add(day)
                                    .add(price.price())
                                    .add(null)
                                    .add(cause)
                                    .add(price.line())
                                    .endRow()));
            if (!changed.isEmpty()) {
                List<SeriesId> series =
                        changed.stream().map(FactStore.Price::series).toList();
                sql.update(
                        "insert into replaced_price select 'settlement', to_jsonb(t), ? from settlement t where series_id = any(?) and date = ?",
                        cause,
                        series,
                        origin.day());
                sql.update(
                        "update settlement t set price = next.price, cause_id = ?, line = next.line from unnest(?::text[], ?::numeric[], ?::bigint[]) next(series_id, price, line) where t.series_id = next.series_id and date = ?",
                        cause,
                        series,
                        changed.stream().map(FactStore.Price::price).toList(),
                        changed.stream().map(FactStore.Price::line).toList(),
                        origin.day());
            }
            news.forEach(price -> tally.touched.add(price.series()));
            if (!news.isEmpty()) {
                tally.priceDays.add(origin.day());
            }
        }
    }

    private String sameKey(String alias) {
        return "(" + BookRows.of(alias, shape.key()) + ") = (" + BookRows.of("t", shape.key()) + ")";
    }
}
