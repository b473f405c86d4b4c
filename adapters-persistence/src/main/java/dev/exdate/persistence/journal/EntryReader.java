package dev.exdate.persistence.journal;

import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.SeriesEntry;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.storage.Page;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.sql.Cursor;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads what an entry did to each series. */
@Singleton
public class EntryReader {
    private static final int FIRST_BATCH = 32;
    private static final int PAYMENTS_AT_A_TIME = 10_000;

    private final Sql sql;
    private final Causes causes;

    public EntryReader(Sql sql, Causes causes) {
        this.sql = sql;
        this.causes = causes;
    }

    public void eachSeries(long entry, long booking, Consumer<SeriesEntry> series) {
        Map<SeriesId, List<SeriesChange>> undone =
                SeriesEntry.bySeries(changes(booking, entry - 1, "", null, Integer.MAX_VALUE));
        Map<SeriesId, List<SeriesChange>> made =
                SeriesEntry.bySeries(changes(booking, entry, "", null, Integer.MAX_VALUE));
        Set<SeriesId> left = new LinkedHashSet<>(made.keySet());
        left.addAll(undone.keySet());
        BiFunction<SeriesId, AppliedRows.Applied, SeriesEntry> of = (id, applied) -> new SeriesEntry(
                id,
                undone.getOrDefault(id, List.of()),
                made.getOrDefault(id, List.of()),
                applied.earlier(),
                applied.now());
        AppliedRows.each(sql, entry, (id, applied) -> {
            left.remove(id);
            series.accept(of.apply(id, applied));
        });
        // An entry of an earlier version has nothing for a series without positions.
        left.stream()
                .map(id -> of.apply(id, new AppliedRows.Applied(List.of(), List.of())))
                .filter(SeriesEntry::changesTerms)
                .forEach(series);
    }

    List<SeriesChange> changes(long booking, long upTo, String first, @Nullable String account, int limit) {
        return ChangeRows.standing(sql, withSeries(booking, upTo), first, account, limit);
    }

    List<Long> withSeries(long booking, long upTo) {
        return sql.list(
                "select id from cause, lateral (select from contract_journal where cause_id = id limit 1) written where (id = ? or follows = ?) and id <= ? order by id",
                row -> row.getLong(1),
                booking,
                booking,
                upTo);
    }

    /** The booking's positions as it stands, from one series on, until {@code more} is false. */
    void positions(long booking, String first, @Nullable String account, int batch, Predicate<PositionChange> more) {
        List<Long> family = causes.family(booking, Long.MAX_VALUE);
        List<Long> withSeries = withSeries(booking, Long.MAX_VALUE);
        String from = first;
        for (int size = batch; true; size = Math.min(4 * size, PositionReader.BATCH)) {
            List<SeriesChange> changes = ChangeRows.standing(sql, withSeries, from, account, size);
            Map<SeriesId, AppliedRows.Applied> applied = AppliedRows.read(
                    sql, family, changes.stream().map(SeriesChange::source).toList());
            for (SeriesChange change : changes) {
                AppliedRows.Applied positions = applied.get(change.source());
                for (Held held : positions == null ? List.<Held>of() : positions.now()) {
                    boolean listed = (account == null || account.equals(held.account()))
                            && (change.twinOf() == null || !held.isFlat());
                    if (listed && !more.test(change.move(held.account(), held.longs(), held.shorts()))) {
                        return;
                    }
                }
            }
            if (changes.size() < size) {
                return;
            }
            from = PositionReader.justAfter(
                    List.of(changes.get(size - 1).after().seriesId()));
        }
    }

    Page<PositionChange> page(long booking, @Nullable String account, Page.Request page) {
        Cursor after = Cursor.of(page, "", "");
        List<PositionChange> found = new ArrayList<>();
        positions(booking, after.text(0), account, FIRST_BATCH, change -> {
            if (!change.series().value().equals(after.text(0))
                    || change.account().compareTo(after.text(1)) > 0) {
                found.add(change);
            }
            return found.size() <= page.limit();
        });
        return Cursor.page(found, page, change -> List.of(change.series(), change.account()));
    }

    void eachPayments(long entry, Consumer<List<CashLedger.Entry>> payments) {
        List<CashLedger.Entry> batch = new ArrayList<>();
        sql.each(
                "select cash.*, action_id, reverses from cash join cause on cause.id = cause_id where cause_id = ? order by series_id, account, cash.kind",
                PostgresCashLedger::entry,
                payment -> {
                    batch.add(payment);
                    if (batch.size() == PAYMENTS_AT_A_TIME) {
                        payments.accept(batch);
                        batch.clear();
                    }
                },
                entry);
        payments.accept(batch);
    }
}
