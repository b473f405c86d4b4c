package dev.exdate.persistence;

import dev.exdate.persistence.schema.Migrations;
import dev.exdate.persistence.sql.Sessions;
import dev.exdate.persistence.sql.Sql;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** A database of one test's own, with one open session that stands in for the service's pool and its transactions. */
public final class TestDatabase implements AutoCloseable {
    private static final AtomicInteger NAMES = new AtomicInteger();
    private static String template;

    private final String name = "test_" + NAMES.incrementAndGet();
    private final DataSource source = TestServer.SHARED.source(name);
    private final Connection session;

    private TestDatabase(String copyOf) throws SQLException {
        new Sql(TestServer.SHARED.source("postgres"))
                .update("create database " + name + " template " + copyOf + " strategy file_copy");
        session = source.getConnection();
        Sessions.prepare(session);
    }

    public static TestDatabase withoutSchema() throws SQLException {
        return new TestDatabase("template0");
    }

    public static synchronized TestDatabase migrated() throws SQLException {
        if (template == null) {
            try (TestDatabase first = withoutSchema()) {
                first.migrations().migrate();
                template = first.name;
            }
        }
        return new TestDatabase(template);
    }

    /** Gives a new connection each time. */
    public DataSource source() {
        return source;
    }

    public Migrations migrations() {
        return new Migrations(Flyway.configure().dataSource(source).load());
    }

    /** Runs every statement in the one session. */
    public Sql sql() {
        Connection kept = (Connection) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
                    try {
                        return method.getName().equals("close") ? null : method.invoke(session, arguments);
                    } catch (InvocationTargetException failure) {
                        throw failure.getCause();
                    }
                });
        return new Sql((DataSource) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {DataSource.class}, (proxy, method, arguments) -> kept));
    }

    /** Commits the work, unless it throws. */
    public <T> T transaction(Supplier<T> work) throws SQLException {
        session.setAutoCommit(false);
        try {
            return work.get();
        } catch (RuntimeException failure) {
            session.rollback();
            throw failure;
        } finally {
            session.setAutoCommit(true);
        }
    }

    /** Every row of every table, as text. */
    public List<String> rows() {
        Sql sql = sql();
        return sql
                .list(
                        "select tablename from pg_tables where schemaname = 'public' and tablename not in ('flyway_schema_history', 'event_home') order by 1",
                        row -> row.getString(1))
                .stream()
                .flatMap(
                        table -> sql
                                .list("select t::text from " + table + " t order by 1", row -> table + row.getString(1))
                                .stream())
                .toList();
    }

    @Override
    public void close() throws SQLException {
        session.close();
    }
}
