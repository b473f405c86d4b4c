package dev.exdate.domain.contract;

import dev.exdate.domain.refusal.Names;

/** The user's own key for a series, such as {@code UO6-JUN16}. It survives every adjustment. */
public record SeriesId(String value) implements SeriesName, Comparable<SeriesId> {
    public static final int LONGEST = 200;

    public SeriesId {
        Names.key(value, LONGEST);
    }

    @Override
    public int compareTo(SeriesId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
