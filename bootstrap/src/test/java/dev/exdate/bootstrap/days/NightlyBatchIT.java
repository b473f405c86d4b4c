package dev.exdate.bootstrap.days;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.Program;
import dev.exdate.bootstrap.harness.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A firm that has only the command line. */
class NightlyBatchIT {
    @Test
    void aStatementIsTakenAndItsInstructionsAreWrittenByCommand() throws IOException {
        Postgres database = Postgres.newDatabase();
        Path folder = Scratch.folder();
        Map<String, String> settings = new HashMap<>(database.settings());
        settings.put("EXDATE_OUTBOX", folder.resolve("outbox").toString());
        String id;
        try (Node node = Node.start(database.settings())) {
            id = node.as(database.token("maker", "OPERATOR")).enter(Week.SPLIT);
            node.as(database.token("checker", "APPROVER")).approve(id).ok();
        }
        Path statement = Files.writeString(
                folder.resolve("open.csv"), Week.statement(25, "50").replace("Account", "Portefeuille"));

        Stream.of(
                        List.of(
                                "import",
                                "statement",
                                statement,
                                "--as-of",
                                Week.TUESDAY,
                                "--source",
                                "north",
                                "--columns",
                                "Portefeuille=account"),
                        List.of("eod", "--date", Week.TUESDAY),
                        List.of("instructions", "--action", id, "--out", folder))
                .map(command -> Program.run(settings, command.toArray()))
                .forEach(ended -> assertThat(ended.exit()).as(ended.err()).isZero());

        assertThat(folder.resolve("trades.csv")).content().contains("DESK,CLOSE", ",-25,50,EUR", ",125,10.0000,EUR");
        assertThat(Files.getPosixFilePermissions(folder.resolve("trades.csv")))
                .isEqualTo(Files.getPosixFilePermissions(statement));
        try (Stream<Path> delivered = Files.list(folder.resolve("outbox"))) {
            assertThat(delivered.sorted().map(Examples::text))
                    .containsExactlyElementsOf(Stream.of("cash", "instruments", "trades")
                            .map(name -> Examples.text(folder.resolve(name + ".csv")))
                            .toList());
        }

        Files.writeString(folder.resolve("trades.csv"), "The firm's own");
        assertThat(Program.run(settings, "instructions", "--action", id, "--out", folder)
                        .err())
                .contains("trades.csv exists, and Exdate did not write it");
        assertThat(folder.resolve("trades.csv")).hasContent("The firm's own");
    }
}
