package dev.exdate.persistence.facts;

import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.DatedPositions;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.PositionFact;
import dev.exdate.domain.internal.book.PositionFacts;
import dev.exdate.domain.internal.book.PositionStep;
import dev.exdate.domain.internal.book.Snapshots;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.sql.Sql;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Derives positions, a batch of series at a time. One instance serves one reading, and knows the snapshots as they were when it began. */
public final class PositionReader {
    public static final int BATCH = 2_000;

    /** The condition on a cause that it is a file with positions. */
    public static final String HAS_POSITIONS = "subject in ('POSITIONS', 'STATEMENT')";

    private final Sql sql;
    private final Snapshots snapshots;
    private LocalDate lastUndated = Moment.FIRST_DAY;

    public PositionReader(Sql sql) {
        this.sql = sql;
        this.snapshots = new Snapshots(List.of());
        sql.list(
                "select source, effective_date, max(id), dated from cause where " + HAS_POSITIONS
                        + " and (whole or not dated) and effective_date is not null group by 1, 2, 4 union all select '', max(effective_date), 0, false from cause where "
                        + HAS_POSITIONS + " and in_arrival_order having count(effective_date) > 0",
                row -> {
                    LocalDate day = row.getObject(2, LocalDate.class);
                    if (row.getBoolean(4)) {
                        snapshots.add(
                                new Snapshots.Snapshot(row.getString(1), PositionFact.dayOf(day), row.getLong(3)));
                    } else if (day.isAfter(lastUndated)) {
                        lastUndated = day;
                    }
                    return day;
                });
    }

    public Snapshots snapshots() {
        return snapshots;
    }

    /** Each of these series' positions, by source. */
    public Map<SeriesId, Map<String, List<Held>>> held(Collection<SeriesId> series, Moment moment) {
        // A booking also applies to files without a date that came after its ex day, and before it was made.
        LocalDate day = moment.lastFactDay();
        LocalDate last = moment.isClose() ? day : Collections.max(List.of(moment.day(), lastUndated));
        return held(series, PeriodRows.read(sql, series, day, last), moment);
    }

    /** From periods that have been read. */
    public Map<SeriesId, Map<String, List<Held>>> held(
            Collection<SeriesId> series, Map<SeriesId, Map<String, PeriodRows.Stored>> stored, Moment moment) {
        Map<SeriesId, List<PositionStep>> steps = new HashMap<>();
        Map<Moment, Set<SeriesId>> originals = new HashMap<>();
        sql.list(
                "select series_id, booking, effective_date, factor, twin_of from position_step where series_id = any(?) and effective_date <= ? order by effective_date, booking",
                row -> {
                    String twinOf = row.getString(5);
                    PositionStep step = new PositionStep(
                            row.getLong(2),
                            row.getObject(3, LocalDate.class),
                            row.getLong(4),
                            twinOf == null ? null : new SeriesId(twinOf));
                    if (step.twinOf() != null && moment.shows(step.exDay(), step.booking())) {
                        originals
                                .computeIfAbsent(before(step), then -> new HashSet<>())
                                .add(step.twinOf());
                    }
                    return steps.computeIfAbsent(new SeriesId(row.getString(1)), id -> new ArrayList<>(1))
                            .add(step);
                },
                series,
                moment.day());
        Map<Moment, Map<SeriesId, Map<String, List<Held>>>> copied = new HashMap<>();
        originals.forEach((then, standard) -> copied.put(then, held(standard, then)));
        Map<SeriesId, Map<String, List<Held>>> held = new LinkedHashMap<>(2 * series.size());
        Batches.map(
                        List.copyOf(series),
                        id -> Map.entry(
                                id,
                                DatedPositions.of(
                                        facts(stored.getOrDefault(id, Map.of())),
                                        steps.getOrDefault(id, List.of()),
                                        snapshots,
                                        moment,
                                        step -> copied.getOrDefault(before(step), Map.of())
                                                .getOrDefault(step.twinOf(), Map.of()))))
                .forEach(own -> held.put(own.getKey(), own.getValue()));
        return held;
    }

    /** Hands over each series' positions, all sources together, in the order given. */
    public void each(Collection<SeriesId> series, Moment moment, BiConsumer<SeriesId, List<Held>> positions) {
        List<SeriesId> all = List.copyOf(series);
        for (int start = 0; start < all.size(); start += BATCH) {
            held(all.subList(start, Math.min(all.size(), start + BATCH)), moment)
                    .forEach((id, bySource) -> positions.accept(id, Held.sum(bySource.values())));
        }
    }

    /** The next series, from that id on, that can have a position on that day or later. */
    public List<SeriesId> idsFrom(String first, LocalDate day, int limit) {
        return sql.list("""
  (select distinct series_id from position_period where series_id >= ? and until > ? and (empty_from is null or empty_from > ?) order by series_id limit ?)
  union (select distinct series_id from contract_journal where twin_of is not null and series_id >= ? order by series_id limit ?)
  order by series_id limit ?""", BookRows::series, first, day, day, limit, first, limit, limit);
    }

    /** Hands over all such series, in batches. */
    public void eachBatch(LocalDate day, Consumer<List<SeriesId>> batches) {
        for (List<SeriesId> batch = idsFrom("", day, BATCH);
                !batch.isEmpty();
                batch = idsFrom(justAfter(batch), day, BATCH)) {
            batches.accept(batch);
        }
    }

    /** The least text that sorts after these ids. */
    public static String justAfter(List<SeriesId> ids) {
        return ids.get(ids.size() - 1).value() + '\1';
    }

    static Map<String, PositionFacts> facts(Map<String, PeriodRows.Stored> stored) {
        Map<String, PositionFacts> facts = new HashMap<>(2);
        stored.forEach((source, periods) -> facts.put(source, periods.facts()));
        return facts;
    }

    static Moment before(PositionStep step) {
        return new Moment(step.exDay(), step.booking());
    }
}
