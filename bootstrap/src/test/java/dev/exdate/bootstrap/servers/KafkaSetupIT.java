package dev.exdate.bootstrap.servers;

import static dev.exdate.bootstrap.harness.Client.values;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.KafkaServer;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.Program;
import dev.exdate.bootstrap.harness.Scratch;
import dev.exdate.bootstrap.harness.Wait;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** A broker that creates no topics, behind TLS and a login. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KafkaSetupIT {

    private final Postgres database = Postgres.newDatabase();
    private KafkaServer kafka;
    private Node node;
    private Client maker;

    @BeforeAll
    void start() {
        kafka = new KafkaServer(false);
        kafka.create("firm.notices", "firm.prices");
        // It waits in its topic before there is a schema.
        kafka.send("firm.notices", "split.txt", Examples.notice(Examples.SPLIT));
        node = Node.start(database.settings(), kafka.secureSettings("firm", "SCRAM-SHA-512"));
        maker = node.as(database.token("maker", "OPERATOR"));
    }

    @AfterAll
    void stop() {
        node.close();
        kafka.close();
        assertThat(node.program().err()).doesNotContain("pa$");
    }

    @Test
    @Order(1)
    void missingTopicsAreNamedAndStopNoConsumer() {
        kafka.send("firm.notices", "junk.txt", "Lunch is at noon.");
        kafka.send("firm.notices", "rights.txt", Examples.notice(Examples.RIGHTS));
        Wait.until(
                "both notices are filed",
                () -> maker.get("actions").path("items").size() == 2);
        Wait.until(
                "the relay is stuck",
                () -> maker.fetch("/q/metrics").text().contains("exdate_stuck{part=\"event relay\"} 1.0"));
        assertThat(maker.fetch("/q/health/well").status()).isEqualTo(503);
        assertThat(maker.isReady()).isTrue();
        assertThat(node.program().err())
                .contains(
                        "WRONG  Kafka: The topic firm.dead-letters does not exist",
                        "The event relay is waiting: The topic firm.events does not exist",
                        "firm.notices/0/1 could not be sent to the dead-letter topic");

        kafka.create("firm.events", "firm.dead-letters");
        awaitRelay();
        assertThat(kafka.read("firm.events")).isNotEmpty();
    }

    @Test
    @Order(2)
    void everyCodecIsReadAndAnAbortedTransactionIsNot() {
        maker.loadExamples("closes");
        try (KafkaProducer<String, String> producer = kafka.producer(Map.of("transactional.id", "feed"))) {
            producer.initTransactions();
            producer.beginTransaction();
            producer.send(close("02"));
            producer.flush();
            producer.abortTransaction();
        }
        Map.of("gzip", "03", "snappy", "04", "lz4", "05", "zstd", "06").forEach((codec, day) -> {
            try (KafkaProducer<String, String> producer = kafka.producer(Map.of("compression.type", codec))) {
                producer.send(close(day));
            }
        });
        Wait.until("the closes are taken", () -> maker.export("closes").size() >= 4);
        assertThat(maker.export("closes")).hasSize(4).noneMatch(line -> line.startsWith("2026-03-02"));
    }

    @Test
    @Order(3)
    void aRefusedRecordThatIsTooLargeForTheDeadLettersLeavesAPointer() {
        try (KafkaProducer<String, String> producer =
                kafka.producer(Map.of("compression.type", "gzip", "max.request.size", 8 << 20))) {
            producer.send(new ProducerRecord<>("firm.prices", "closes", "no,prices\n".repeat(200_000)));
            producer.send(close("09"));
        }
        Wait.until("the next record is taken", () -> maker.export("closes").size() == 5);
        ConsumerRecord<String, String> letter = kafka.read("firm.dead-letters").get(0);
        assertThat(letter.value()).isEmpty();
        assertThat(new String(
                        letter.headers().lastHeader("dead-letter-value-omitted").value(), UTF_8))
                .contains("firm.prices/0/");
    }

    @Test
    @Order(4)
    void noEventOvertakesOneThatTheBrokerRefusesForAWhile() {
        String id = maker.example(Examples.OPTIONS);
        node.as(database.token("checker", "APPROVER")).approve(id).ok();
        maker.load("closes", Examples.book("closes")).ok();
        awaitRelay();
        // Between the sizes of a booking's events, so that some would pass.
        kafka.limitRecords("firm.events", 1000);
        maker.runDay(Examples.CUM_DAY);
        Wait.until("one is refused", () -> node.program().err().contains("firm.events refuses a record as too large"));
        kafka.limitRecords("firm.events", 1 << 20);
        awaitRelay();
        assertThat(kafka.read("firm.events").stream()
                        .filter(record -> record.key().equals("DE0099006065"))
                        .map(record -> values(Client.parse(record.value()), "sequence")))
                .isSorted()
                .doesNotHaveDuplicates()
                .hasSize(database.query("select 1 from event where key = 'DE0099006065'")
                        .size());
    }

    @Test
    @Order(5)
    void theDoctorSaysWhatIsWrongWithALogin() {
        assertThat(doctor(Map.of())).contains("OK     Kafka");
        assertThat(doctor(Map.of("KAFKA_SECURITY_PROTOCOL", "")))
                .contains("WRONG  Kafka", "Set KAFKA_SECURITY_PROTOCOL");
        assertThat(doctor(Map.of(
                        "KAFKA_SSL_TRUSTSTORE_LOCATION",
                        "",
                        "KAFKA_SSL_TRUSTSTORE_PASSWORD",
                        "",
                        "KAFKA_SASL_JAAS_CONFIG",
                        "a b secret")))
                .contains("KAFKA_SASL_JAAS_CONFIG is missing or malformed")
                .doesNotContain("secret");
        assertThat(
                        doctor(
                                Map.of(
                                        "KAFKA_SASL_JAAS_CONFIG",
                                        "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"exdate\" password=\"wrong\";")))
                .contains("The broker refused the login");
    }

    // The first user's service has unpacked the codecs' C code by now, and still runs.
    @Test
    @Order(6)
    void aSecondUserOfTheMachineReadsAndWritesCompressedRecords() {
        // Only a binary can lack a part of a codec, and it starts in no time.
        for (String codec : Program.isNative() ? List.of("gzip", "snappy", "lz4", "zstd") : List.of("zstd")) {
            kafka.create(codec + ".notices", codec + ".prices", codec + ".events", codec + ".dead-letters");
            try (KafkaProducer<String, String> producer = kafka.producer(Map.of("compression.type", codec))) {
                producer.send(new ProducerRecord<>(codec + ".notices", "junk.txt", "Lunch is at noon."));
            }
            Map<String, String> settings = new HashMap<>(kafka.settings(codec));
            settings.putAll(Postgres.newDatabase().settings());
            settings.put("KAFKA_COMPRESSION_TYPE", codec);
            try (Program second = Program.startAsAnotherUser(settings, "serve", "--port", Scratch.freePort())) {
                Wait.until(
                        "a letter is written with " + codec,
                        () -> !second.isAlive()
                                || !kafka.read(codec + ".dead-letters").isEmpty());

                assertThat(kafka.read(codec + ".dead-letters"))
                        .as(second.err())
                        .extracting(ConsumerRecord::value)
                        .containsExactly("Lunch is at noon.");
            }
        }
    }

    private String doctor(Map<String, String> changes) {
        Map<String, String> settings = new HashMap<>(kafka.secureSettings("firm", "PLAIN"));
        settings.putAll(database.settings());
        settings.putAll(changes);
        Program.Ended ended = Program.run(settings, "doctor");
        assertThat(ended.exit()).as(ended.out()).isEqualTo(changes.isEmpty() ? 0 : 1);
        assertThat(ended.err()).isEmpty();
        return ended.out();
    }

    private void awaitRelay() {
        Wait.until("the events are out", () -> maker.fetch("/q/metrics").text().contains("exdate_outbox_lag 0.0"));
    }

    private static ProducerRecord<String, String> close(String day) {
        return new ProducerRecord<>(
                "firm.prices", "closes", "date,isin,price,currency\n2026-03-" + day + ",DE0099006065,61.30,EUR\n");
    }
}
