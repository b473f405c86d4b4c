package dev.exdate.persistence.journal;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.terms.Terms;
import dev.exdate.persistence.event.Outbox;
import dev.exdate.persistence.sql.Columns;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;

/** Spreads a plan over positions and orders in bulk. Every rule was decided before, per series, by the plan. */
@Singleton
class BookingWriter {
    private final Sql sql;
    private final Causes causes;
    private final Outbox outbox;

    BookingWriter(Sql sql, Causes causes, Outbox outbox) {
        this.sql = sql;
        this.causes = causes;
        this.outbox = outbox;
    }

    Booking book(CorporateAction action, Plan plan, Stamp stamp) {
        Plan.Summary summary = plan.summary();
        Announcement event = action.announcement();
        Isin isin = requireNonNull(event.isin());
        long cause = causes.ofBooking(action.id(), plan, stamp);
        boolean reprices = plan.changes().stream().anyMatch(SeriesChange::repriced);
        sql.update(
                "insert into standing_booking values (?, ?, ?, ?, ?, ?, ?, ?)",
                action.id(),
                cause,
                summary.venue(),
                isin,
                summary.businessDate(),
                summary.effectiveDate(),
                reprices,
                reprices);
        write(cause, plan.changes(), summary.effectiveDate());
        if (event.newIsin() != null
                && !event.newIsin().equals(isin)
                && !(summary.terms() instanceof Terms.ShareOffer)
                && !(summary.terms() instanceof Terms.CashOffer)) {
            sql.update("insert into isin_change values (?, ?, ?)", isin, event.newIsin(), cause);
        }
        for (Plan.Successor next : summary.successors()) {
            sql.update(
                    "insert into succession values (?, ?, ?, ?, ?, ?, null, 'TRADING', null) on conflict do nothing",
                    next.product(),
                    summary.venue(),
                    action.id(),
                    summary.effectiveDate(),
                    next.successor(),
                    Columns.shares(next.size()));
        }
        outbox.addChanges(cause, isin, stamp.at());
        return new Booking(cause, action.id(), summary);
    }

    void retire(List<SeriesChange> changes, LocalDate effectiveDate, Stamp stamp) {
        if (!changes.isEmpty()) {
            long cause = causes.ofRetirement(effectiveDate, stamp);
            write(cause, changes, effectiveDate);
            outbox.addChanges(cause, changes.get(0).after().underlying(), stamp.at());
        }
    }

    // Cash and twins go first: both are reckoned on the positions as they were.
    private void write(long cause, List<SeriesChange> changes, LocalDate valueDate) {
        ChangeRows.write(sql, cause, changes);
        ContractWrites.apply(sql, cause, changes);
        if (changes.stream().anyMatch(change -> change.cash() != null)) {
            sql.update("""
                    insert into cash_posting
                    select cause_id, series_id, cash_kind, cash_currency, ?, paid.* from contract_journal j, lateral (
                      select array_agg(account) as accounts, array_agg(longs - shorts),
                             array_agg(round(cash_per_long * (longs - shorts), cash_decimals))
                      from position p where p.series_id = j.series_id and longs <> shorts) paid
                    where cause_id = ? and cash_kind is not null and accounts is not null""", valueDate, cause);
        }
        if (changes.stream().anyMatch(change -> change.twinOf() != null)) {
            sql.update("""
                    with twins as (
                      insert into position
                      select j.series_id, account, longs, shorts, cause_id from contract_journal j join position p on p.series_id = twin_of
                      where cause_id = ? and longs + shorts > 0 returning *)
                    insert into position_journal select series_id, account, since, null, null, null, longs, shorts from twins""", cause);
        }
        changes.stream()
                .map(SeriesChange::positionFactor)
                .filter(factor -> factor != 1)
                .distinct()
                .forEach(factor -> movePositions(cause, factor));
        sql.update(
                "with cancelled as (update book_order set status = 'CANCELLED' where status = 'OPEN' and "
                        + inSeries("cancels_orders")
                        + " returning *) insert into order_journal select ?, * from cancelled",
                cause,
                cause);
    }

    private void movePositions(long cause, long factor) {
        String moved = " where " + inSeries("position_factor = ?");
        if (factor == 0) {
            sql.update(
                    "with closed as (delete from position" + moved
                            + " returning *) insert into position_journal select series_id, account, ?, since, longs, shorts from closed",
                    cause,
                    factor,
                    cause);
        } else {
            // No journal row: the history is derived from the factor in the series' journal.
            sql.update(
                    "update position set longs = longs * ?, shorts = shorts * ?" + moved,
                    factor,
                    factor,
                    cause,
                    factor);
        }
    }

    // An array of keys is found in one walk along the index, where a join starts from its root for each series.
    private static String inSeries(String condition) {
        return "series_id = any(array(select series_id from contract_journal where cause_id = ? and " + condition
                + "))";
    }
}
