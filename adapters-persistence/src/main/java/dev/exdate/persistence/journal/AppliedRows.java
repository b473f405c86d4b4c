package dev.exdate.persistence.journal;

import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.SeriesEntry;
import dev.exdate.persistence.facts.Lines;
import dev.exdate.persistence.sql.Bytes;
import dev.exdate.persistence.sql.Sql;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** The positions to which each entry was applied, kept for a run of series to a row. */
public final class AppliedRows {
    private static final int SERIES_IN_A_ROW = 250;

    /** One series' positions, as the booking had them before an entry and after it. */
    public record Applied(List<Held> earlier, List<Held> now) {}

    private record Run(long cause, String first, String last) {}

    private AppliedRows() {}

    /** The entries are in the order of their series. */
    static void write(Sql sql, long cause, List<SeriesEntry> entries) {
        Bytes text = new Bytes();
        for (int start = 0; start < entries.size(); start += SERIES_IN_A_ROW) {
            List<SeriesEntry> run = entries.subList(start, Math.min(entries.size(), start + SERIES_IN_A_ROW));

            for (SeriesEntry entry : run) {
                text.add('=').add(entry.series().value()).add('\n');
                append(text, '+', entry.positions());
                append(text, '-', entry.earlier());
            }
            sql.update(
                    "insert into applied_position values (?, ?, ?, convert_from(?, 'UTF8'))",
                    cause,
                    run.get(0).series(),
                    run.get(run.size() - 1).series(),
                    text.take());
        }
    }

    /** For each of these series, what the last of these entries that has it was applied to. */
    public static Map<SeriesId, Applied> read(Sql sql, List<Long> causes, Collection<SeriesId> series) {
        NavigableSet<String> wanted =
                new TreeSet<>(series.stream().map(SeriesId::value).toList());
        List<Run> runs = sql
                .list(
                        "select cause_id, first_series, last_series from applied_position where cause_id = any(?::bigint[])",
                        row -> new Run(row.getLong(1), row.getString(2), row.getString(3)),
                        causes)
                .stream()
                .filter(run ->
                        !wanted.subSet(run.first(), true, run.last(), true).isEmpty())
                .toList();
        Map<SeriesId, Applied> found = new HashMap<>();
        if (!runs.isEmpty()) {
            sql.list(
                            "select positions from applied_position join unnest(?::bigint[], ?::text[]) run(cause_id, first_series) using (cause_id, first_series) order by cause_id",
                            row -> row.getBytes(1),
                            runs.stream().map(Run::cause).toList(),
                            runs.stream().map(Run::first).toList())
                    .forEach(text -> parse(text, (id, applied) -> {
                        if (wanted.contains(id.value())) {
                            found.put(id, applied);
                        }
                    }));
        }
        return found;
    }

    /** All of one entry's series, in their order. */
    static void each(Sql sql, long cause, BiConsumer<SeriesId, Applied> series) {
        sql.each(
                "select positions from applied_position where cause_id = ? order by first_series",
                16,
                row -> row.getBytes(1),
                text -> parse(text, series),
                cause);
    }

    private static void parse(byte[] text, BiConsumer<SeriesId, Applied> series) {
        SeriesId id = null;
        Applied applied = new Applied(List.of(), List.of());
        for (Lines lines = new Lines(text); lines.hasMore(); ) {
            char mark = lines.mark();
            if (mark != '=') {
                (mark == '+' ? applied.now() : applied.earlier())
                        .add(new Held(lines.text(), lines.number(), lines.number(), Held.UNREPORTED));
                continue;
            }
            if (id != null) {
                series.accept(id, applied);
            }
            id = new SeriesId(lines.text());
            applied = new Applied(new ArrayList<>(), new ArrayList<>());
        }
        series.accept(Objects.requireNonNull(id), applied);
    }

    private static void append(Bytes text, char mark, List<Held> positions) {
        for (Held held : positions) {
            text.add(mark)
                    .add(held.account())
                    .add('\t')
                    .add(held.longs())
                    .add('\t')
                    .add(held.shorts())
                    .add('\n');
        }
    }
}
