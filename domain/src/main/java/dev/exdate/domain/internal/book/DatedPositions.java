package dev.exdate.domain.internal.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Carries each position's latest fact through the bookings that took effect after it. */
public final class DatedPositions {
    /** The source of book files, and of statements that name none. */
    public static final String NO_SOURCE = "";

    private DatedPositions() {}

    /**
     * One series' positions, for each source.
     *
     * @param steps in the order of their bookings
     * @param copied for an O-class series, the positions of its standard class just before the booking that made it
     */
    public static Map<String, List<Held>> of(
            Map<String, PositionFacts> facts,
            List<PositionStep> steps,
            Snapshots snapshots,
            Moment moment,
            Function<PositionStep, Map<String, List<Held>>> copied) {
        List<PositionStep> shown = steps.isEmpty()
                ? steps
                : steps.stream()
                        .filter(step -> moment.shows(step.exDay(), step.booking()))
                        .toList();
        int day = PositionFact.dayOf(moment.lastFactDay());
        long undatedBefore = moment.booking();
        PositionStep birth = null;
        for (PositionStep step : shown) {
            undatedBefore = moment.isClose() ? Math.max(undatedBefore, step.booking()) : undatedBefore;
            birth = step.twinOf() != null ? step : birth;
        }
        Map<String, List<Held>> bySource = new HashMap<>(2);
        Map<String, Set<String>> told = new HashMap<>(2);
        for (Map.Entry<String, PositionFacts> source : facts.entrySet()) {
            int confirmed = snapshots.latestDay(source.getKey(), day);
            List<Held> held = new ArrayList<>();
            for (PositionFact fact :
                    source.getValue().standing(day, moment.isClose() ? day : Integer.MIN_VALUE, undatedBefore)) {
                int reported = fact.dated() ? Math.max(fact.day(), confirmed) : Held.UNREPORTED;
                if (birth != null && precedes(reported, fact.cause(), birth)) {
                    continue;
                }
                if (birth != null) {
                    told.computeIfAbsent(source.getKey(), name -> new HashSet<>())
                            .add(fact.account());
                }
                if (!fact.isAbsent()) {
                    carry(new Held(fact.account(), fact.longs(), fact.shorts(), reported), fact.cause(), shown, held);
                }
            }
            bySource.put(source.getKey(), held);
        }
        if (birth != null) {
            addCopies(birth, shown, copied.apply(birth), source -> snapshots.latestDay(source, day), told, bySource);
        }
        return bySource;
    }

    private static void addCopies(
            PositionStep birth,
            List<PositionStep> steps,
            Map<String, List<Held>> originals,
            ToIntFunction<String> confirmed,
            Map<String, Set<String>> told,
            Map<String, List<Held>> bySource) {
        List<PositionStep> later = steps.subList(steps.indexOf(birth) + 1, steps.size());
        originals.forEach((source, positions) -> {
            List<Held> copies = new ArrayList<>();
            for (Held original :
                    confirmed.applyAsInt(source) < PositionFact.dayOf(birth.exDay()) ? positions : List.<Held>of()) {
                boolean hasOwn = told.entrySet().stream()
                        .anyMatch(teller ->
                                (source.equals(NO_SOURCE) || teller.getKey().equals(source))
                                        && teller.getValue().contains(original.account()));
                if (!original.isFlat() && !hasOwn) {
                    carry(
                            new Held(original.account(), original.longs(), original.shorts(), Held.UNREPORTED),
                            0,
                            later,
                            copies);
                }
            }
            bySource.merge(source, copies, (own, more) -> Held.sum(List.of(own, more)));
        });
    }

    private static void carry(Held held, long cause, List<PositionStep> steps, List<Held> into) {
        long factor = 1;
        for (PositionStep step : steps) {
            factor = precedes(held.reportedOn(), cause, step) && !held.isFlat()
                    ? Math.multiplyExact(factor, step.factor())
                    : precedes(held.reportedOn(), cause, step) && step.factor() == 0 ? 0 : factor;
        }
        if (factor != 0) {
            into.add(
                    factor == 1
                            ? held
                            : new Held(
                                    held.account(),
                                    Math.multiplyExact(held.longs(), factor),
                                    Math.multiplyExact(held.shorts(), factor),
                                    held.reportedOn()));
        }
    }

    // A file without a date shows the bookings that had been made when it came.
    private static boolean precedes(int reportedOn, long cause, PositionStep step) {
        return reportedOn == Held.UNREPORTED
                ? cause < step.booking()
                : reportedOn < step.exDay().toEpochDay();
    }
}
