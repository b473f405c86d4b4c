package dev.exdate.persistence.warning;

import dev.exdate.domain.internal.alert.Alert;
import dev.exdate.domain.internal.alert.Alerts;
import dev.exdate.persistence.sql.Sql;
import dev.exdate.persistence.sql.StoredJson;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Alerts in PostgreSQL. One is held by its row lock while it is sent, so no two nodes send it. */
@Singleton
class PostgresAlerts implements Alerts {
    private final Sql sql;

    PostgresAlerts(Sql sql) {
        this.sql = sql;
    }

    @Override
    public Map<String, Set<String>> told() {
        sql.update("select pg_advisory_xact_lock(hashtextextended('exdate alerts', 0))");
        return sql
                .list(
                        "select subject, states from alert_state",
                        row -> Map.entry(row.getString(1), Set.of((String[])
                                row.getArray(2).getArray())))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @Override
    public void keep(String subject, Set<String> states) {
        sql.update("delete from alert_state where subject = ?", subject);
        if (!states.isEmpty()) {
            sql.update("insert into alert_state values (?, ?)", subject, states);
        }
    }

    @Override
    public void add(Alert alert, String channel) {
        sql.update(
                "insert into alert (channel, content, due_at) values (?, ?, ?)",
                channel,
                StoredJson.write(alert),
                alert.at());
    }

    @Override
    public Optional<Waiting> take(String channel, Instant now) {
        return sql.first(
                "select place, content, attempts from alert where channel = ? and due_at <= ? order by due_at, place limit 1 for update skip locked",
                row -> new Waiting(row.getLong(1), StoredJson.read(row.getString(2), Alert.class), row.getInt(3)),
                channel,
                now);
    }

    @Override
    public void remove(Waiting waiting) {
        sql.update("delete from alert where place = ?", waiting.place());
    }

    @Override
    public void putOff(Waiting waiting, Instant until) {
        sql.update("update alert set attempts = attempts + 1, due_at = ? where place = ?", until, waiting.place());
    }

    @Override
    public long countWaiting() {
        return sql.number("select count(*) from alert");
    }
}
