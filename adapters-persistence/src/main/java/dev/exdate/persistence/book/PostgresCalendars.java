package dev.exdate.persistence.book;

import dev.exdate.domain.calendar.CalendarStore;
import dev.exdate.domain.calendar.MarketDays;
import dev.exdate.persistence.sql.Sql;
import dev.exdate.persistence.sql.StoredJson;
import jakarta.inject.Singleton;
import java.util.List;

/** Users' additions to the calendars, in PostgreSQL. */
@Singleton
class PostgresCalendars implements CalendarStore {
    private final Sql sql;

    PostgresCalendars(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<MarketDays> additions() {
        return sql.list("select days from market_days", row -> StoredJson.read(row.getString(1), MarketDays.class));
    }

    @Override
    public void put(MarketDays days) {
        sql.update(
                "insert into market_days values (?, ?) on conflict (market) do update set days = excluded.days",
                days.market(),
                StoredJson.write(days));
    }
}
