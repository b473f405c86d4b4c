package dev.exdate.persistence.journal;

import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Cause;
import dev.exdate.domain.market.Isin;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.event.Outbox;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Undoes a booking by putting back what its journal kept, and finds what would forbid that. */
@Singleton
class ReversalWriter {
    private static final String BOOKED_SERIES = "(select series_id from contract_journal where cause_id = ?)";
    private static final int NAMED = 5;

    private final Sql sql;
    private final Causes causes;
    private final Outbox outbox;

    ReversalWriter(Sql sql, Causes causes, Outbox outbox) {
        this.sql = sql;
        this.causes = causes;
        this.outbox = outbox;
    }

    // Values are compared, not counted, so that a later step which has itself been undone stands in nobody's way.
    List<String> builtOn(Booking booking) {
        long id = booking.id();
        List<String> later = sql.list(
                "select distinct 'Action ' || action_id || ', effective ' || effective_date || ', was booked on its result. Reverse that one first.' from standing_booking join contract_journal using (cause_id) where cause_id > ? and series_id in "
                        + BOOKED_SERIES,
                row -> row.getString(1),
                id,
                id);
        if (!later.isEmpty()) {
            return later;
        }
        List<String> found = new ArrayList<>();
        found.addAll(since(
                "changed the contract",
                "select j.series_id, (select max(cause_id) from contract_journal l where l.series_id = j.series_id) from contract_journal j left join contract c using (series_id) where j.cause_id = ? and ("
                        + BookRows.of("j", BookRows.CONTRACT) + ") is distinct from ("
                        + BookRows.of("c", BookRows.CONTRACT) + ")",
                id));
        found.addAll(since("added the series", """
                select series_id, min(cause_id) from contract c join contract_journal using (series_id)
                where (c.venue, c.underlying_isin) in (select venue, underlying_isin from contract_journal where cause_id = ? and whole_lot is not null)
                group by series_id having min(cause_id) > ?""", id, id));
        found.addAll(since("changed positions in", """
                select series_id, max(coalesce(now.since, booked.until)) from
                  (select p.* from contract_journal j, positions_after(j.series_id, j.cause_id) p where j.cause_id = ?) booked
                  full join (select * from position where series_id in %s) now using (series_id, account)
                where (booked.longs, booked.shorts) is distinct from (now.longs, now.shorts) group by series_id""".formatted(BOOKED_SERIES), id, id));
        found.addAll(sql.list(
                "select order_id, series_id from book_order o join contract_journal j using (series_id) where cause_id = ? and (cancels_orders or twin_of is not null) and o.status = 'OPEN' order by order_id limit "
                        + NAMED,
                row -> "Order " + row.getString(1) + " was imported since, on the adjusted " + row.getString(2)
                        + ". Import it as cancelled first.",
                id));
        return found;
    }

    private List<String> since(String what, String seriesAndCause, Object... arguments) {
        return sql.list(
                "select " + Causes.COLUMNS + ", series_id from (" + seriesAndCause
                        + ") built(series_id, cause_id) join cause on cause.id = cause_id order by series_id limit "
                        + NAMED,
                row -> {
                    Cause cause = Causes.cause(row);
                    String mend =
                            cause.kind() == Cause.Kind.IMPORT ? " Import it again as the booking left it first." : "";
                    return "A later " + cause.kind().name().toLowerCase(Locale.ROOT) + " ("
                            + cause.stamp().user() + ", " + cause.stamp().at().truncatedTo(ChronoUnit.SECONDS) + ") "
                            + what + " " + row.getString("series_id") + "." + mend;
                },
                arguments);
    }

    void reverse(Booking booking, Stamp stamp) {
        long id = booking.id();
        long reversal = causes.ofReversal(booking, stamp);
        Isin isin = sql.first(
                        "delete from standing_booking where cause_id = ? returning isin",
                        row -> new Isin(row.getString(1)),
                        id)
                .orElseThrow();
        // The evening's margin was booked with its last action, and is taken back with it.
        sql.update(
                "update standing_booking set margin_due = reprices where isin = ? and venue = ? and business_date = ?",
                isin,
                booking.summary().venue(),
                booking.summary().businessDate());
        restorePositions(id, reversal);
        String insert = "insert into contract_journal (cause_id, removed, " + BookRows.CONTRACT + ") select ?, ";
        sql.update(
                insert + "false, " + BookRows.of("b", BookRows.CONTRACT) + " from " + ChangeRows.WITH_BEFORE
                        + " where j.cause_id = ? and j.twin_of is null",
                reversal,
                id);
        sql.update(
                insert + "true, " + BookRows.CONTRACT
                        + " from contract_journal where cause_id = ? and twin_of is not null",
                reversal,
                id);
        ContractWrites.apply(sql, reversal);
        sql.update("""
                insert into cash_posting
                select ?, series_id, kind, currency, value_date, array_agg(account), array_agg(net), array_agg(-amount), array_agg(-rounding)
                from cash where cause_id = ? group by series_id, kind, currency, value_date""", reversal, id);
        sql.update("delete from isin_change where cause_id = ?", id);
        sql.update("delete from succession where action_id = ?", booking.actionId());
        sql.update("delete from series_as_of where series_id in " + BOOKED_SERIES, id);
        outbox.addChanges(reversal, isin, stamp.at());
    }

    private void restorePositions(long id, long reversal) {
        sql.update("""
                insert into position_journal
                select series_id, account, ?, p.since, p.longs, p.shorts, long_before, short_before
                from (select c.* from contract_journal j, positions_changed(j.series_id, j.cause_id) c where j.cause_id = ?) booked
                left join position p using (series_id, account)""", reversal, id);
        sql.update(
                "delete from position p using position_journal j where cause_id = ? and j.series_id in " + BOOKED_SERIES
                        + " and p.series_id = j.series_id and p.account = j.account",
                reversal,
                id);
        sql.update(
                "insert into position select series_id, account, long_after, short_after, cause_id from position_journal where cause_id = ? and series_id in "
                        + BOOKED_SERIES + " and long_after is not null",
                reversal,
                id);
    }
}
