package dev.exdate.bootstrap.process;

import static dev.exdate.bootstrap.harness.Client.each;
import static dev.exdate.bootstrap.harness.Client.values;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.days.Week;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.KafkaServer;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.Scratch;
import dev.exdate.bootstrap.harness.Wait;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** One service left to itself, with a schedule, an inbox and a broker. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class UnattendedIT {
    private final Path inbox = Scratch.folder();
    private final Path outbox = Scratch.folder();
    private final Postgres database = Postgres.newDatabase();
    private KafkaServer kafka;
    private Node node;
    private Client maker;
    private Client checker;

    @BeforeAll
    void start() {
        kafka = new KafkaServer();
        node = Node.start(
                database.settings(),
                kafka.settings("exdate"),
                Map.of(
                        "EXDATE_SCHEDULE",
                        "* * * * * ?",
                        "EXDATE_INBOX",
                        inbox.toString(),
                        "EXDATE_OUTBOX",
                        outbox.toString(),
                        "EXDATE_INBOX_QUIET_SECONDS",
                        "2",
                        "EXDATE_LOG_FORMAT",
                        "json"));
    }

    @BeforeEach
    void startEmpty() {
        Wait.until(
                "the relay is idle",
                () -> maker == null || maker.fetch("/q/metrics").text().contains("exdate_outbox_lag 0.0"));
        database.empty();
        maker = node.as(database.token("maker", "OPERATOR"));
        checker = node.as(database.token("checker", "APPROVER"));
    }

    @AfterAll
    void theLogIsJsonWithoutSecrets() {
        node.close();
        kafka.close();
        assertThat(node.program().err())
                .doesNotContain("exd_", database.settings().get("EXDATE_DB_PASSWORD"));
        assertThat(node.program()
                        .err()
                        .lines()
                        .map(line -> Client.parse(line).path("message").asText()))
                .anyMatch(message -> message.startsWith("Exdate is listening"));
        assertThat(node.program().out()).isEmpty();
    }

    @Test
    void missedDaysAreCaughtUpInOrderOnTheVenuesCalendar() {
        Wait.until(
                "the schedule has started",
                () -> !database.query("select 1 from schedule").isEmpty());
        LocalDate closed = LocalDate.parse(database.query("select up_to from schedule where venue = 'EUREX'")
                .get(0));

        database.execute("update schedule set up_to = up_to - 14 where venue = 'EUREX'");

        Wait.until(
                "the days are run",
                () -> database.query("select business_date from run where finished_at is not null")
                        .contains(closed.toString()));
        List<LocalDate> days = database
                .query(
                        "select business_date from run where venue = 'EUREX' and started_by = 'scheduler' order by finished_at")
                .stream()
                .map(LocalDate::parse)
                .toList();
        assertThat(days)
                .isSorted()
                .doesNotHaveDuplicates()
                .hasSizeBetween(6, 11)
                .allMatch(day -> day.getDayOfWeek().getValue() <= 5 && day.isAfter(closed.minusDays(14)));
    }

    @Test
    void anActionIsWarnedOfHeldAndThenBookedAsWhatItLacksArrivesByKafka() {
        maker.loadExamples("closes");
        kafka.send("exdate.notices", "junk.txt", "Lunch is at noon.");
        kafka.send("exdate.notices", "rheinwerk.txt", Examples.notice(Examples.OPTIONS));
        Wait.until(
                "the notice is filed", () -> !maker.get("actions").path("items").isEmpty());
        String id = values(maker.get("actions"), "items/0/id");
        // A warning that was being written while the tables were emptied is of another test's action.
        Wait.until(
                "it is warned of",
                () -> maker.events().stream()
                        .anyMatch(event -> values(event, "type").endsWith("awaiting-approval")
                                && values(event, "subject").equals(id)));
        assertThat(values(maker.get("warnings"), "0/actionId")).isEqualTo(id);

        checker.approve(id).ok();
        Wait.until("it is held", () -> maker.status(id).equals("HELD"));
        kafka.send("exdate.prices", "closes", "date,isin,price,currency\n2026-03-12,DE0099006065,dear,EUR\n");
        kafka.send("exdate.prices", null, Examples.book("closes"));
        kafka.send("exdate.prices", "closes", Examples.book("closes"));
        Wait.until(
                "its margin is booked",
                () -> each(maker.get("cash").path("items"), "kind").contains("VARIATION_MARGIN"));

        assertThat(values(maker.action(id), "status", "ratio", "makers/0")).isEqualTo("APPLIED 0.96084829 kafka");
        Wait.until(
                "the dead letters are there",
                () -> kafka.read("exdate.dead-letters").size() == 3);
        assertThat(kafka.read("exdate.dead-letters").stream().map(UnattendedIT::reason))
                .anyMatch(reason -> reason.contains("line 2, price"))
                .anyMatch(reason -> reason.contains("does not say what it holds"));
        Wait.until(
                "the events are out",
                () -> kafka.read("exdate.events").stream()
                        .anyMatch(record -> record.key().equals("DE0099006065")
                                && record.value().contains("dev.exdate.action.applied")));
    }

    @Test
    void statementsComeByInboxAndKafkaAndInstructionsGoToTheOutbox() throws IOException {
        Files.writeString(inbox.resolve("statement-north-2026-03-10.csv"), Week.statement(10, "50"));
        Wait.until("the statement is taken", () -> !Files.exists(inbox.resolve("statement-north-2026-03-10.csv")));
        Files.delete(inbox.resolve("done/statement-north-2026-03-10.csv"));
        String id = maker.enter(Week.SPLIT);
        checker.approve(id).ok();
        maker.runDay(Week.TUESDAY);

        kafka.send("exdate.prices", "statement", Week.statement(25, "50"), "source", "north", "asOf", Week.TUESDAY);

        Supplier<List<String>> files = () -> Stream.of(outbox.toFile().list())
                .filter(name -> name.endsWith(id + "-trades.csv"))
                .sorted()
                .toList();
        Wait.until("both entries are delivered", () -> files.get().size() == 2);
        assertThat(outbox.resolve(files.get().get(0))).content().contains(",-10,50,EUR", ",50,10.0000,EUR");
        assertThat(outbox.resolve(files.get().get(1))).content().contains(",-15,50,EUR", ",75,10.0000,EUR");
    }

    private static String reason(ConsumerRecord<String, String> record) {
        return new String(record.headers().lastHeader("dead-letter-reason").value(), UTF_8);
    }

    @Test
    void theInboxWaitsForAHalfWrittenFileAndShelvesEachWithItsOutcome() throws IOException {
        Files.writeString(inbox.resolve("positions.csv"), Examples.book("positions"));
        Files.writeString(inbox.resolve("memo.txt"), "Lunch is at noon.");
        Files.writeString(inbox.resolve("download.part"), "Unfinished");
        try (Writer slow = Files.newBufferedWriter(inbox.resolve("contracts.csv"))) {
            for (String line : Examples.book("contracts").lines().toList()) {
                slow.write(line + "\n");
                slow.flush();
                Wait.pause(200);
            }
        }
        Files.copy(Examples.noticeFile(Examples.SPLIT), inbox.resolve("nordkaap.txt"));

        Wait.until(
                "the files are shelved",
                () -> Stream.of("positions.csv", "memo.txt", "contracts.csv", "nordkaap.txt")
                        .noneMatch(name -> Files.exists(inbox.resolve(name))));

        assertThat(inbox.resolve("done").toFile().list())
                .containsExactlyInAnyOrder("contracts.csv", "positions.csv", "nordkaap.txt");
        assertThat(inbox.resolve("failed/memo.txt.reason.txt")).content().containsIgnoringCase("corporate action");
        assertThat(inbox.resolve("download.part")).exists();
        assertThat(List.of(
                        maker.export("contracts").size(),
                        maker.export("positions").size(),
                        maker.get("actions").path("items").size()))
                .containsExactly(17, 19, 1);
    }
}
