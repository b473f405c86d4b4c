package dev.exdate.bootstrap.faults;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Fingerprint;
import dev.exdate.bootstrap.harness.KafkaServer;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.Program;
import dev.exdate.bootstrap.harness.Scratch;
import dev.exdate.bootstrap.harness.SeededBook;
import dev.exdate.bootstrap.harness.Wait;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Breaks real processes in the middle of a run. However it was disturbed, each run must end with the book, journal and
 * events of an undisturbed one, and with every event on the broker. {@code -Dfaults=long} takes the long form.
 */
class FaultIT {
    private static final boolean LONG = "long".equals(System.getProperty("faults"));
    private static final int ACTIONS = LONG ? 100 : 40;
    private static final int KILLS = LONG ? 170 : 2;
    private static final String EVENTS = "select type, key, subject, data::text, packed from event";
    private static final Random RANDOM = new Random(Long.getLong("faults.seed", 20260312));

    private static KafkaServer kafka;
    private static Postgres before;
    private static String token;
    private static List<String> undisturbed;
    private static String undisturbedEvents;

    private Postgres database;
    private Map<String, String> settings;
    private String topics;

    @BeforeAll
    static void runUndisturbed() {
        kafka = new KafkaServer();
        before = Postgres.inFolder(Scratch.folder()).emptySibling();
        SeededBook book = SeededBook.generate(ACTIONS, LONG ? 100 : 25, 20);
        try (Node node = Node.start(before.settings())) {
            token = before.token("maker", "OPERATOR");
            book.load(node.as(token));
            book.announce(node.as(token), node.as(before.token("checker", "APPROVER")));
        }
        Postgres calm = before.copy();
        try (Node node = Node.start(calm.settings())) {
            assertThat(node.as(token).runDay(Examples.CUM_DAY).path("applied").asInt())
                    .isEqualTo(ACTIONS);
            node.as(token).events();
        }
        undisturbed = Fingerprint.ofBookAndJournal(calm);
        undisturbedEvents = Fingerprint.of(calm, EVENTS);
        assertThat(undisturbed).isNotEqualTo(Fingerprint.ofBookAndJournal(before));
        report("the book has " + book.positions() + " positions under " + ACTIONS + " actions; "
                + undisturbedEvents.replaceAll(".*: |,.*", "") + " of events");
    }

    @AfterAll
    static void stop() {
        kafka.close();
        before.release();
    }

    private void startAfresh(Postgres copy, Map<String, String> where) {
        database = copy;
        topics = "t" + UUID.randomUUID();
        settings = new HashMap<>(where);
        settings.putAll(kafka.settings(topics));
    }

    private void startAfresh() {
        Postgres copy = before.copy();
        startAfresh(copy, copy.settings());
    }

    @Test
    void theServiceIsKilledAtRandomMomentsOfARun() {
        int kills = 0;
        int runs = 0;
        while (kills < KILLS) {
            startAfresh();
            Node node = Node.start(settings);
            String run = node.as(token).startRun(Examples.CUM_DAY);
            while (kills < KILLS && booked() < ACTIONS) {
                intoTheRun();
                node.program().kill();
                kills += booked() < ACTIONS ? 1 : 0;
                assertThat(
                                database.query(
                                        "select count(*) from action a full join standing_booking b on action_id = id where (status = 'APPLIED') <> (cause_id is not null)"))
                        .containsExactly("0");
                node = Node.launch(settings);
            }
            finish(node.whenReady(), run);
            runs++;
        }
        report(kills + " kills with actions still to book, in " + runs + " runs");
    }

    @Test
    void postgresIsKilledAndRestartedDuringARun() {
        repeat("PostgreSQL killed", 20, () -> {
            startAfresh();
            Node node = Node.start(settings);
            String run = node.as(token).startRun(Examples.CUM_DAY);
            intoTheRun();
            database.killAndRestart();
            finish(node.whenReady(), run);
        });
    }

    @Test
    void kafkaIsDownDuringARunAndTheBookingGoesOn() {
        repeat("Kafka down", 10, () -> {
            startAfresh();
            Node node = Node.start(settings);
            String run = node.as(token).startRun(Examples.CUM_DAY);
            intoTheRun();
            kafka.close();
            assertThat(node.as(token).awaitRun(run).path("applied").asInt()).isEqualTo(ACTIONS);
            assertThat(node.as(token).isReady()).isTrue();
            assertThat(node.as(token).fetch("/q/metrics").text()).containsPattern("exdate_outbox_lag [1-9]");
            kafka.start();
            finish(node, run);
        });
    }

