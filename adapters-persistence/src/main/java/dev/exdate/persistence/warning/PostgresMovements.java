package dev.exdate.persistence.warning;

import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Movements;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Compares the recent facts with those before them: each series' last 30 prices, and the files of the last 45 days. */
@Singleton
class PostgresMovements implements Movements {
    private static final String SINCE =
            "(select coalesce(max(effective_date), '1900-01-01') - 45 from cause where kind = 'IMPORT' and dated)";
    // A gap of weeks shows nothing about one night.
    private static final String PRICES = """
            with quoted as (
              select isin, null as venue, 'The close' as what, date, price, currency,
                case currency when 'GBX' then price / 100 else price end as worth, replace(currency, 'GBX', 'GBP') as unit
              from (select distinct isin from share_market where last_expiry >= %1$s) share,
                lateral (select date, price, currency from share_close where isin = share.isin::text collate "default" order by date desc limit 30) recent
              union all
              select underlying_isin, venue, 'The price of ' || series_id, date, price, currency, price, currency
              from (select distinct on (series_id) series_id, underlying_isin, venue, currency from contract_journal
                    where kind = 'FUTURE' and expiry >= %1$s order by series_id, cause_id desc) future,
                lateral (select date, price from settlement where series_id = future.series_id and price > 0 order by date desc limit 30) recent),
            paired as (
              select isin, venue, what, lag(date) over days as since, lag(currency || ' ' || price) over days as before,
                date, currency || ' ' || price as after, worth, lag(worth) over days as was
              from quoted window days as (partition by isin, what, unit order by date))
            select isin, what, since, before, date, after, venue from paired
            where date - since <= 14 and (worth <= was * ? or worth >= was * ?) order by what""".formatted(SINCE);
    private static final String TERMS = """
            with recent as (select id from cause where kind = 'IMPORT' and dated and effective_date >= %s),
            restated as (
              select series_id from contract_journal j join cause c on c.id = cause_id where c.kind = 'IMPORT' group by 1
              having bool_or(cause_id in (select id from recent)) and (min(contract_size) <> max(contract_size) or min(strike) <> max(strike))),
            stated as (
              select distinct on (series_id, source, day) series_id, source, underlying_isin, venue, cause_id,
                case when dated then effective_date else '1900-01-01' end as day,
                coalesce('strike ' || trim_scale(strike) || ' and ', '') || 'size ' || trim_scale(contract_size) as terms
              from contract_journal j join restated using (series_id) join cause c on c.id = cause_id
              where c.kind = 'IMPORT' and not removed order by series_id, source, day, cause_id desc),
            paired as (
              select *, lag(day) over days as since, lag(terms) over days as before
              from stated window days as (partition by series_id, source order by day))
            select distinct on (underlying_isin, venue, day) underlying_isin, 'The series ' || series_id, since, before, day, terms, venue
            from paired where before <> terms and cause_id in (select id from recent) order by underlying_isin, venue, day, series_id""".formatted(SINCE);
    private static final String STEPS = """
            select * from (
              select lag(id) over days as earlier, lag(effective_date) over days, id, effective_date
              from (select distinct on (source, effective_date) id, source, effective_date from cause
                    where subject = 'STATEMENT' and effective_date >= %s order by source, effective_date, id desc) statement
              window days as (partition by source order by effective_date)) step
            where earlier is not null""".formatted(SINCE);
    private static final String TURNOVER = """
            select * from (
              select isin, was.series_ids::text[] as before,
                array(select unnest(was.series_ids) except select unnest(now.series_ids))::text[] as gone,
                array(select unnest(now.series_ids) except select unnest(was.series_ids))::text[] as come
              from listed_series was join listed_series now using (isin)
              where was.cause_id = ? and now.cause_id = ? and was.series_ids <> now.series_ids offset 0) share
            where cardinality(gone) > 0 and cardinality(come) > 0""";

    private final Sql sql;

    PostgresMovements(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<Move> prices(BigDecimal fall, BigDecimal rise) {
        return sql.list(PRICES, PostgresMovements::move, fall, rise);
    }

    @Override
    public List<Move> terms() {
        return sql.list(TERMS, PostgresMovements::move);
    }

    @Override
    public List<Step> statements() {
        return sql.list(
                STEPS,
                row -> new Step(
                        row.getLong(1),
                        row.getObject(2, LocalDate.class),
                        row.getLong(3),
                        row.getObject(4, LocalDate.class)));
    }

    @Override
    public List<Turnover> turnover(Step step) {
        return sql.list(
                TURNOVER,
                row -> new Turnover(new Isin(row.getString(1)), series(row, 2), series(row, 3), series(row, 4)),
                step.earlier(),
                step.later());
    }

    @Override
    public boolean isPricedAfter(Booking booking, LocalDate day) {
        return sql.exists(
                "select from contract_journal j join settlement s using (series_id) where j.cause_id = ? and strike is null and date > ? and price is not null",
                booking.id(),
                day);
    }

    private static Move move(ResultSet row) throws SQLException {
        String venue = row.getString(7);
        return new Move(
                new Isin(row.getString(1)),
                venue == null ? null : Venue.valueOf(venue),
                row.getString(2),
                row.getObject(3, LocalDate.class),
                row.getString(4),
                row.getObject(5, LocalDate.class),
                row.getString(6));
    }

    private static List<SeriesId> series(ResultSet row, int column) throws SQLException {
        return Stream.of((String[]) row.getArray(column).getArray())
                .map(SeriesId::new)
                .toList();
    }
}
