package dev.exdate.persistence.journal;

import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.book.ContractReader;
import dev.exdate.persistence.sql.Columns;
import dev.exdate.persistence.sql.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan's changes, to and from the contracts' journal. */
public final class ChangeRows {
    /** Each journal row {@code j} with the one before it, {@code b}; a series that had been removed has none. */
    public static final String WITH_BEFORE = """
            contract_journal j left join lateral (
              select * from contract_journal earlier where earlier.series_id = j.series_id and earlier.cause_id < j.cause_id
              order by earlier.cause_id desc limit 1) b on not b.removed
            """;

    private static final String FIGURES =
            "twin_of, position_factor, cancels_orders, settlement, whole_lot, equalisation, rounding_value, fair_value, volatility, cash_kind, cash_per_long, cash_currency, cash_decimals";

    private ChangeRows() {}

    static void write(Sql sql, long cause, List<SeriesChange> changes) {
        sql.copy(
                "contract_journal (cause_id, " + BookRows.CONTRACT + ", " + FIGURES + ")",
                out -> changes.forEach(change -> {
                    SeriesChange.Figures figures = change.figures();
                    BookRows.add(out.add(cause), change.after())
                            .add(change.twinOf())
                            .add(change.positionFactor())
                            .add(change.cancelsOrders())
                            .add(figures.settlement())
                            .add(figures.wholeLot())
                            .add(figures.equalisation())
                            .add(figures.roundingValue())
                            .add(figures.fairValue())
                            .add(figures.volatility());
                    CashDue cash = change.cash();
                    (cash == null
                                    ? out.add(null).add(null).add(null).add(null)
                                    : out.add(cash.kind())
                                            .add(cash.perLong())
                                            .add(cash.currency())
                                            .add(cash.decimals()))
                            .endRow();
                }));
    }

    static List<SeriesChange> read(Sql sql, long cause, int limit) {
        ContractReader after = new ContractReader();
        ContractReader before = new ContractReader(BookRows.CONTRACT_WIDTH);
        return sql.list(
                "select " + BookRows.of("j", BookRows.CONTRACT) + ", " + BookRows.of("b", BookRows.CONTRACT) + ", "
                        + BookRows.of("j", FIGURES) + " from " + WITH_BEFORE
                        + " where j.cause_id = ? order by j.series_id limit ?",
                row -> change(row, before.readIfPresent(row), after.read(row)),
                cause,
                limit);
    }

    static @Nullable SeriesId twinOf(ResultSet row) throws SQLException {
        String parent = row.getString("twin_of");
        return parent == null ? null : new SeriesId(parent);
    }

    private static SeriesChange change(ResultSet row, @Nullable Contract before, Contract after) throws SQLException {
        SeriesChange.Figures figures = new SeriesChange.Figures(
                row.getBigDecimal("settlement"),
                Columns.size(row.getBigDecimal("whole_lot")),
                row.getBigDecimal("equalisation"),
                row.getBigDecimal("rounding_value"),
                row.getBigDecimal("fair_value"),
                row.getBigDecimal("volatility"));
        String kind = row.getString("cash_kind");
        CashDue cash = kind == null
                ? null
                : new CashDue(
                        after.seriesId(),
                        CashKind.valueOf(kind),
                        row.getBigDecimal("cash_per_long"),
                        new Currency(row.getString("cash_currency")),
                        row.getInt("cash_decimals"),
                        null);
        return new SeriesChange(
                before,
                after,
                twinOf(row),
                row.getLong("position_factor"),
                row.getBoolean("cancels_orders"),
                figures,
                cash);
    }
}
