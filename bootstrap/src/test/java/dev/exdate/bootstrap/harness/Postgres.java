package dev.exdate.bootstrap.harness;

import static java.util.stream.Collectors.joining;

import dev.exdate.bootstrap.database.Database;
import dev.exdate.bootstrap.database.EmbeddedDatabase;
import dev.exdate.domain.storage.Digest;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;

/** One real PostgreSQL for all the tests of a JVM, in which each may have a database of its own. */
public final class Postgres {
    private static final AtomicInteger NAMES = new AtomicInteger();
    private static Database server;

    private final String url;

    private Postgres(String url) {
        this.url = url;
    }

    public static synchronized Postgres newDatabase() {
        if (server == null) {
            Path folder = Scratch.folder();
            server = EmbeddedDatabase.open(folder);
            Scratch.beforeRemoval(server::close);
        }
        String name = "test_" + NAMES.incrementAndGet();
        new Postgres(server.url()).execute("create database " + name);
        return new Postgres(server.url().replaceFirst("postgres$", name));
    }

    /** The settings that make Exdate use it as an external database. */
    public Map<String, String> settings() {
        return Map.of(
                "EXDATE_DB_URL",
                url,
                "EXDATE_DB_USER",
                server.user().orElseThrow(),
                "EXDATE_DB_PASSWORD",
                server.password().orElseThrow());
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(
                url, server.user().orElseThrow(), server.password().orElseThrow());
    }

    public void execute(String sql) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure.getMessage(), failure);
        }
    }

    /** The first column of each row. */
    public List<String> query(String sql) {
        try (Connection connection = connect()) {
            return query(connection, sql);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure.getMessage(), failure);
        }
    }

    public static List<String> query(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    /** Empties every table, past the triggers that keep the journal from it. */
    public void empty() {
        List<String> tables = query(
                "select tablename from pg_tables where schemaname = 'public' and tablename <> 'flyway_schema_history'");
        execute("set session_replication_role = replica;"
                + tables.stream().map(table -> "delete from " + table + ";").collect(joining()));
    }

    /** A token, without the seconds that the command takes to start. */
    public String token(String user, String roles) {
        String secret = "exd_" + UUID.randomUUID();
        execute("insert into api_token values (gen_random_uuid(), '%s', '%s', '%s', now(), null)"
                .formatted(Digest.of(secret), user, roles));
        return secret;
    }
}
