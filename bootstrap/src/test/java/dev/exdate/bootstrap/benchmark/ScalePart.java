package dev.exdate.bootstrap.benchmark;

import static dev.exdate.bootstrap.benchmark.Benchmark.print;
import static dev.exdate.bootstrap.benchmark.Benchmark.seconds;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.SeededBook;
import java.util.concurrent.atomic.AtomicLong;

/** The same 200 actions on ten times the series, run once, and then the reading of that book. */
final class ScalePart {
    private ScalePart() {}

    static void run(double millionSeconds) {
        Prepared prepared = Prepared.of(SeededBook.generate(200, 5_000, 10));
        Postgres database = prepared.template();
        database.execute("checkpoint");
        try (Node node = Benchmark.serve(database)) {
            Client maker = node.as(prepared.token());
            double run = prepared.runExdate(node);
            print(
                    "End of day, 10M positions, 512 MB heap, one run: %.1f s, %.1f times its time at 1M",
                    run, run / millionSeconds);
            database.execute("analyze");
            ReadParts.pages(maker, prepared).forEach((page, time) -> print("  %s: %.0f ms", page, 1e3 * time));
            print("  Preview of 5,000 series: %.0f ms", 1e3 * ReadParts.preview(maker, prepared));
            streamed("Export of 10M positions", maker, "book/positions");
            streamed("Export of them as of the cum day", maker, "book/positions?asOf=" + Examples.CUM_DAY);
            streamed(
                    "Report of that run",
                    maker,
                    "end-of-day-runs/"
                            + maker.get("end-of-day-runs").at("/items/0/id").asText() + "/report");
        }
        database.drop();
    }

    private static void streamed(String title, Client maker, String path) {
        AtomicLong bytes = new AtomicLong();
        double took = seconds(() -> bytes.set(maker.download(path)));
        print("%s, same heap: %d MB in %.0f s", title, bytes.get() >> 20, took);
    }
}
