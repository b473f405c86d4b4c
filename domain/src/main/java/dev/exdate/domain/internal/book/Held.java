package dev.exdate.domain.internal.book;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One account's contracts in one series at some moment.
 *
 * @param reportedOn the last day for which a file has them; {@link #UNREPORTED} if that has no date, or they are an O-class series' copy
 */
public record Held(String account, long longs, long shorts, int reportedOn) {
    public static final int UNREPORTED = Integer.MIN_VALUE;

    public boolean isFlat() {
        return longs == 0 && shorts == 0;
    }

    public boolean sameQuantities(@Nullable Held other) {
        return other != null && longs == other.longs && shorts == other.shorts;
    }

    /** Takes one account's positions in two lists. One of them may be absent. */
    public interface Pairs {
        void accept(String account, @Nullable Held one, @Nullable Held other);
    }

    /** Walks two lists that are in the order of their accounts. */
    public static void pair(List<Held> ones, List<Held> others, Pairs pairs) {
        int left = 0;
        int right = 0;
        while (left < ones.size() || right < others.size()) {
            int order = left == ones.size()
                    ? 1
                    : right == others.size() ? -1 : ones.get(left).account.compareTo(others.get(right).account);
            pairs.accept(
                    (order <= 0 ? ones.get(left) : others.get(right)).account,
                    order <= 0 ? ones.get(left++) : null,
                    order >= 0 ? others.get(right++) : null);
        }
    }

    public static List<Held> sum(Collection<List<Held>> sources) {
        List<Held> total = List.of();
        for (List<Held> more : sources) {
            if (total.isEmpty()) {
                total = more;
                continue;
            }
            List<Held> sum = new ArrayList<>();
            pair(
                    total,
                    more,
                    (account, one, other) -> sum.add(
                            one == null || other == null
                                    ? Objects.requireNonNullElse(one, other)
                                    : new Held(
                                            account,
                                            one.longs + other.longs,
                                            one.shorts + other.shorts,
                                            Math.max(one.reportedOn, other.reportedOn))));
            total = sum;
        }
        return total;
    }
}
