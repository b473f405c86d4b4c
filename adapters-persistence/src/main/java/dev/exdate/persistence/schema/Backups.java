package dev.exdate.persistence.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.domain.refusal.Refusal;
import dev.exdate.persistence.sql.SqlFailure;
import jakarta.inject.Singleton;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.postgresql.PGConnection;

/** A whole database as one zip of {@code COPY} data. It needs no PostgreSQL tools, and crosses major versions. */
@Singleton
public class Backups {
    private static final String VERSION = "exdate-schema-version";
    private static final String SUFFIX = ".tsv";
    // In the order of their creation, so that each comes after the tables to which it refers.
    private static final String TABLES =
            "select relname from pg_class where relkind = 'r' and relnamespace = current_schema()::regnamespace and relname not in ('flyway_schema_history', 'event_home') order by oid";

    private final DataSource source;
    private final Migrations migrations;

    public Backups(DataSource source, Migrations migrations) {
        this.source = source;
        this.migrations = migrations;
    }

    /** Writes one consistent snapshot, while the service goes on. Returns the number of rows. */
    public long write(OutputStream out) throws IOException {
        String version = migrations.version();
        try (Connection connection = source.getConnection();
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
            connection.setAutoCommit(false);
            execute(connection, "set transaction isolation level repeatable read, read only");
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(VERSION));
            zip.write(version.getBytes(UTF_8));
            long rows = 0;
            for (String table : strings(connection, TABLES)) {
                zip.putNextEntry(new ZipEntry(table + SUFFIX));
                OutputStream buffered = new BufferedOutputStream(zip, 1 << 16);
                rows += connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyOut("copy " + table + " to stdout", buffered);
                buffered.flush();
            }
            connection.rollback();
            return rows;
        } catch (SQLException failure) {
            throw new SqlFailure(failure);
        }
    }

    /** Fills an empty database, all or nothing, and migrates it. Returns the number of rows. */
    public long restore(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            try (InputStream version = open(zip, VERSION)) {
                // Before the schema is touched, so that the program whose database it is can still open it.
                requireEmpty();
                migrations.migrateTo(new String(version.readNBytes(20), UTF_8));
            }
            long rows = load(zip);
            migrations.migrate();
            markEventsRestored();
            return rows;
        } catch (ZipException | EOFException damaged) {
            throw notABackup();
        }
    }

    private void requireEmpty() {
        try (Connection connection = source.getConnection()) {
            for (String table : strings(connection, TABLES)) {
                requireEmpty(connection, table);
            }
        } catch (SQLException failure) {
            throw new SqlFailure(failure);
        }
    }

    private static void requireEmpty(Connection connection, String table) throws SQLException {
        if (!strings(connection, "select 1 from " + table + " limit 1").isEmpty()) {
            throw Refusal.conflict(
                    "DATABASE_IN_USE",
                    "The database is not empty, and a restore overwrites nothing. Name a new folder with --data, or a new database.");
        }
    }

    // Readers may hold cursors of events that came after the backup.
    private void markEventsRestored() {
        try (Connection connection = source.getConnection()) {
            execute(
                    connection,
                    "insert into event_home (home) values ('a backup') on conflict (only_row) do update set home = excluded.home");
        } catch (SQLException failure) {
            throw new SqlFailure(failure);
        }
    }

    private long load(ZipFile zip) throws IOException {
        try (Connection connection = source.getConnection()) {
            connection.setAutoCommit(false);
            try {
                long rows = 0;
                for (String table : strings(connection, TABLES)) {
                    rows += load(connection, zip, table);
                }
                for (String restart : strings(
                        connection,
                        "select format('select setval(pg_get_serial_sequence(%L, %L), max(%I)) from %I', table_name, column_name, column_name, table_name) from information_schema.columns where is_identity = 'YES' and table_schema = current_schema()")) {
                    execute(connection, restart);
                }
                connection.commit();
                return rows;
            } finally {
                connection.rollback();
            }
        } catch (SQLException failure) {
            if (String.valueOf(failure.getSQLState()).startsWith("22")) {
                throw notABackup();
            }
            throw new SqlFailure(failure);
        }
    }

    private static long load(Connection connection, ZipFile zip, String table) throws IOException, SQLException {
        execute(connection, "lock table " + table);
        requireEmpty(connection, table);
        // A ZipFile does not check what it reads against the checksum.
        try (CheckedInputStream in = new CheckedInputStream(open(zip, table + SUFFIX), new CRC32())) {
            long rows = connection.unwrap(PGConnection.class).getCopyAPI().copyIn("copy " + table + " from stdin", in);
            if (in.getChecksum().getValue() != zip.getEntry(table + SUFFIX).getCrc()) {
                throw notABackup();
            }
            return rows;
        }
    }

    private static InputStream open(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw notABackup();
        }
        return zip.getInputStream(entry);
    }

    private static Refusal notABackup() {
        return Refusal.invalid(
                "NOT_A_BACKUP",
                null,
                "This file is damaged, or is not an Exdate backup. Nothing was restored. Give a file that \"exdate backup\" wrote.");
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static List<String> strings(Connection connection, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            while (row.next()) {
                values.add(row.getString(1));
            }
        }
        return values;
    }
}
