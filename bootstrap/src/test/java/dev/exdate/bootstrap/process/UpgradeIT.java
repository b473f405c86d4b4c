package dev.exdate.bootstrap.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens the backup of a used database from each schema version and release, and finds in it all that the API gave when it was
 * made. A reply may have gained fields since, but none may be lost or changed.
 */
class UpgradeIT {
    // The token is of these samples alone.
    private static final String TOKEN = "exd_upgrade-sample";

    static Stream<Path> versions() throws IOException {
        return Files.list(Path.of("src/test/resources/upgrades")).sorted();
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aUsedDatabaseIsMigratedWholeAndGoesOnWorking(Path version) {
        Postgres database = Postgres.newDatabase();
        Program.Ended restored = Program.run(database.settings(), "restore", version.resolve("backup.zip"));
        assertThat(restored.exit()).as(restored.err()).isZero();
        JsonNode replies = Client.parse(Examples.text(version.resolve("replies.json")));
        assertThat(replies.size()).isGreaterThan(30);

        try (Node node = Node.start(database.settings())) {
            Client admin = node.as(TOKEN);
            replies.properties().forEach(reply -> assertHolds(reply.getKey(), reply.getValue(), ask(admin, reply)));

            String held = Client.values(admin.get("actions?status=HELD"), "items/0/id");
            admin.amend(held, "{'terms': {'cash': {'currency': 'GBX'}}, 'reason': 'Pence'}")
                    .ok();
            node.as(database.token("newcomer", "APPROVER")).approve(held).ok();
            admin.runDay(Examples.CUM_DAY);
            assertThat(Client.values(admin.action(held), "status", "ratio")).isEqualTo("APPLIED 1.04187704");
        }
    }

    // A file's reply is kept as its text.
    private static JsonNode ask(Client admin, Map.Entry<String, JsonNode> reply) {
        return reply.getValue().isTextual()
                ? TextNode.valueOf(new String(admin.fetch(reply.getKey()).bytes(), UTF_8))
                : admin.get(reply.getKey());
    }

    private static void assertHolds(String place, JsonNode then, JsonNode now) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertHolds(place + " " + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (then.isArray()) {
            assertThat(now.size()).as(place).isEqualTo(then.size());
            IntStream.range(0, then.size()).forEach(n -> assertHolds(place + " " + n, then.get(n), now.get(n)));
        } else {
            assertThat(now).as(place).isEqualTo(then);
        }
    }
}
