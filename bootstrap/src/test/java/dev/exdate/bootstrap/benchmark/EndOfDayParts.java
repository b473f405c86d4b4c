package dev.exdate.bootstrap.benchmark;

import static dev.exdate.bootstrap.benchmark.Benchmark.REPEATS;
import static dev.exdate.bootstrap.benchmark.Benchmark.median;
import static dev.exdate.bootstrap.benchmark.Benchmark.medianSeconds;
import static dev.exdate.bootstrap.benchmark.Benchmark.print;
import static dev.exdate.bootstrap.benchmark.Benchmark.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Fingerprint;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.SeededBook;
import dev.exdate.bootstrap.harness.Wait;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.postgresql.PGConnection;

/** The parts that work on a large book. */
final class EndOfDayParts {
    private Prepared million;
    private Double millionSeconds;

    private Prepared million() {
        if (million == null) {
            million = Prepared.of(SeededBook.generate(200, 500, 10));
        }
        return million;
    }

    void spread() {
        millionSeconds = compare("End of day, 1M positions, 200 actions", million());
    }

    void skewed() {
        Prepared skewed = Prepared.of(SeededBook.generate(1, 100_000, 10));
        compare("End of day, 1M positions, 1 action", skewed);
        skewed.template().drop();
    }

    private static double compare(String title, Prepared prepared) {
        Postgres database = prepared.template().copy();
        List<Double> baseline = new ArrayList<>();
        List<Double> exdate = new ArrayList<>();
        try (Node node = Benchmark.serve(database)) {
            List<String> expected = null;
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                database.resetTo(prepared.template());
                baseline.add(Prepared.runBaseline(database));
                expected = expected == null ? Prepared.outcome(database) : expected;
                database.resetTo(prepared.template());
                exdate.add(prepared.runExdate(node));
            }
            assertThat(Prepared.outcome(database))
                    .as("both end with the same book and cash")
                    .isEqualTo(expected);
            double events = seconds(() -> Wait.until(
                    "the outbox is empty",
                    () -> node.as(prepared.token()).fetch("events?limit=1").status() == 200
                            && database.query("select 1 from outbox limit 1").isEmpty()));
            print(
                    "%s: Exdate %.2f s (%.2f s in a new JVM), SQL %.2f s, ratio %.2f; same book; making its %s events afterwards %.1f s",
                    title,
                    median(exdate),
                    exdate.get(0),
                    median(baseline),
                    median(exdate) / median(baseline),
                    database.query("select count(*) from event").get(0),
                    events);
        }
        database.drop();
        return median(exdate);
    }

    void importing() {
        Prepared prepared = million();
        Postgres database = prepared.template().copy();
        Path file = prepared.book().file("positions");
        List<Double> copies = new ArrayList<>();
        List<Double> imports = new ArrayList<>();
        try (Node node = Benchmark.serve(database)) {
            database.execute("alter table position alter since set default 0");
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                database.execute("truncate position; checkpoint");
                copies.add(seconds(() -> copy(database, file)));
                List<String> expected = Fingerprint.ofBook(database);
                database.execute("truncate position; checkpoint");
                imports.add(seconds(() ->
                        node.as(prepared.token()).upload("book/positions", file).ok()));
                assertThat(Fingerprint.ofBook(database)).isEqualTo(expected);
            }
        }
        database.drop();
        print(
                "Import, 1M positions: Exdate %.2f s, COPY %.2f s, ratio %.2f; same book",
                median(imports), median(copies), median(imports) / median(copies));
    }

    private static void copy(Postgres database, Path file) {
        try (Connection connection = database.connect();
                InputStream in = Files.newInputStream(file)) {
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy position (account, series_id, longs, shorts) from stdin (format csv, header)", in);
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    void twoNodes() {
        Prepared prepared = million();
        Postgres database = prepared.template().copy();
        try (Node one = Benchmark.serve(database)) {
            double alone = repeated(prepared, database, one);
            try (Node other = Benchmark.serve(database)) {
                double together = repeated(prepared, database, other);
                print(
                        "End of day, 1M positions: two nodes %.2f s, one node %.2f s, ratio %.2f",
                        together, alone, together / alone);
            }
        }
        database.drop();
    }

    private static double repeated(Prepared prepared, Postgres database, Node node) {
        return median(IntStream.range(0, REPEATS)
                .mapToObj(repeat -> {
                    database.resetTo(prepared.template());
                    return prepared.runExdate(node);
                })
                .toList());
    }

    /** The same 200 actions, on ten times the series. It is run once. */
    void tenMillion() {
        if (millionSeconds == null) {
            spread();
        }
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