    @Test
    void twoNodesRaceForTheSameDay() {
        repeat("two nodes racing", 3, () -> {
            startAfresh();
            Node one = Node.launch(settings);
            try (Node other = Node.start(settings)) {
                one.whenReady();
                CompletableFuture<String> rival =
                        CompletableFuture.supplyAsync(() -> other.as(token).startRun(Examples.CUM_DAY));
                String run = one.as(token).startRun(Examples.CUM_DAY);
                other.as(token).awaitRun(rival.join());
                assertSettled(one, run);
            }
            one.close();
            database.drop();
        });
    }

    @Test
    @Tag("embedded")
    void theEmbeddedDatabaseOutlivesItsKilledJvmAndItsOwnDeath() {
        Path backup = Scratch.folder().resolve("before.zip");
        assertThat(Program.run(before.settings(), "backup", backup).exit()).isZero();
        repeat("the embedded database's JVM killed, then JVM and database together", 3, () -> {
            Path data = Scratch.folder();
            startAfresh(null, Map.of("EXDATE_DATA", data.toString()));
            assertThat(Program.run(settings, "restore", backup).exit()).isZero();
            Node first = Node.start(settings);
            String run = first.as(token).startRun(Examples.CUM_DAY);
            Wait.pause(RANDOM.nextInt(600));
            first.program().kill();
            Node second = Node.start(settings);
            second.program().kill();
            Postgres.kill(data);
            try (Node third = Node.start(settings)) {
                database = Postgres.inFolder(data);
                assertSettled(third, run);
                database.release();
            }
            assertThat(data.resolve("postgres/postmaster.pid"))
                    .as("the last one out stops the server")
                    .doesNotExist();
        });
    }

    private void repeat(String what, int inLongForm, Runnable fault) {
        int times = LONG ? inLongForm : 1;

        IntStream.range(0, times).forEach(time -> fault.run());
        report(what + ": " + times + " runs");
    }

    // Waits for a few more bookings, then for part of the next, so that the fault strikes inside a transaction.
    private void intoTheRun() {
        int target = Math.min(booked() + 1 + RANDOM.nextInt(3), ACTIONS);
        Wait.until("the run has moved on", () -> booked() >= target);
        Wait.pause(RANDOM.nextInt(120));
    }

    private int booked() {
        return Integer.parseInt(
                database.query("select count(*) from standing_booking").get(0));
    }

    private void finish(Node node, String run) {
        try (node) {
            assertSettled(node, run);
        }
        database.drop();
    }

    private void assertSettled(Node node, String run) {
        Wait.until(
                "the run has ended",
                () -> database.query("select 1 from run where finished_at is null")
                        .isEmpty());
        Wait.until("the service answers", () -> node.as(token).fetch(run).status() == 200);
        assertThat(Client.values(node.as(token).get(run), "status", "applied"))
                .as(node.program().err())
                .isEqualTo("COMPLETED " + ACTIONS);
        Wait.until(
                "every event is relayed",
                () -> !database.query(
                                "select 1 from relay where position = (select max(position) from event) and not exists (select from outbox)")
                        .isEmpty());
        assertThat(Fingerprint.ofBookAndJournal(database)).isEqualTo(undisturbed);
        assertThat(Fingerprint.of(database, EVENTS)).isEqualTo(undisturbedEvents);

        Map<String, Set<String>> delivered = new HashMap<>();
        for (ConsumerRecord<String, String> record : kafka.read(topics + ".events")) {
            delivered
                    .computeIfAbsent(record.key(), key -> new LinkedHashSet<>())
                    .add(Client.parse(record.value()).path("id").asText());
        }
        assertThat(delivered.entrySet().stream()
                        .map(share -> share.getKey() + " " + String.join(" ", share.getValue()))
                        .collect(toSet()))
                .as("each underlying's events, in the order of their first delivery")
                .isEqualTo(Set.copyOf(database.query(
                        "select key || ' ' || string_agg(id::text, ' ' order by position) from event group by key")));
    }

    private static void report(String what) {
        System.out.println("Fault suite: " + what);
    }
}
