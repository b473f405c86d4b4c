package dev.exdate.bootstrap.days;

import dev.exdate.bootstrap.days.Step.Event;
import dev.exdate.bootstrap.days.Step.Holding;
import dev.exdate.bootstrap.days.Step.Series;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * Two weeks of a firm's life, in the order in which Exdate hears of them.
 *
 * @param withContracts whether a contracts file comes first. Otherwise the statements alone tell of the series
 */
record Fortnight(Map<Event, Integer> exDays, boolean withContracts, List<Step> steps) {
    static final int DAYS = 10;

    static LocalDate date(int day) {
        return LocalDate.of(2026, 3, 2).plusDays(day + 2L * (day / 5));
    }

    int day(Event event, boolean exDay) {
        return exDays.get(event) - (exDay ? 0 : 1);
    }

    static Arbitrary<Fortnight> any() {
        Arbitrary<Map<Event, Integer>> exDays = Combinators.combine(
                        between(2, 7), between(2, 5), between(1, 3), between(2, 7))
                .as((eurex, split, gap, oClass) -> new EnumMap<>(Map.of(
                        Event.EUREX_DIVIDEND,
                        eurex,
                        Event.FIRST_SPLIT,
                        split,
                        Event.SECOND_SPLIT,
                        split + gap,
                        Event.O_CLASS_DIVIDEND,
                        oClass)));
        return Combinators.combine(
                        exDays,
                        Arbitraries.of(true, false),
                        step().list().ofMinSize(8).ofMaxSize(24),
                        Arbitraries.longs())
                .as((days, withContracts, steps, seed) ->
                        new Fortnight(days, withContracts, mixed(steps, new Random(seed))));
    }

    // Most events are booked somewhere in the sequence, so that other steps come both before and after a booking.
    private static List<Step> mixed(List<Step> drawn, Random random) {
        List<Step> steps = new ArrayList<>(drawn);
        Map<Holding, Long> opening = new LinkedHashMap<>();
        Stream.of(Series.values()).forEach(series -> opening.put(new Holding("A", series), 10L));
        steps.add(new Step.Statement("north", 0, opening));
        drawn.stream().filter(step -> random.nextInt(6) == 0).forEach(steps::add);
        Collections.shuffle(steps, random);
        for (Event event : Event.values()) {
            int place = 0;
            for (Step step : List.of(
                    new Step.Close(event, random.nextInt(2)),
                    new Step.Approve(event),
                    new Step.Prices(event, false, random.nextInt(2)),
                    new Step.Run(event, false))) {
                place += random.nextInt((steps.size() - place) / 3 + 1);
                steps.add(place++, step);
            }
        }
        return steps;
    }

    private static Arbitrary<Step> step() {
        Arbitrary<Event> event = Arbitraries.of(Event.class);
        Arbitrary<Boolean> exDay = Arbitraries.of(false, true);
        Arbitrary<Holding> holding = Combinators.combine(Arbitraries.of("A", "B"), Arbitraries.of(Series.class))
                .as(Holding::new);
        // Few quantities, so that a position often stays as it was, or comes back to it.
        Arbitrary<Step> statement = Combinators.combine(
                        Arbitraries.of("north", "north", "south"),
                        between(1, DAYS - 1),
                        Arbitraries.maps(holding, Arbitraries.of(10L, 10L, 50L, 3L, -7L))
                                .ofMaxSize(9))
                .as(Step.Statement::new);
        return Arbitraries.oneOf(List.of(
                statement,
                statement,
                statement,
                statement,
                statement,
                Combinators.combine(event, exDay, between(0, 2)).as(Step.Prices::new),
                Combinators.combine(event, between(0, 2)).as(Step.Close::new),
                event.map(Step.Approve::new),
                Combinators.combine(event, exDay).as(Step.Run::new),
                Combinators.combine(event, exDay).as(Step.Run::new),
                event.map(Step.Correct::new),
                event.map(Step.Reverse::new)));
    }

    private static Arbitrary<Integer> between(int least, int most) {
        return Arbitraries.of(IntStream.rangeClosed(least, most).boxed().toList());
    }
}
