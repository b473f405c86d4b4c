package dev.exdate.bootstrap.benchmark;

import static dev.exdate.bootstrap.benchmark.Benchmark.medianSeconds;
import static dev.exdate.bootstrap.benchmark.Benchmark.print;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** The parts that need no book. */
final class RequestParts {
    private static final int CLIENTS = 32;

    private RequestParts() {}

    private static String request(int series) {
        return IntStream.range(0, series)
                .mapToObj(n ->
                        "{'id': 's%d', 'kind': 'OPTION', 'contractSize': '100', 'strike': '%d.50', 'strikeDecimals': 2}"
                                .formatted(n, 20 + n))
                .collect(joining(
                        ", ",
                        "{'venue': 'EUREX', 'effectiveDate': '2024-08-27', 'currency': 'EUR', 'cumPrice': '88.55', 'terms': {'type': 'SPECIAL_DIVIDEND', 'cash': {'amount': '6.24', 'currency': 'EUR'}}, 'series': [",
                        "]}"))
                .replace('\'', '"');
    }

    static void commands() {
        double read = medianSeconds(
                9,
                () -> assertThat(Benchmark.exdate(
                                        Map.of(),
                                        "read",
                                        Examples.noticeFile(Examples.SPLIT).toString())
                                .feed("")
                                .exit())
                        .isZero());
        double calculate = medianSeconds(
                9,
                () -> assertThat(Benchmark.exdate(Map.of(), "calculate", "-")
                                .feed(request(1))
                                .exit())
                        .isZero());
        print("Whole process, one item, median of 9: read %.2f s, calculate %.2f s", read, calculate);
    }

    static void calculations() {
        Postgres database = Postgres.newDatabase();
        try (Node node = Benchmark.serve(database)) {
            Client client = node.as(database.token("client", "VIEWER"));
            rate(client, "calculations", 15);
            rate(client, "calculations/echo", 5);
            double calculating = rate(client, "calculations", 60);
            double echoing = rate(client, "calculations/echo", 30);
            print(
                    "POST /calculations, 100 series, %d clients for 60 s: no error, %.0f a second; echo %.0f a second; ratio %.2f",
                    CLIENTS, calculating, echoing, calculating / echoing);
        }
    }

    private static double rate(Client client, String path, int seconds) {
        byte[] body = request(100).getBytes(UTF_8);
        long end = System.nanoTime() + Duration.ofSeconds(seconds).toNanos();
        List<CompletableFuture<Long>> clients = IntStream.range(0, CLIENTS)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> {
                            long answered = 0;
                            for (; System.nanoTime() - end < 0; answered++) {
                                assertThat(client.send("POST", path, body, "Content-Type", "application/json")
                                                .status())
                                        .isEqualTo(200);
                            }
                            return answered;
                        },
                        task -> new Thread(task).start()))
                .toList();
        return clients.stream().mapToLong(CompletableFuture::join).sum() / (double) seconds;
    }
}
