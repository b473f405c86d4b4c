package dev.exdate.bootstrap.benchmark;

import static dev.exdate.bootstrap.benchmark.Benchmark.REPEATS;
import static dev.exdate.bootstrap.benchmark.Benchmark.median;
import static dev.exdate.bootstrap.benchmark.Benchmark.print;
import static dev.exdate.bootstrap.benchmark.Benchmark.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.SeededBook;
import dev.exdate.bootstrap.harness.Wait;
import java.util.ArrayList;
import java.util.List;

/** End of day on a million positions. */
final class EndOfDayParts {
    private Prepared million;
    private Double millionSeconds;

    Prepared million() {
        if (million == null) {
            million = Prepared.withBaseline(SeededBook.generate(200, 500, 10));
        }
        return million;
    }

    /** The time of a new service's first run on the book with 200 actions. */
    double spread() {
        if (millionSeconds == null) {
            millionSeconds = compare("End of day, 1M positions, 200 actions", million());
        }
        return millionSeconds;
    }

    void skewed() {
        Prepared skewed = Prepared.withBaseline(SeededBook.generate(1, 100_000, 10));
        compare("End of day, 1M positions, 1 action", skewed);
        skewed.template().drop();
    }

    private static double compare(String title, Prepared prepared) {
        Postgres database = prepared.template().copy();
        List<Double> baseline = new ArrayList<>();
        List<Double> first = new ArrayList<>();
        List<Double> second = new ArrayList<>();
        List<Double> command = new ArrayList<>();
        List<Double> events = new ArrayList<>();
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            database.resetTo(prepared.template());
            baseline.add(seconds(() -> Baseline.run(database)));
            List<Long> expected = Baseline.outcome(database);
            database.resetTo(prepared.template());
            try (Node node = Benchmark.serve(database)) {
                first.add(prepared.runExdate(node));
                assertThat(Baseline.outcome(node.as(prepared.token()), database))
                        .as("both end with the same book and cash")
                        .isEqualTo(expected);
                database.resetTo(prepared.template());
                second.add(prepared.runExdate(node));
            }
            database.resetTo(prepared.template());
            command.add(seconds(() -> Prepared.runCommand(database)));
            events.add(makeEvents(prepared, database));
        }
        print("%s: SQL %s; same book and cash", title, Benchmark.range(baseline));
        ratio("a new service's first run", first, baseline);
        ratio("its second run", second, baseline);
        ratio("exdate eod, whole process", command, baseline);
        ratio(
                "making its " + database.query("select count(*) from event").get(0) + " events afterwards",
                events,
                baseline);
        database.drop();
        return median(first);
    }

    private static void ratio(String title, List<Double> times, List<Double> baseline) {
        print("  %s: %s, ratio %.2f", title, Benchmark.range(times), median(times) / median(baseline));
    }

    private static double makeEvents(Prepared prepared, Postgres database) {
        try (Node node = Benchmark.serve(database)) {
            return seconds(() -> Wait.until(
                    "the outbox is empty",
                    () -> node.as(prepared.token()).fetch("events?limit=1").status() == 200
                            && database.query("select 1 from outbox limit 1").isEmpty()));
        }
    }

    void twoNodes() {
        Prepared prepared = million();
        Postgres database = prepared.template().copy();
        List<Double> alone = new ArrayList<>();
        List<Double> together = new ArrayList<>();
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            database.resetTo(prepared.template());
            try (Node one = Benchmark.serve(database)) {
                alone.add(prepared.runExdate(one));
            }
            database.resetTo(prepared.template());
            try (Node one = Benchmark.serve(database);
                    Node other = Benchmark.serve(database)) {
                together.add(prepared.runExdate(one));
                assertThat(other.as(prepared.token()).isReady()).isTrue();
            }
        }
        print("End of day, 1M positions, first runs: one node %s", Benchmark.range(alone));
        ratio("two nodes", together, alone);
        database.drop();
    }
}
