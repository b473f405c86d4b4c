package dev.exdate.bootstrap.benchmark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Fingerprint;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.Program;
import dev.exdate.bootstrap.harness.SeededBook;
import dev.exdate.bootstrap.harness.Wait;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded book in a database, with its actions approved: the state from which each timed run starts. */
record Prepared(SeededBook book, Postgres template, String token, List<String> actions) {

    static Prepared of(SeededBook book) {
        Postgres template = Postgres.newDatabase();
        try (Node node = Benchmark.serve(template)) {
            String token = template.token("maker", "OPERATOR");
            book.load(node.as(token));
            List<String> actions = book.announce(node.as(token), node.as(template.token("checker", "APPROVER")));
            template.execute("create table baseline_event (id, isin, new_shares, dividend) as values "
                    + IntStream.range(0, book.shares())
                            .mapToObj(share -> "(%d, '%s', %d, %s)"
                                    .formatted(
                                            1_000_000 + share,
                                            SeededBook.isin(share),
                                            SeededBook.splits(share) ? 2 : 1,
                                            SeededBook.dividend(share)))
                            .collect(joining(", ")));
            template.execute("vacuum (freeze, analyze)");
            return new Prepared(book, template, token, actions);
        }
    }

    /** Seconds from the start of the run to its end, as the run records them. */
    double runExdate(Node node) {
        Client maker = node.as(token);
        awaitReconnection(maker);
        JsonNode run = maker.runDay(Examples.CUM_DAY);
        assertThat(run.path("applied").asInt()).isEqualTo(book.shares());
        return Duration.between(
                                Instant.parse(run.path("startedAt").asText()),
                                Instant.parse(run.path("finishedAt").asText()))
                        .toMillis()
                / 1e3;
    }

    /** After a reset, the pool finds its connections dead only once they have been idle for a second. */
    static void awaitReconnection(Client client) {
        Wait.until(
                "the service has reconnected",
                () -> client.fetch("end-of-day-runs").status() == 200);
        Wait.pause(1_500);
    }

    static void runCommand(Postgres database) {
        Program.Ended ended = Benchmark.exdate(database.settings(), "eod", "--date", Examples.CUM_DAY)
                .feed("");
        assertThat(ended.exit()).as(ended.err()).isZero();
    }

    static double runBaseline(Postgres database) {
        String script = Examples.text(Path.of("src/test/resources/benchmark/baseline.sql"));
        return Benchmark.seconds(() -> database.execute(script));
    }

    /** The book and its cash. */
    static List<String> outcome(Postgres database, String cashTable) {
        return Stream.concat(
                        Fingerprint.ofBook(database).stream(),
                        Stream.of(Fingerprint.of(
                                        database,
                                        "select series_id, account, kind, amount, value_date from " + cashTable)
                                .replace(cashTable, "cash")))
                .toList();
    }
}
