package dev.exdate.persistence.journal;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.storage.Page;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.event.Outbox;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The cash ledger in PostgreSQL. */
@Singleton
class PostgresCashLedger implements CashLedger {
    static final String OF_ACTION = "cause_id = any(array(select id from cause where action_id = ?))";

    private final Sql sql;
    private final Outbox outbox;

    PostgresCashLedger(Sql sql, Outbox outbox) {
        this.sql = sql;
        this.outbox = outbox;
    }

    @Override
    public Page<Entry> entries(@Nullable UUID actionId, @Nullable String account, Page.Request page) {
        return new CashPages(sql, actionId, account, page).read();
    }

    @Override
    public void eachEntry(UUID actionId, Consumer<Entry> consumer) {
        sql.each(
                "select cash.*, action_id, reverses from cash join cause on cause.id = cause_id where " + OF_ACTION
                        + " order by cause_id, series_id, account, cash.kind",
                PostgresCashLedger::entry,
                consumer,
                actionId);
    }

    @Override
    public boolean bookMargin(List<Booking> evening, List<CashDue> margins, Instant at) {
        List<Long> causes = evening.stream().map(Booking::id).toList();
        List<Isin> shares = sql.list(
                "update standing_booking set margin_due = false where margin_due and cause_id = any(?::bigint[]) returning isin",
                row -> new Isin(row.getString(1)),
                causes);
        if (shares.isEmpty()) {
            return false;
        }
        Booking last = evening.get(evening.size() - 1);
        // An action added to the evening after its margin was booked replaces that margin, so only the difference is
        // due.
        sql.update(
                """
                insert into cash_posting
                select ?, series_id, 'VARIATION_MARGIN', currency, ?, entries.*
                from unnest(?::text[], ?::numeric[], ?::numeric[], ?::text[], ?::integer[]) due(series_id, per_long, rounding, currency, decimals), lateral (
                  select array_agg(account) as accounts, array_agg(longs - shorts),
                         array_agg(round(per_long * (longs - shorts), decimals) - coalesce(paid, 0)),
                         array_agg(round(rounding * (longs - shorts), decimals))
                  from positions_after(due.series_id, ?) left join (
                    select account, sum(amount) as paid from cash
                    where cause_id = any(?::bigint[]) and series_id = due.series_id and kind = 'VARIATION_MARGIN' group by account) earlier using (account)
                  where longs <> shorts) entries
                where accounts is not null on conflict do nothing""",
                last.id(),
                last.summary().effectiveDate(),
                each(margins, CashDue::series),
                each(margins, CashDue::perLong),
                each(margins, due -> requireNonNullElse(due.roundingPerLong(), BigDecimal.ZERO)),
                each(margins, CashDue::currency),
                each(margins, CashDue::decimals),
                last.id(),
                causes);
        outbox.addMargin(last.id(), shares.get(0), at);
        return true;
    }

    @Override
    public List<Awaiting> awaitingMargin(LocalDate upTo) {
        return sql.list("""
                select id, cause.action_id, summary, exists (
                  select from contract_journal j join settlement s using (series_id)
                  where j.cause_id = b.cause_id and s.date = b.effective_date and price is not null)
                from standing_booking b join cause on id = cause_id where margin_due and b.effective_date <= ? order by id""", row -> new Awaiting(Causes.booking(row), row.getBoolean(4)), upTo);
    }

    private static List<Object> each(List<CashDue> margins, Function<CashDue, Object> column) {
        return margins.stream().map(column).toList();
    }

    static Entry entry(ResultSet row) throws SQLException {
        return new Entry(
                row.getObject("action_id", UUID.class),
                CashKind.valueOf(row.getString("kind")),
                row.getString("account"),
                BookRows.series(row),
                row.getLong("net"),
                BookRows.money(row, "amount"),
                row.getBigDecimal("rounding"),
                row.getObject("value_date", LocalDate.class),
                row.getObject("reverses") != null);
    }
}
