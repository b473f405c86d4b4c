package dev.exdate.bootstrap.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.Program;
import dev.exdate.bootstrap.harness.SeededBook;
import dev.exdate.bootstrap.harness.Wait;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** A seeded book in a database, with its actions approved: the state from which each timed run starts. */
record Prepared(SeededBook book, Postgres template, String token, List<String> actions) {

    static Prepared of(SeededBook book) {
        return of(book, Benchmark.LAUNCHER, book::load);
    }

    static Prepared withBaseline(SeededBook book) {
        Prepared prepared = of(book);
        Baseline.load(prepared.template, book);
        return prepared;
    }

    static Prepared of(SeededBook book, String launcher, Consumer<Client> load) {
        Postgres template = Postgres.newDatabase();
        try (Node node = Benchmark.serve(launcher, template)) {
            String token = template.token("maker", "OPERATOR");
            load.accept(node.as(token));
            List<String> actions = book.announce(node.as(token), node.as(template.token("checker", "APPROVER")));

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
}
