package dev.exdate.persistence.load;

import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.DatedPositions;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.Origin;
import dev.exdate.domain.internal.book.Period;
import dev.exdate.domain.internal.book.PositionFact;
import dev.exdate.domain.internal.book.PositionFacts;
import dev.exdate.domain.internal.book.PositionRows;
import dev.exdate.domain.internal.book.Snapshots;
import dev.exdate.persistence.facts.PeriodRows;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.facts.SeriesReader;
import dev.exdate.persistence.journal.Causes;
import dev.exdate.persistence.sql.Sql;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Stores what one file says of positions that is new, a batch of series at a time. */
final class PositionIntake {
    private static final int MOST_ROWS = 20_000;

    private final Sql sql;
    private final SeriesReader series;
    private final Tally tally;
    private final Causes.File file;
    private final PositionReader reader;
    private final Origin origin;
    private final int day;
    private final Snapshots snapshots;
    private final Snapshots.@Nullable Snapshot whole;
    private final @Nullable UndatedFiles undated;
    private final PeriodRows periods;
    private final Map<SeriesId, List<PositionFact>> batch = new LinkedHashMap<>();
    private final Set<SeriesId> seen = new HashSet<>();
    private int rows;

    /** {@code before} was made before the file's cause, and so shows the book without it. */
    PositionIntake(Sql sql, SeriesReader series, Tally tally, Causes.File file, PositionReader before, Origin origin) {
        this.sql = sql;
        this.series = series;
        this.tally = tally;
        this.file = file;
        this.reader = before;
        this.origin = origin;
        this.day = PositionFact.dayOf(origin.day());
        this.snapshots = new PositionReader(sql).snapshots();
        this.whole = file.whole() && origin.dated()
                ? new Snapshots.Snapshot(file.source(), day, origin.cause().id())
                : null;
        this.undated =
                origin.dated() || !sql.exists("select from position_period union all select from standing_booking")
                        ? null
                        : new UndatedFiles(sql, tally);
        this.periods = new PeriodRows(sql);
    }

    /** {@code sum} makes one position of an account's rows, or none. */
    void take(
            PositionRows all,
            IntFunction<@Nullable SeriesId> seriesOf,
            BiFunction<SeriesId, List<PositionRows.Row>, Optional<PositionRows.Row>> sum) {
        addAll(all, seriesOf, sum);
        if (file.whole()) {
            reader.eachBatch(origin.dated() ? origin.day() : Moment.LAST_DAY, this::addLacking);
        }
        finish();
    }

    /** For a snapshot of only some series: those that it had, and those that it has now. */
    void retake(
            Set<SeriesId> had,
            PositionRows all,
            IntFunction<@Nullable SeriesId> seriesOf,
            BiFunction<SeriesId, List<PositionRows.Row>, Optional<PositionRows.Row>> sum) {
        addAll(all, seriesOf, sum);
        addLacking(had);
        finish();
    }

    private void addAll(
            PositionRows all,
            IntFunction<@Nullable SeriesId> seriesOf,
            BiFunction<SeriesId, List<PositionRows.Row>, Optional<PositionRows.Row>> sum) {
        all.bySeries(seriesOf, (id, own) -> {
            List<PositionFact> stated = new ArrayList<>(own.size());
            for (int start = 0, end = 1; start < own.size(); end++) {
                if (end == own.size()
                        || !own.get(end).account().equals(own.get(start).account())) {
                    sum.apply(id, own.subList(start, end))
                            .ifPresent(row -> stated.add(fact(row.account(), row.longs(), row.shorts(), row.line())));
                    start = end;
                }
            }
            seen.add(id);
            add(id, stated);
        });
        flush();
    }

    private void addLacking(Collection<SeriesId> ids) {
        ids.stream().filter(id -> !seen.contains(id)).forEach(id -> add(id, List.of()));
    }

    private void finish() {
        flush();
        periods.finish();
        if (origin.dated() && sql.exists("select from series_as_of")) {
            sql.update("delete from series_as_of where kind = 'POSITIONS' and series_id = any(?)", seen);
        }
    }

    private void add(SeriesId id, List<PositionFact> stated) {
        batch.put(id, stated);
        rows += stated.size();
        if (batch.size() == PositionReader.BATCH || rows >= MOST_ROWS) {
            flush();
        }
    }

