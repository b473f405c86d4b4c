package dev.exdate.domain.internal.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one source has said of the positions in one series. A snapshot leaves a fact only where it differs from the fact
 * before it. No booking plays a part in that, so a booking may come or go at any time.
 */
public final class PositionFacts {
    public static final PositionFacts NONE = new PositionFacts(new ArrayList<>());

    private final List<PositionFact> facts;

    /** Takes the list over. It may have a fact twice, as neighbouring periods do. */
    public PositionFacts(List<PositionFact> facts) {
        facts.sort(PositionFact.ORDER);
        int kept = 0;
        for (int index = 0; index < facts.size(); index++) {
            kept -= kept > 0 && PositionFact.ORDER.compare(facts.get(kept - 1), facts.get(index)) == 0 ? 1 : 0;
            facts.set(kept++, facts.get(index));
        }
        this.facts = kept == facts.size() ? facts : facts.subList(0, kept);
    }

    public List<PositionFact> all() {
        return facts;
    }

    /** Of two facts with one account, day and cause, the added one stays. */
    public PositionFacts with(List<PositionFact> more) {
        List<PositionFact> all = new ArrayList<>(facts.size() + more.size());
        all.addAll(facts);
        all.addAll(more);
        return new PositionFacts(all);
    }

    /**
     * Each account's fact that counts on a day: the latest by date, unless one without a date came after it.
     *
     * @param undatedUpTo facts without a date count if they came by this day
     * @param undatedBefore or before this cause
     */
    public List<PositionFact> standing(int day, int undatedUpTo, long undatedBefore) {
        List<PositionFact> standing = new ArrayList<>(facts.size());
        PositionFact dated = null;
        PositionFact undated = null;
        for (int index = 0; index < facts.size(); index++) {
            PositionFact fact = facts.get(index);
            if (fact.dated()) {
                dated = fact.day() <= day ? fact : dated;
            } else if ((fact.day() <= undatedUpTo || fact.cause() < undatedBefore)
                    && (undated == null || fact.cause() > undated.cause())) {
                undated = fact;
            }
            if (index + 1 == facts.size() || !facts.get(index + 1).account().equals(fact.account())) {
                PositionFact counts =
                        undated != null && (dated == null || undated.cause() > dated.cause()) ? undated : dated;
                if (counts != null) {
                    standing.add(counts);
                }
                dated = null;
                undated = null;
            }
        }
        return standing;
    }

    public List<PositionFact> standing(int day) {
        return standing(day, day, 0);
    }

    /**
     * The facts that a dated file adds.
     *
     * @param stated its rows, in the order of their accounts
     * @param whole the file itself, if it is a snapshot
     * @param next the source's first snapshot of a later day. Where that confirmed an older fact, it now needs one of its own
     */
    public List<PositionFact> news(
            List<PositionFact> stated, Snapshots.@Nullable Snapshot whole, Snapshots.@Nullable Snapshot next) {
        List<PositionFact> news = new ArrayList<>();
        int own = 0;
        int row = 0;
        while (own < facts.size() || row < stated.size()) {
            int order = own == facts.size()
                    ? 1
                    : row == stated.size()
                            ? -1
                            : facts.get(own).account().compareTo(stated.get(row).account());
            int start = own;
            while (order <= 0
                    && own < facts.size()
                    && facts.get(own).account().equals(facts.get(start).account())) {
                own++;
            }
            if (order >= 0) {
                add(stated.get(row++), facts.subList(start, own), whole != null, next, news);
            } else if (whole != null) {
                add(
                        new PositionFact(
                                facts.get(start).account(),
                                whole.day(),
                                whole.cause(),
                                true,
                                PositionFact.ABSENT,
                                PositionFact.ABSENT,
                                0),
                        facts.subList(start, own),
                        true,
                        next,
                        news);
            }
        }
        return news;
    }

    /** These facts and those of another series, which has turned out to be this one from {@code exDay} on. */
    public PositionFacts joinedWith(PositionFacts other, int exDay) {
        List<PositionFact> joined = new ArrayList<>();
        for (PositionFact fact : with(other.facts).facts) {
            List<PositionFact> held = Stream.of(latest(fact), other.latest(fact))
                    .filter(Objects::nonNull)
                    .filter(said -> !said.isAbsent())
                    .toList();
            List<PositionFact> stated = held.stream()
                    .filter(said -> PositionFact.ORDER.compare(said, fact) == 0)
                    .toList();
            // A snapshot that lacks one of the two may have confirmed the other.
            List<PositionFact> counted = stated.isEmpty()
                    ? held.stream().filter(said -> said.day() >= exDay).toList()
                    : stated;
            joined.add(
                    counted.isEmpty()
                            ? fact
                            : new PositionFact(
                                    fact.account(),
                                    fact.day(),
                                    fact.cause(),
                                    fact.dated(),
                                    counted.stream()
                                            .mapToLong(PositionFact::longs)
                                            .sum(),
                                    counted.stream()
                                            .mapToLong(PositionFact::shorts)
                                            .sum(),
                                    counted.get(0).line()));
        }
        return new PositionFacts(joined);
    }

    /** The last fact about that one's account, up to its day and cause. */
    private @Nullable PositionFact latest(PositionFact upTo) {
        int found = Collections.binarySearch(facts, upTo, PositionFact.ORDER);
        int index = found >= 0 ? found : -found - 2;
        return index >= 0 && facts.get(index).account().equals(upTo.account()) ? facts.get(index) : null;
    }

    private static void add(
            PositionFact stated,
            List<PositionFact> known,
            boolean whole,
            Snapshots.@Nullable Snapshot next,
            List<PositionFact> news) {
        PositionFact before = null;
        PositionFact lastToCome = null;
        boolean followed = false;
        for (PositionFact fact : known) {
            before = fact.dated() && fact.day() <= stated.day() ? fact : before;
            followed |= fact.dated() && next != null && fact.day() > stated.day() && fact.day() <= next.day();
            lastToCome = lastToCome == null || fact.cause() > lastToCome.cause() ? fact : lastToCome;
        }
        boolean changes = !stated.saysTheSameAs(before);
        boolean overrulesUndated = lastToCome != null && !lastToCome.dated();
        // Only a snapshot tells its date for the rows that it leaves as they were.
        if (changes || overrulesUndated || (!whole && (before == null || before.day() != stated.day()))) {
            news.add(stated);
        }
        if (changes && next != null && !followed) {
            news.add(new PositionFact(
                    stated.account(),
                    next.day(),
                    next.cause(),
                    true,
                    before == null ? PositionFact.ABSENT : before.longs(),
                    before == null ? PositionFact.ABSENT : before.shorts(),
                    0));
        }
    }
}
