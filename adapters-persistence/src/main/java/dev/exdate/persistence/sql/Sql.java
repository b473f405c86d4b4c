package dev.exdate.persistence.sql;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/** Plain SQL in the current transaction, for work on sets of rows that entities would make slow. */
@Singleton
public class Sql {
    private static final int FETCH_SIZE = 5_000;

    private final DataSource source;

    public Sql(DataSource source) {
        this.source = source;
    }

    /** Makes a value of the present row. */
    public interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Returns the number of rows written. */
    public long update(String sql, @Nullable Object... arguments) {
        try (Connection connection = source.getConnection();
                PreparedStatement statement = prepare(connection, sql, arguments)) {
            return statement.execute() ? 0 : statement.getLargeUpdateCount();
        } catch (SQLException failure) {
            throw new SqlFailure(failure);
        }
    }

    /** Streams the rows through a cursor. */
    public <T> void each(String sql, Reader<T> reader, Consumer<? super T> consumer, @Nullable Object... arguments) {
        query(sql, FETCH_SIZE, reader, consumer, arguments);
    }

    /** For rows so large that only a few may be fetched at a time. */
    public <T> void each(
            String sql, int fetchSize, Reader<T> reader, Consumer<? super T> consumer, @Nullable Object... arguments) {
        query(sql, fetchSize, reader, consumer, arguments);
    }

    public <T> List<T> list(String sql, Reader<T> reader, @Nullable Object... arguments) {
        List<T> rows = new ArrayList<>();
        query(sql, 0, reader, rows::add, arguments);
        return rows;
    }

    public <T> Optional<T> first(String sql, Reader<T> reader, @Nullable Object... arguments) {
        return list(sql, reader, arguments).stream().findFirst();
    }

    /** The first column of the one row that the query gives. */
    public long number(String sql, @Nullable Object... arguments) {
        return first(sql, row -> row.getLong(1), arguments).orElseThrow();
    }

    public boolean exists(String query, @Nullable Object... arguments) {
        return first("select exists (" + query + ")", row -> row.getBoolean(1), arguments)
                .orElseThrow();
    }

    /** Sends rows by {@code COPY}, and returns how many. No other statement may run meanwhile. */
    public long copy(String tableAndColumns, Consumer<CopyRows> rows) {
        try (Connection connection = source.getConnection()) {
            CopyIn copy = connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy " + tableAndColumns + " from stdin");
            try {
                CopyRows sink = new CopyRows(copy);
                rows.accept(sink);
                sink.flush();
                return copy.endCopy();
            } catch (SQLException | RuntimeException | Error failure) {
                abandon(copy, failure);
                throw failure;
            }
        } catch (SQLException failure) {
            throw new SqlFailure(failure);
        }
    }

    // On a lost connection the cancelling fails too, and must not hide why.
    private static void abandon(CopyIn copy, Throwable failure) {
        try {
            if (copy.isActive()) {
                copy.cancelCopy();
            }
        } catch (SQLException alsoFailed) {
            failure.addSuppressed(alsoFailed);
        }
    }

    private <T> void query(
            String sql, int fetchSize, Reader<T> reader, Consumer<? super T> consumer, @Nullable Object[] arguments) {
        try (Connection connection = source.getConnection();
                PreparedStatement statement = prepare(connection, sql, arguments)) {
            statement.setFetchSize(fetchSize);
            try (ResultSet row = statement.executeQuery()) {
                while (row.next()) {
                    consumer.accept(reader.read(row));
                }
            }
        } catch (SQLException failure) {
            throw new SqlFailure(failure);
        }
    }

    // Value types travel as their text, and collections as arrays of text.
    private static PreparedStatement prepare(Connection connection, String sql, @Nullable Object[] arguments)
            throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < arguments.length; i++) {
            Object value = arguments[i];
            if (value instanceof byte[][] texts) {
                value = connection.unwrap(PGConnection.class).createArrayOf("bytea", texts);
            } else if (value instanceof Collection<?> values) {
                value = connection.createArrayOf(
                        "text", values.stream().map(String::valueOf).toArray(String[]::new));
            } else if (value instanceof Instant time) {
                value = time.atOffset(ZoneOffset.UTC);
            } else if (value instanceof Record || value instanceof Enum<?>) {
                value = value.toString();
            }
            statement.setObject(i + 1, value);
        }
        return statement;
    }
}
