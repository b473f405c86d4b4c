package dev.exdate.bootstrap.benchmark;

import static dev.exdate.bootstrap.benchmark.Benchmark.medianSeconds;
import static dev.exdate.bootstrap.benchmark.Benchmark.print;
import static dev.exdate.bootstrap.benchmark.Benchmark.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.SeededBook;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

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
            queries(maker, prepared);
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

    private static void queries(Client maker, Prepared prepared) {
        String series = SeededBook.series(100, 2_501);
        String account =
                maker.get("positions?seriesId=" + series).at("/items/0/account").asText();
        Stream.of(
                        "positions/history?seriesId=" + series + "&account=" + account,
                        "positions",
                        "positions?account=" + account,
                        "contracts",
                        "contracts?q=" + account,
                        "contracts?q=" + SeededBook.isin(100),
                        "cash",
                        "cash?account=" + account,
                        "cash?actionId=" + prepared.actions().get(101),
                        "actions",
                        "end-of-day-runs",
                        "audit")
                .forEach(path -> print(
                        "  GET %s: %.0f ms",
                        path.replaceAll("=[^&]*", ""), 1e3 * medianSeconds(21, () -> maker.get(path))));
        // Two shares' series are put on one share, so that an action has 10,000 to preview.
        prepared.template()
                .execute("update contract set underlying_isin = '%s' where underlying_isin = '%s'"
                        .formatted(SeededBook.isin(1), SeededBook.isin(2)));
        prepared.template()
                .execute(
                        "insert into settlement select series_id, '2026-03-13', price, 1 from settlement join contract using (series_id) where underlying_isin = '%s'"
                                .formatted(SeededBook.isin(1)));
        String id = maker.enter(
                "{'venue': 'EUREX', 'isin': '%s', 'effectiveDate': '2026-03-16', 'terms': {'type': 'BONUS_ISSUE', 'newShares': 1, 'heldShares': 7}}"
                        .formatted(SeededBook.isin(1)));
        assertThat(maker.get("actions/" + id + "/preview").path("contracts")).hasSize(10_000);
        print(
                "  Preview of 10,000 series: %.0f ms",
                1e3 * medianSeconds(7, () -> maker.fetch("actions/" + id + "/preview")));
    }

    private static void streamed(String title, Client maker, String path) {
        AtomicLong bytes = new AtomicLong();
        double took = seconds(() -> bytes.set(maker.download(path)));
        print("%s, same heap: %d MB in %.0f s", title, bytes.get() >> 20, took);
    }
}
