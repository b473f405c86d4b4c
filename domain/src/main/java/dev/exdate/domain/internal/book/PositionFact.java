package dev.exdate.domain.internal.book;

import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What a file said of one account in one series.
 *
 * @param day the business date, in days since 1970; for a file without one, the day on which it came
 * @param longs {@link #ABSENT} if the file is a snapshot that lacks the position
 * @param line 0 if it is not known
 */
public record PositionFact(String account, int day, long cause, boolean dated, long longs, long shorts, long line) {
    public static final long ABSENT = -1;

    static final Comparator<PositionFact> ORDER = (one, other) -> {
        int byAccount = one.account.compareTo(other.account);
        return byAccount != 0
                ? byAccount
                : one.day != other.day ? Integer.compare(one.day, other.day) : Long.compare(one.cause, other.cause);
    };

    public static int dayOf(LocalDate date) {
        return Math.toIntExact(date.toEpochDay());
    }

    public boolean isAbsent() {
        return longs == ABSENT;
    }

    boolean saysTheSameAs(@Nullable PositionFact other) {
        return other == null ? isAbsent() : longs == other.longs && shorts == other.shorts;
    }
}
