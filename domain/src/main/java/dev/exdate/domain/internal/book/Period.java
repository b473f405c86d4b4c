package dev.exdate.domain.internal.book;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * The facts of one series and source that tell its positions on any day of a stretch of days: those that stood when it
 * began, and those that came during it. A period ends when outdated facts fill a third of it, so that reading a day never
 * costs much more than its positions.
 *
 * @param until the first day of the next period
 */
public record Period(int since, int until, PositionFacts facts) {
    public static final int FIRST = PositionFact.dayOf(Moment.FIRST_DAY);
    public static final int OPEN = PositionFact.dayOf(Moment.LAST_DAY) + 1;

    /** Cuts the facts from {@code since} on into periods. {@code lastSnapshot} gives the source's latest by a day. */
    public static List<Period> cut(int since, PositionFacts facts, IntUnaryOperator lastSnapshot) {
        int accounts = facts.standing(OPEN).size();
        if (!isOvergrown(facts.all().size(), accounts)
                && facts.all().stream().filter(PositionFact::isAbsent).count() <= accounts / 2 + 2) {
            return List.of(new Period(since, OPEN, facts));
        }
        SortedMap<Integer, List<PositionFact>> byDay = new TreeMap<>();
        facts.all()
                .forEach(fact -> byDay.computeIfAbsent(Math.max(fact.day(), since), day -> new ArrayList<>())
                        .add(fact));
        List<Period> periods = new ArrayList<>();
        int start = since;
        PositionFacts open = PositionFacts.NONE;
        for (Map.Entry<Integer, List<PositionFact>> today : byDay.entrySet()) {
            int day = today.getKey();
            PositionFacts longer = open.with(today.getValue());
            PositionFacts fresh = new PositionFacts(
                            carried(open, today.getValue(), day, lastSnapshot.applyAsInt(day - 1)))
                    .with(today.getValue());
            if (day > start && isOvergrown(longer.all().size(), fresh.all().size())) {
                periods.add(new Period(start, day, open));
                start = day;
                open = fresh;
            } else {
                open = longer;
            }
        }
        periods.add(new Period(start, OPEN, open));
        return periods;
    }

    /** The day from which it has no position, if it ends with none. */
    public OptionalInt emptyFrom() {
        return facts.standing(OPEN).stream().allMatch(PositionFact::isAbsent)
                ? facts.all().stream().mapToInt(PositionFact::day).max()
                : OptionalInt.empty();
    }

    private static List<PositionFact> carried(
            PositionFacts earlier, List<PositionFact> today, int day, int lastSnapshot) {
        Set<String> restated = new HashSet<>();
        today.stream().filter(PositionFact::dated).forEach(fact -> restated.add(fact.account()));
        List<PositionFact> carried = new ArrayList<>(earlier.standing(day));
        carried.removeIf(fact ->
                fact.dated() && (restated.contains(fact.account()) || (fact.isAbsent() && fact.day() <= lastSnapshot)));
        return carried;
    }

    private static boolean isOvergrown(int facts, int needed) {
        return facts > needed + needed / 2 + 2;
    }
}
