package dev.exdate.persistence.facts;

import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.DatedPositions;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.Origin;
import dev.exdate.domain.internal.book.PositionFact;
import dev.exdate.domain.internal.book.PositionFacts;
import dev.exdate.domain.internal.book.PositionStep;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.book.SeriesRecord;
import dev.exdate.domain.internal.book.Snapshots;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.persistence.journal.AppliedRows;
import dev.exdate.persistence.journal.Causes;
import dev.exdate.persistence.sql.Sql;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One position's life: what each file and each entry made of it, as far as was known then. */
public final class PositionTrace {
    private final Sql sql;
    private final SeriesReader reader;
    private final Causes causes;
    private final String account;
    private final List<Snapshots.Snapshot> snapshots;
    private final Map<SeriesId, Map<String, PositionFacts>> facts = new HashMap<>();
    private final Map<SeriesId, SeriesHistory> histories = new HashMap<>();

    public PositionTrace(Sql sql, SeriesReader reader, Causes causes, String account) {
        this.sql = sql;
        this.reader = reader;
        this.causes = causes;
        this.account = account;
        this.snapshots = sql.list(
                "select source, effective_date - date '1970-01-01', id from cause where " + PositionReader.HAS_POSITIONS
                        + " and whole and dated order by id",
                row -> new Snapshots.Snapshot(row.getString(1), row.getInt(2), row.getLong(3)));
    }

    public List<DatedBook.Traced> of(SeriesId series) {
        SeriesHistory history = history(series);
        Map<Long, Long> lines = new HashMap<>();
        facts(series).values().forEach(source -> source.all().forEach(fact -> lines.put(fact.cause(), fact.line())));
        // A snapshot that repeats the last cum day's quantities changes the book, though it left no fact.
        Snapshots all = new Snapshots(snapshots);
        for (PositionStep step : history.steps()) {
            all.sources()
                    .forEach(source -> Optional.ofNullable(all.from(source, PositionFact.dayOf(step.exDay())))
                            .ifPresent(first -> lines.putIfAbsent(first.cause(), 0L)));
        }
        List<DatedBook.Traced> steps = new ArrayList<>(ofEntries(history));
        for (Origin file : causes.origins(lines.keySet()).values()) {
            long id = file.cause().id();
            Moment moment = file.inArrivalOrder() ? Moment.LATEST : Moment.closeOf(file.day());
            Held before = total(series, id - 1, moment);
            Held after = total(series, id, moment);
            if (file.isFact() && (before == null ? after != null : !before.sameQuantities(after))) {
                steps.add(new DatedBook.Traced(
                        file.cause(),
                        change(series, before, 1, after, 1),
                        file.source().isEmpty() ? null : file.source(),
                        file.fileName(),
                        lines.getOrDefault(id, 0L) == 0 ? null : lines.get(id)));
            }
        }
        steps.sort(Comparator.comparing(step -> step.cause().id()));
        return steps;
    }

    private List<DatedBook.Traced> ofEntries(SeriesHistory history) {
        List<DatedBook.Traced> steps = new ArrayList<>();
        List<SeriesRecord> booked = history.records().stream()
                .filter(record -> record.effect() != null)
                .toList();
        SeriesId source = booked.stream()
                .map(record -> Objects.requireNonNull(record.effect()).twinOf())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(history.id());
        for (Origin entry : causes.entriesOf(booked.stream()
                .map(record -> record.origin().booking())
                .distinct()
                .toList())) {
            SeriesRecord.Effect old =
                    inForce(booked, entry.booking(), entry.cause().id() - 1);
            SeriesRecord.Effect now =
                    inForce(booked, entry.booking(), entry.cause().id());
            boolean newOClass = (old != null && old.twinOf() != null) || (now != null && now.twinOf() != null);
            SeriesId applied = newOClass ? source : history.id();
            AppliedRows.Applied positions = old == null && now == null
                    ? null
                    : AppliedRows.read(sql, List.of(entry.cause().id()), List.of(applied))
                            .get(applied);
            Held was = positions == null ? null : own(old == null ? positions.now() : positions.earlier());
            Held is = positions == null ? null : own(positions.now());
            long unbooked = newOClass ? 0 : 1;
            boolean differs = !Objects.equals(old, now) || (was == null ? is != null : !was.sameQuantities(is));
            if (differs && Stream.of(was, is).anyMatch(held -> held != null && !(newOClass && held.isFlat()))) {
                steps.add(new DatedBook.Traced(
                        entry.cause(),
                        change(
                                history.id(),
                                was,
                                old == null ? unbooked : old.factor(),
                                is,
                                now == null ? unbooked : now.factor()),
                        null,
                        null,
                        null));
            }
        }
        return steps;
    }

    private static SeriesRecord.@Nullable Effect inForce(List<SeriesRecord> records, long booking, long upTo) {
        return records.stream()
                .filter(record -> record.origin().booking() == booking && record.cause() <= upTo)
                .reduce((earlier, later) -> later)
                .filter(record -> !record.withdrawn())
                .map(SeriesRecord::effect)
                .orElse(null);
    }

    private @Nullable Held total(SeriesId series, long known, Moment moment) {
        return own(Held.sum(held(series, known, moment).values()));
    }

    private Map<String, List<Held>> held(SeriesId series, long known, Moment moment) {
        Map<String, PositionFacts> then = new HashMap<>();
        facts(series)
                .forEach((source, all) -> then.put(
                        source,
                        new PositionFacts(new ArrayList<>(all.all().stream()
                                .filter(fact -> fact.cause() <= known)
                                .toList()))));
        return DatedPositions.of(
                then,
                history(series).knownAt(known).steps(),
                new Snapshots(snapshots.stream()
                        .filter(snapshot -> snapshot.cause() <= known)
                        .toList()),
                moment,
                step -> held(Objects.requireNonNull(step.twinOf()), known, PositionReader.before(step)));
    }

    private SeriesHistory history(SeriesId series) {
        return histories.computeIfAbsent(
                series, id -> reader.histories(List.of(id)).getOrDefault(id, new SeriesHistory(id, List.of())));
    }

    private Map<String, PositionFacts> facts(SeriesId series) {
        return facts.computeIfAbsent(series, id -> {
            Map<String, PositionFacts> own =
                    PositionReader.facts(PeriodRows.read(sql, List.of(id), Moment.FIRST_DAY, Moment.LAST_DAY)
                            .getOrDefault(id, Map.of()));
            own.replaceAll((source, all) -> new PositionFacts(new ArrayList<>(all.all().stream()
                    .filter(fact -> fact.account().equals(account))
                    .toList())));
            return own;
        });
    }

    private @Nullable Held own(List<Held> positions) {
        return positions.stream()
                .filter(held -> held.account().equals(account))
                .findFirst()
                .orElse(null);
    }

    private PositionChange change(SeriesId series, @Nullable Held before, long was, @Nullable Held after, long is) {
        return new PositionChange(
                account,
                series,
                before == null ? 0 : before.longs() * was,
                before == null ? 0 : before.shorts() * was,
                after == null ? 0 : after.longs() * is,
                after == null ? 0 : after.shorts() * is);
    }
}
