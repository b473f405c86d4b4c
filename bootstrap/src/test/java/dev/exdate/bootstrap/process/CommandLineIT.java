package dev.exdate.bootstrap.process;

import static dev.exdate.bootstrap.harness.Client.parse;
import static dev.exdate.bootstrap.harness.Client.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.Program;
import dev.exdate.bootstrap.harness.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CommandLineIT {
    private static final String SPLIT =
            "{\"venue\": \"EUREX\", \"effectiveDate\": \"2024-01-02\", \"currency\": \"EUR\", \"terms\": {\"type\": \"SPLIT\", \"newShares\": 8, \"oldShares\": 1}}";

    private final Path folder = Scratch.folder();
    private final Path data = folder.resolve("my data");
    private final Map<String, String> embedded = Map.of("EXDATE_DATA", data.toString());

    private Program.Ended run(Map<String, String> settings, int exit, Object... call) {
        Program.Ended ended = Program.run(settings, call);
        assertThat(ended.exit()).as(ended.err()).isEqualTo(exit);
        return ended;
    }

    @Test
    void readAndCalculateGiveOneLineForEachInputAndStartNoDatabase() {
        Program.Ended read = run(
                embedded,
                1,
                "read",
                Examples.noticeFile(Examples.SPLIT),
                folder.resolve("missing"),
                Examples.bookFile("closes"));
        Program.Ended calculated =
                Program.start(embedded, "calculate", "-").feed("\uFEFF" + SPLIT + "\r\n\r\n{oops\r\n" + SPLIT);

        assertThat(read.out().lines().map(line -> values(parse(line), "status", "terms/newShares")))
                .containsExactly(" 4", "404 ", "422 ");
        assertThat(calculated.out().lines().map(line -> values(parse(line), "ratio", "errors/0/line")))
                .containsExactly("0.12500000 ", " 3", "0.12500000 ");
        assertThat(read.err() + calculated.err()).isEmpty();
        assertThat(data).doesNotExist();
    }

    @Test
    void aWrongCallExitsWithTwoAndABadSettingIsNamed() {
        assertThat(run(embedded, 0, "--help").out()).contains("demo", "eod", "reconcile");
        assertThat(run(embedded, 2, "eod", "--date", "12.03.2026").err()).contains("Write it like 2016-05-31");
        run(embedded, 2, "token", "--user", "x", "--role", "boss");
        run(embedded, 2);
        assertThat(run(embedded, 1, "calculate", "-").err()).contains("holds no request");
        assertThat(run(Map.of("EXDATE_SCHEDULE", "nightly"), 1, "serve").err())
                .startsWith("exdate: EXDATE_SCHEDULE")
                .hasLineCount(1);
        assertThat(run(
                                Map.of("EXDATE_DB_URL", "postgres://me:secret@127.0.0.1:" + Scratch.freePort() + "/x"),
                                1,
                                "export",
                                "closes")
                        .err())
                .contains("EXDATE_DB_URL")
                .doesNotContain("secret")
                .hasLineCount(1);
        assertThat(data).doesNotExist();
    }

    @Test
    @Tag("embedded")
    void aNightlyBatchWorksBesideTheServiceOnADurablePasswordProtectedDatabaseAndSurvivesABackup() throws IOException {
        Program.Ended issued = run(
                Map.of(), 0, "token", "--data", data, "--user", "checker", "--role", "operator", "--role", "approver");
        assertThat(issued.out()).matches("exd_\\S+\n");
        assertThat(issued.err()).isEmpty();
        Path backup = folder.resolve("backup.zip");
        List<String> book;
        try (Node node = Node.start(embedded)) {
            Client checker = node.as(issued.out().strip());
            checker.loadExamples("positions");
            assertThat(values(
                            parse(run(embedded, 0, "import", "positions", Examples.bookFile("positions"))
                                    .out()),
                            "added"))
                    .isEqualTo("19");
            run(embedded, 0, "ingest", Examples.noticeFile(Examples.OPTIONS), Examples.noticeFile(Examples.PENCE))
                    .out()
                    .lines()
                    .forEach(line ->
                            checker.approve(values(parse(line), "actionId")).ok());

            assertThat(run(embedded, 3, "eod", "--date", Examples.CUM_DAY).out())
                    .contains("1 applied, 1 held", "60.00 -> 57.65", "GBX 42.50");
            assertThat(run(
                                    embedded,
                                    3,
                                    "reconcile",
                                    Files.writeString(
                                            folder.resolve("result.txt"),
                                            Examples.result().replace("5765", "5756")))
                            .out())
                    .containsPattern("BREAK +strike +RWC 60.00 v0 +57.56 +57.65");
            run(embedded, 0, "backup", backup);
            book = checker.export("contracts");
            assertDurableAndShut(checker.token());
        }
        assertThat(data.resolve("postgres/postmaster.pid")).doesNotExist();

        Map<String, String> external = Postgres.newDatabase().settings();
        run(external, 0, "restore", backup);
        assertThat(run(external, 1, "restore", backup).err()).contains("not empty");
        assertThat(run(external, 0, "export", "contracts").out().lines().skip(1))
                .containsExactlyElementsOf(book);
    }

    private void assertDurableAndShut(String token) throws IOException {
        Postgres database = Postgres.inFolder(data);
        assertThat(Stream.of("fsync", "synchronous_commit", "listen_addresses")
                        .flatMap(name -> database.query("show " + name).stream()))
                .containsExactly("on", "on", "127.0.0.1");
        assertThatThrownBy(
                        () -> DriverManager.getConnection(database.settings().get("EXDATE_DB_URL"), "exdate", "guess"))
                .hasMessageContaining("password authentication failed");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("password"))))
                .isEqualTo("rw-------");
        assertThat(database.query("select t::text from api_token t"))
                .singleElement()
                .asString()
                .doesNotContain(token.substring("exd_".length()));
        database.release();
    }

    @Test
    void aDatabaseFromALaterProgramIsRefused() {
        Postgres database = Postgres.newDatabase();
        run(database.settings(), 0, "export", "closes");
        database.execute(
                "insert into flyway_schema_history select 999, '999', description, type, 'V999__later.sql', checksum, installed_by, now(), 1, true from flyway_schema_history limit 1");

        assertThat(run(database.settings(), 1, "serve", "--port", 0).err())
                .contains("version 999", "newer than this program")
                .hasLineCount(1);
    }
}
