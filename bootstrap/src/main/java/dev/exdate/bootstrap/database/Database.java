package dev.exdate.bootstrap.database;

import dev.exdate.bootstrap.settings.Settings;
import dev.exdate.persistence.sql.Sessions;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL that takes connections. Closing lets go of it. */
public interface Database extends AutoCloseable {
    /** A JDBC URL without credentials, and so fit for a log. */
    String url();

    Optional<String> user();

    Optional<String> password();

    /** Starts it again if it is the embedded one and has died. */
    default void revive() {}

    @Override
    default void close() {}

    /** The external database if one is set; otherwise the embedded one in that folder, or in the usual one. */
    static Database open(Settings settings, @Nullable Path folder) {
        return external(settings).orElseGet(() -> EmbeddedDatabase.open(folder(settings, folder)));
    }

    /** The database that {@code EXDATE_DB_URL} names, once it has taken a connection. */
    static Optional<Database> external(Settings settings) {
        return settings.text("EXDATE_DB_URL").map(url -> ExternalDatabase.connect(url, settings));
    }

    /** The embedded database's folder: the given one, or else the usual one. */
    static Path folder(Settings settings, @Nullable Path given) {
        return given != null
                ? given
                : settings.text("EXDATE_DATA")
                        .map(Path::of)
                        .orElseGet(() ->
                                Path.of(settings.text("HOME").orElse(System.getProperty("user.home")), ".exdate"));
    }

    static void checkEmbeddedIsBundled() {
        Binaries.checkBundled();
    }

    /** One plain connection, outside the pool. */
    default Connection connect() throws SQLException {
        Properties properties = new Properties();
        user().ifPresent(name -> properties.setProperty("user", name));
        password().ifPresent(secret -> properties.setProperty("password", secret));
        properties.setProperty("loginTimeout", "10");
        properties.setProperty("ApplicationName", "exdate");
        Connection connection = new org.postgresql.Driver().connect(url(), properties);
        if (connection == null) {
            throw new SQLException("This is no PostgreSQL URL");
        }
        try {
            Sessions.prepare(connection);
        } catch (SQLException failure) {
            connection.close();
            throw failure;
        }
        return connection;
    }
}
