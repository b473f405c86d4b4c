package dev.exdate.persistence.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exdate.persistence.TestDatabase;
import dev.exdate.persistence.sql.Sql;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Migrations, backups and the triggers that keep history, on a real PostgreSQL. */
class SchemaTest {
    private static final String AUDIT =
            "insert into audit (at, user_name, deed, subject, why) values (now(), 'maker', 'action.amended', 'one', ?)";

    @TempDir
    Path folder;

    @Test
    void historyCannotBeChangedOrDeleted() throws SQLException {
        try (TestDatabase database = TestDatabase.migrated()) {
            Sql sql = database.sql();
            for (String table : List.of(
                    "action_revision",
                    "applied_position",
                    "audit",
                    "cash_posting",
                    "cause",
                    "contract_journal",
                    "document_bytes",
                    "event",
                    "order_journal",
                    "replaced_price")) {
                String column = sql.first(
                                "select attname from pg_attribute where attrelid = ?::regclass and attnum > 0 and not attisdropped",
                                row -> row.getString(1),
                                table)
                        .orElseThrow();
                for (String statement : List.of("update %s set %s = %2$s", "delete from %s", "truncate %s cascade")) {
                    assertThatThrownBy(() -> sql.update(statement.formatted(table, column)))
                            .hasMessageContaining(table + " is append-only");
                }
            }
        }
    }

    @Test
    void aDatabaseThatALaterProgramHasMigratedIsRefused() throws SQLException {
        try (TestDatabase database = TestDatabase.migrated()) {
            database.sql()
                    .update(
                            "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'V999__later.sql', 0, 'exdate', now(), 0, true)");

            assertThatThrownBy(database.migrations()::migrate).hasMessageContaining("schema version 999");
        }
    }

    @Test
    void aBackupComesBackWholeOrNotAtAll() throws SQLException, IOException {
        try (TestDatabase original = TestDatabase.migrated();
                TestDatabase copy = TestDatabase.migrated()) {
            original.sql().update(AUDIT, "Z\u00fcrich\t\\.\n\\N");
            Path backup = backup(original);

            // The audit trail is loaded before the table that is missing.
            assertThatThrownBy(() -> backups(copy).restore(without(backup, "source_mapping.tsv")))
                    .hasMessageContaining("damaged");
            assertThat(copy.rows()).isEmpty();

            assertThat(backups(copy).restore(backup)).isEqualTo(1);
            assertThat(copy.rows()).isEqualTo(original.rows());
            assertThat(copy.sql().number(AUDIT + " returning id", "The next entry"))
                    .isEqualTo(2);
        }
    }

    @Test
    void aRefusedRestoreLeavesAnOlderDatabaseAtItsVersion() throws SQLException, IOException {
        try (TestDatabase present = TestDatabase.migrated();
                TestDatabase older = TestDatabase.withoutSchema()) {
            older.migrations().migrateTo("1");
            older.sql().update(AUDIT, "In use");

            assertThatThrownBy(() -> backups(older).restore(backup(present))).hasMessageContaining("not empty");

            assertThat(older.migrations().version()).isEqualTo("1");
        }
    }

    private static Backups backups(TestDatabase database) {
        return new Backups(database.source(), database.migrations());
    }

    private Path backup(TestDatabase database) throws IOException {
        Path file = folder.resolve("backup.zip");
        backups(database).write(Files.newOutputStream(file));
        return file;
    }

    private Path without(Path backup, String entry) throws IOException {
        Path damaged = Files.copy(backup, folder.resolve("damaged.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(damaged)) {
            Files.delete(zip.getPath(entry));
        }
        return damaged;
    }
}