    private void flush() {
        if (batch.isEmpty()) {
            return;
        }
        Map<SeriesId, Map<String, PeriodRows.Stored>> stored =
                PeriodRows.read(sql, batch.keySet(), origin.day(), Moment.LAST_DAY);
        Map<SeriesId, Map<String, List<Held>>> book = reader.held(batch.keySet(), stored, Moment.closeOf(file.day()));
        Map<SeriesId, List<Long>> changedLines = new HashMap<>();
        batch.forEach((id, stated) -> {
            Map<String, PeriodRows.Stored> sources = stored.getOrDefault(id, Map.of());
            PositionFacts known =
                    sources.getOrDefault(file.source(), PeriodRows.Stored.NONE).facts();
            List<PositionFact> differences =
                    differences(stated, book.getOrDefault(id, Map.of()).getOrDefault(file.source(), List.of()));
            List<PositionFact> news =
                    origin.dated() ? known.news(stated, whole, snapshots.from(file.source(), day + 1)) : differences;
            Map<String, PositionFacts> next = new HashMap<>(2);
            if (!news.isEmpty()) {
                next.put(file.source(), known.with(news));
            }
            if (!news.isEmpty() || !differences.isEmpty()) {
                tally.touched.add(id);
            }
            if (sources.size() > (sources.containsKey(file.source()) ? 1 : 0)) {
                takeOver(id, sources, next);
            }
            next.forEach((source, facts) -> periods.replace(
                    id, source, sources.getOrDefault(source, PeriodRows.Stored.NONE), facts, snapshots));
            if (undated != null && !differences.isEmpty()) {
                changedLines.put(
                        id, differences.stream().map(PositionFact::line).toList());
            }
        });
        UndatedFiles checks = undated;
        if (checks != null) {
            series.histories(changedLines.keySet())
                    .forEach((id, history) -> checks.checkPositions(history, changedLines.getOrDefault(id, List.of())));
        }
        periods.flush();
        batch.clear();
        rows = 0;
    }

    /** Counts the rows that differ from the book of their day, and returns them as facts. */
    private List<PositionFact> differences(List<PositionFact> stated, List<Held> book) {
        List<PositionFact> differences = new ArrayList<>();
        for (int row = 0, own = 0; row < stated.size() || own < book.size(); ) {
            int order = row == stated.size()
                    ? 1
                    : own == book.size()
                            ? -1
                            : stated.get(row).account().compareTo(book.get(own).account());
            if (order < 0) {
                tally.added++;
                differences.add(stated.get(row));
            } else if (order > 0 && file.whole()) {
                tally.removed++;
                differences.add(fact(book.get(own).account(), PositionFact.ABSENT, PositionFact.ABSENT, 0));
            } else if (order == 0
                    && (stated.get(row).longs() != book.get(own).longs()
                            || stated.get(row).shorts() != book.get(own).shorts())) {
                tally.changed++;
                differences.add(stated.get(row));
            }
            row += order <= 0 ? 1 : 0;
            own += order >= 0 ? 1 : 0;
        }
        return differences;
    }

    // A firm that began with book files and goes on with a named source's statements must not hold each position twice.
    private void takeOver(SeriesId id, Map<String, PeriodRows.Stored> stored, Map<String, PositionFacts> next) {
        Map<String, PositionFacts> all = new HashMap<>();
        stored.forEach((source, own) -> all.put(source, own.facts()));
        all.putAll(next);
        for (String source : all.keySet()) {
            Snapshots.Snapshot statement = snapshots.from(source, day);
            PositionFacts files = next.getOrDefault(
                    DatedPositions.NO_SOURCE, all.getOrDefault(DatedPositions.NO_SOURCE, PositionFacts.NONE));
            int on = statement == null ? day : statement.day();
            Set<String> named = source.equals(DatedPositions.NO_SOURCE)
                    ? Set.of()
                    : Objects.requireNonNull(all.get(source)).standing(on).stream()
                            .filter(fact -> !fact.isAbsent())
                            .map(PositionFact::account)
                            .collect(Collectors.toSet());
            List<PositionFact> ends = files.standing(on, Period.OPEN, 0).stream()
                    .filter(fact -> !fact.isAbsent() && named.contains(fact.account()))
                    .map(fact -> new PositionFact(
                            fact.account(), on, origin.cause().id(), true, PositionFact.ABSENT, PositionFact.ABSENT, 0))
                    .toList();
            if (!ends.isEmpty() && statement != null) {
                next.put(DatedPositions.NO_SOURCE, files.with(ends));
                tally.touched.add(id);
                tally.warn("Some positions are both in files without a source and in the statements of " + source
                        + ". From " + LocalDate.ofEpochDay(on) + " on, those of " + source + " count.");
            } else if (!ends.isEmpty() && file.source().isEmpty()) {
                tally.warn("Some of these positions are also in the statements of " + source
                        + ", and are added to them. If they are the same positions, send them as that source.");
            }
        }
    }

    private PositionFact fact(String account, long longs, long shorts, long line) {
        return new PositionFact(account, day, origin.cause().id(), origin.dated(), longs, shorts, line);
    }
}
