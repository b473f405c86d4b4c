package dev.exdate.persistence.journal;

import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.OrderStatus;
import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.SeriesEntry;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.facts.SeriesNames;
import dev.exdate.persistence.sql.Sql;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Writes one entry of a booking: a row for each series that changes and for each one's cash, and none for a position. */
final class EntryWriter {
    private final Sql sql;
    private final long booking;
    private final LocalDate exDay;
    private final LongSupplier opening;
    private long cause;
    private long positions;

    /** {@code opening} makes the entry's cause, once there is something to write. */
    EntryWriter(Sql sql, long booking, LocalDate exDay, LongSupplier opening) {
        this.sql = sql;
        this.booking = booking;
        this.exDay = exDay;
        this.opening = opening;
    }

    long cause() {
        cause = cause == 0 ? opening.getAsLong() : cause;
        return cause;
    }

    boolean hasWritten() {
        return cause != 0;
    }

    /** The positions that the booking now covers. */
    long positions() {
        return positions;
    }

    /**
     * Enters the difference between two sets of changes.
     *
     * @param earlier the booking's entries so far
     * @param reversal whether it takes the booking back as it stands, whose cash the caller then takes back whole
     */
    void write(List<SeriesChange> booked, List<SeriesChange> next, List<Long> earlier, boolean reversal) {
        SortedMap<SeriesId, List<SeriesChange>> undone = SeriesEntry.bySeries(booked);
        SortedMap<SeriesId, List<SeriesChange>> made = SeriesEntry.bySeries(next);
        List<SeriesId> all = Stream.concat(
                        made.keySet().stream(), undone.keySet().stream().filter(series -> !made.containsKey(series)))
                .sorted()
                .toList();
        PositionReader reader = new PositionReader(sql);
        for (int start = 0; start < all.size(); start += PositionReader.BATCH) {
            List<SeriesId> batch = all.subList(start, Math.min(all.size(), start + PositionReader.BATCH));
            Map<SeriesId, AppliedRows.Applied> applied =
                    earlier.isEmpty() ? Map.of() : AppliedRows.read(sql, earlier, batch);
            List<SeriesEntry> entries = new ArrayList<>(batch.size());
            reader.each(batch, new Moment(exDay, booking), (series, held) -> {
                List<SeriesChange> old = undone.getOrDefault(series, List.of());
                List<Held> before = old.isEmpty() || !applied.containsKey(series)
                        ? List.of()
                        : applied.get(series).now();
                SeriesEntry entry = new SeriesEntry(
                        series, old, made.getOrDefault(series, List.of()), before, reversal ? before : held);
                for (SeriesChange change : entry.made()) {
                    positions += change.twinOf() == null
                            ? held.size()
                            : held.stream().filter(own -> !own.isFlat()).count();
                }
                if (!entry.isEmpty()) {
                    entries.add(entry);
                }
            });
            if (!entries.isEmpty()) {
                writeSeries(entries.stream().filter(SeriesEntry::changesTerms).toList());
                AppliedRows.write(sql, cause(), entries);
                writeCash(reversal ? List.of() : entries);
            }
        }
        cancelOrders(next);
    }

    void cancelOrders(List<SeriesChange> changes) {
        List<SeriesId> cancelling = changes.stream()
                .filter(SeriesChange::cancelsOrders)
                .map(SeriesChange::source)
                .toList();
        List<BookRow.Order> open = cancelling.isEmpty()
                ? List.of()
                : sql.list(
                        "select " + BookRows.ORDER
                                + " from orders_at(?, ?) where series_id = any(?) and status = 'OPEN'",
                        BookRows::order,
                        exDay.minusDays(1),
                        booking,
                        cancelling);
        if (!open.isEmpty()) {
            long id = cause();
            sql.copy(
                    "order_journal",
                    out -> open.forEach(order -> out.add(id)
                            .add(order.orderId())
                            .add(order.account())
                            .add(order.series())
                            .add(order.side())
                            .add(order.quantity())
                            .add(order.limitPrice())
                            .add(OrderStatus.CANCELLED)
                            .endRow()));
        }
    }

    private void writeSeries(List<SeriesEntry> entries) {
        List<ChangeRows.Row> rows = new ArrayList<>();
        List<SeriesId> replaced = new ArrayList<>();
        List<SeriesChange> moving = new ArrayList<>();
        List<Contract> renamed = new ArrayList<>();
        for (SeriesEntry entry : entries) {
            for (SeriesChange change : entry.made()) {
                Contract before = change.before();
                Contract after = change.after();
                rows.add(new ChangeRows.Row(change, false, false));
                if (change.positionFactor() != 1 || change.twinOf() != null) {
                    moving.add(change);
                }
                if (before == null
                        || !before.product().equals(after.product())
                        || !before.underlying().equals(after.underlying())
                        || after.basket() != null) {
                    renamed.add(after);
                }
            }
            for (SeriesChange old : entry.undone()) {
                replaced.add(old.after().seriesId());
                if (entry.made().stream()
                        .noneMatch(change ->
                                change.after().seriesId().equals(old.after().seriesId()))) {
                    rows.add(ChangeRows.Row.withdrawing(old));
                }
            }
        }
        ChangeRows.write(sql, cause(), rows);
        SeriesNames.add(sql, renamed);
        if (!replaced.isEmpty()) {
            sql.update("delete from position_step where series_id = any(?) and booking = ?", replaced, booking);
        }
        if (!moving.isEmpty()) {
            sql.copy(
                    "position_step",
                    out -> moving.forEach(change -> out.add(change.after().seriesId())
                            .add(booking)
                            .add(exDay)
                            .add(change.positionFactor())
                            .add(change.twinOf())
                            .endRow()));
        }
    }

    private void writeCash(List<SeriesEntry> entries) {
        Postings postings = new Postings();
        for (SeriesEntry entry : entries) {
            for (CashDue due : entry.dues()) {
                entry.pay(due, postings::add);
                postings.end(entry.series(), due.kind(), due.currency());
            }
        }
        postings.write(sql, this::cause, exDay);
    }
}
