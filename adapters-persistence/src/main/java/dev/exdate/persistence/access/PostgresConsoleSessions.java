package dev.exdate.persistence.access;

import dev.exdate.domain.internal.access.SessionStore;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;

/** The console's sessions in PostgreSQL, so that every node sees one end. */
@Singleton
class PostgresConsoleSessions implements SessionStore {
    private final Sql sql;

    PostgresConsoleSessions(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(String digest, String tokenDigest, Instant expiresAt) {
        sql.update("insert into console_session values (?, ?, ?)", digest, tokenDigest, expiresAt);
    }

    @Override
    public Optional<String> tokenDigest(String digest, Instant at) {
        return sql.first(
                "select token_digest from console_session where digest = ? and expires_at > ?",
                row -> row.getString(1),
                digest,
                at);
    }

    @Override
    public void end(String digest) {
        sql.update("delete from console_session where digest = ?", digest);
    }

    @Override
    public void removeExpired(Instant at) {
        sql.update("delete from console_session where expires_at <= ?", at);
    }
}
