package dev.exdate.domain.internal.book;

import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Predicate;

/**
 * A booking beside what its action would do on today's facts. It follows new series, positions and prices by itself. A
 * change in a figure that it used is left to a correction.
 *
 * @param changes what it should stand at, short of a correction
 * @param outdated the series whose booked result no longer follows from the facts
 */
public record Replanning(List<SeriesChange> changes, List<SeriesId> outdated) {
    /** {@code mayJoin} tells whether enough is known of a series that the booking has not adjusted. */
    public static Replanning of(Plan booked, Plan planned, Predicate<SeriesChange> mayJoin) {
        SortedMap<SeriesId, List<SeriesChange>> result = SeriesEntry.bySeries(booked.changes());
        SortedMap<SeriesId, List<SeriesChange>> fresh = SeriesEntry.bySeries(planned.changes());
        List<SeriesId> outdated = new ArrayList<>(result.keySet().stream()
                .filter(series -> !fresh.containsKey(series))
                .toList());
        fresh.forEach((series, now) -> {
            List<SeriesChange> old = result.getOrDefault(series, List.of());
            if (Alike.results(old, now)) {
                return;
            }
            boolean adjusted = !old.isEmpty() && isAdjusted(old.get(0));
            if (adjusted && !(isAdjusted(now.get(0)) && Alike.inputs(old.get(0), now.get(0)))) {
                outdated.add(series);
            } else if (adjusted || mayJoin.test(now.get(0))) {
                result.put(series, now);
            }
        });
        return new Replanning(result.values().stream().flatMap(List::stream).toList(), outdated);
    }

    /** A correction's result: the plan, with the booked changes wherever they come to the same. */
    public static List<SeriesChange> corrected(Plan booked, Plan planned) {
        SortedMap<SeriesId, List<SeriesChange>> old = SeriesEntry.bySeries(booked.changes());
        return SeriesEntry.bySeries(planned.changes()).entrySet().stream()
                .flatMap(now -> {
                    List<SeriesChange> known = old.getOrDefault(now.getKey(), List.of());
                    return (Alike.results(known, now.getValue())
                                            && Decimals.same(
                                                    booked.ratio()
                                                            .map(Ratio::value)
                                                            .orElse(null),
                                                    planned.ratio()
                                                            .map(Ratio::value)
                                                            .orElse(null))
                                    ? known
                                    : now.getValue())
                            .stream();
                })
                .toList();
    }

    /** A skipped product is not, though it may be renamed or lose its orders. */
    public static boolean isAdjusted(SeriesChange change) {
        Contract before = change.before();
        return change.figures().wholeLot() != null
                || change.positionFactor() != 1
                || before == null
                || !before.size().equals(change.after().size())
                || !Objects.equals(before.basket(), change.after().basket());
    }
}
