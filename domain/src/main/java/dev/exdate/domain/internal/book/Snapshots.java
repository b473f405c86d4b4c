package dev.exdate.domain.internal.book;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The days for which each source has sent all its positions. Such a file confirms what it does not change. */
public final class Snapshots {
    private final Map<String, NavigableMap<Integer, Snapshot>> bySource = new HashMap<>();

    /** The last whole file of one source and day. */
    public record Snapshot(String source, int day, long cause) {}

    public Snapshots(Collection<Snapshot> all) {
        all.forEach(this::add);
    }

    public void add(Snapshot snapshot) {
        bySource.computeIfAbsent(snapshot.source(), source -> new TreeMap<>()).put(snapshot.day(), snapshot);
    }

    /** {@link Held#UNREPORTED} if there is none by that day. */
    public int latestDay(String source, int day) {
        NavigableMap<Integer, Snapshot> days = bySource.get(source);
        Integer latest = days == null ? null : days.floorKey(day);
        return latest == null ? Held.UNREPORTED : latest;
    }

    /** The first on that day or later. */
    public @Nullable Snapshot from(String source, int day) {
        NavigableMap<Integer, Snapshot> days = bySource.get(source);
        Map.Entry<Integer, Snapshot> next = days == null ? null : days.ceilingEntry(day);
        return next == null ? null : next.getValue();
    }

    public Set<String> sources() {
        return bySource.keySet();
    }
}
