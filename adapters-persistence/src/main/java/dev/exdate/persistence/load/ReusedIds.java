package dev.exdate.persistence.load;

import dev.exdate.domain.contract.SeriesId;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.sql.Sql;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The ids that a firm's dated files have given to another series from some day on. */
final class ReusedIds {
    private final Sql sql;
    private final Map<SeriesId, NavigableMap<LocalDate, SeriesId>> meanings = new HashMap<>();

    ReusedIds(Sql sql) {
        this.sql = sql;
        sql.list(
                "select id, since, series_id from reused_id",
                row -> meanings.computeIfAbsent(new SeriesId(row.getString(1)), id -> new TreeMap<>())
                                .put(row.getObject(2, LocalDate.class), BookRows.series(row))
                        == null);
    }

    /** Without a day, an id is the book's own. */
    SeriesId on(SeriesId id, @Nullable LocalDate day) {
        NavigableMap<LocalDate, SeriesId> days = meanings.isEmpty() ? null : meanings.get(id);
        Map.Entry<LocalDate, SeriesId> meaning = days == null || day == null ? null : days.floorEntry(day);
        return meaning == null ? id : meaning.getValue();
    }

    void add(SeriesId id, LocalDate since, SeriesId series) {
        sql.update(
                "insert into reused_id values (?, ?, ?) on conflict (id, since) do update set series_id = excluded.series_id",
                id,
                since,
                series);
    }
}
