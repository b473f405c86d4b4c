package dev.exdate.persistence.journal;

import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.book.ContractReader;
import dev.exdate.persistence.sql.Columns;
import dev.exdate.persistence.sql.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan's changes, to and from the contracts' journal. */
public final class ChangeRows {
    /** A series after an entry, and then what the entry found. */
    public static final String SERIES = BookRows.CONTRACT
            + ", before_product, before_isin, before_strike, before_version, before_size, before_status, before_reference_price, before_basket";

    public static final int SERIES_WIDTH = BookRows.CONTRACT_WIDTH + 8;

    private static final String COLUMNS = SERIES
            + ", twin_of, position_factor, cancels_orders, settlement, whole_lot, equalisation, rounding_value, fair_value, volatility, cash_kind, cash_per_long, cash_currency, cash_decimals, withdrawn, removed, own_ratio";

    /** One row. A withdrawal leads from the booked series back to the one that the booking found, or removes a new O-class series. */
    public record Row(SeriesChange change, boolean withdrawn, boolean removed) {
        static Row withdrawing(SeriesChange booked) {
            return new Row(
                    SeriesChange.plain(
                            booked.after(), Objects.requireNonNullElse(booked.before(), booked.after()), false),
                    true,
                    booked.before() == null);
        }
    }

    private ChangeRows() {}

    static void write(Sql sql, long cause, List<Row> rows) {
        if (rows.isEmpty()) {
            return;
        }
        sql.copy(
                "contract_journal (cause_id, " + COLUMNS + ")",
                out -> rows.forEach(row -> {
                    SeriesChange change = row.change();
                    SeriesChange.Figures figures = change.figures();
                    Contract before = change.before();
                    CashDue cash = change.cash();
                    BookRows.add(out.add(cause), change.after());
                    (before == null
                                    ? out.addNulls(8)
                                    : out.add(before.product())
                                            .add(before.underlying())
                                            .add(before.strike())
                                            .add(before.version())
                                            .add(before.size())
                                            .add(before.status())
                                            .add(before.referencePrice())
                                            .add(before.basket()))
                            .add(change.twinOf())
                            .add(change.positionFactor())
                            .add(change.cancelsOrders())
                            .add(figures.settlement())
                            .add(figures.wholeLot())
                            .add(figures.equalisation())
                            .add(figures.roundingValue())
                            .add(figures.fairValue())
                            .add(figures.volatility());
                    (cash == null
                                    ? out.addNulls(4)
                                    : out.add(cash.kind())
                                            .add(cash.perLong())
                                            .add(cash.currency())
                                            .add(cash.decimals()))
                            .add(row.withdrawn())
                            .add(row.removed())
                            .add(figures.ratio())
                            .endRow();
                }));
    }

    /** One entry's own rows, by series. */
    public static void each(Sql sql, long cause, Consumer<Row> rows) {
        ContractReader contracts = new ContractReader();
        sql.each(
                "select " + COLUMNS + " from contract_journal where cause_id = ? order by series_id",
                row -> new Row(
                        change(row, contracts.read(row)),
                        row.getBoolean(SERIES_WIDTH + 14),
                        row.getBoolean(SERIES_WIDTH + 15)),
                rows,
                cause);
    }

    /** The changes that stand after these entries of one booking, by series, from one id on. */
    static List<SeriesChange> standing(Sql sql, List<Long> entries, String first, @Nullable String account, int limit) {
        if (entries.isEmpty()) {
            return List.of();
        }
        ContractReader contracts = new ContractReader();
        return sql.list(
                "select " + COLUMNS + " from " + standing(entries) + " and series_id >= ?"
                        + (account == null ? "" : " and series_id in (select * from series_of(?))")
                        + " order by series_id limit ?",
                row -> change(row, contracts.read(row)),
                Stream.of(first, account, limit).filter(Objects::nonNull).toArray());
    }

    /** Ends in a condition. */
    static String standing(List<Long> entries) {
        String ids = entries.stream().map(Object::toString).collect(Collectors.joining(", "));
        return entries.size() == 1
                ? "contract_journal where not withdrawn and cause_id = " + ids
                : "(select distinct on (series_id) * from contract_journal where cause_id in (" + ids
                        + ") order by series_id, cause_id desc) latest where not withdrawn";
    }

    /** From a row that starts with {@link #SERIES}. */
    public static @Nullable Contract before(ResultSet row, Contract after) throws SQLException {
        int skip = BookRows.CONTRACT_WIDTH;
        String product = row.getString(skip + 1);
        if (product == null) {
            return null;
        }
        String isin = row.getString(skip + 2);
        String basket = row.getString(skip + 8);
        return new Contract(
                after.seriesId(),
                after.listing(),
                product.equals(after.product().value()) ? after.product() : new ProductCode(product),
                isin.equals(after.underlying().value()) ? after.underlying() : new Isin(isin),
                row.getBigDecimal(skip + 3),
                row.getInt(skip + 4),
                new ContractSize(row.getBigDecimal(skip + 5)),
                ContractStatus.valueOf(row.getString(skip + 6)),
                row.getBigDecimal(skip + 7),
                after.oClass(),
                basket == null ? null : Basket.parse(basket));
    }

    private static SeriesChange change(ResultSet row, Contract after) throws SQLException {
        int skip = SERIES_WIDTH;
        String twinOf = row.getString(skip + 1);
        SeriesChange.Figures figures = new SeriesChange.Figures(
                row.getBigDecimal(skip + 4),
                Columns.size(row.getBigDecimal(skip + 5)),
                row.getBigDecimal(skip + 6),
                row.getBigDecimal(skip + 7),
                row.getBigDecimal(skip + 8),
                row.getBigDecimal(skip + 9),
                row.getBigDecimal(skip + 16));
        String kind = row.getString(skip + 10);
        CashDue cash = kind == null
                ? null
                : new CashDue(
                        after.seriesId(),
                        CashKind.valueOf(kind),
                        row.getBigDecimal(skip + 11),
                        new Currency(row.getString(skip + 12)),
                        row.getInt(skip + 13),
                        null);
        return new SeriesChange(
                before(row, after),
                after,
                twinOf == null ? null : new SeriesId(twinOf),
                row.getLong(skip + 2),
                row.getBoolean(skip + 3),
                figures,
                cash);
    }
}
