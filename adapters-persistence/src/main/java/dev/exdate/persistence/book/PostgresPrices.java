package dev.exdate.persistence.book;

import static java.util.stream.Collectors.toMap;

import dev.exdate.domain.access.User;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.DatedPrices;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.plan.MarketData;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Closes, settlements and dividends in PostgreSQL. */
@Singleton
class PostgresPrices implements DatedPrices {
    private final Sql sql;

    PostgresPrices(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<BookRow.Close> closes(Set<Isin> isins, LocalDate date) {
        return sql.list(
                "select * from share_close where isin = any(?) and date = ? order by isin",
                BookRows::close,
                isins,
                date);
    }

    @Override
    public Map<SeriesId, MarketData.Quote> settlements(Collection<SeriesId> series, LocalDate date) {
        return sql
                .list(
                        "select series_id, price, open_interest from settlement where series_id = any(?) and date = ?",
                        row -> Map.entry(
                                new SeriesId(row.getString(1)),
                                new MarketData.Quote(row.getBigDecimal(2), row.getObject(3, Long.class))),
                        series,
                        date)
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @Override
    public List<BookRow.Settlement> settlementHistory(SeriesId series) {
        return sql.list("select * from settlement where series_id = ? order by date", BookRows::settlement, series);
    }

    @Override
    public List<BookRow.Dividend> dividends(Set<Isin> isins) {
        // A dividend imported under both a share's old and its new ISIN is one dividend.
        return sql.list(
                "select distinct on (ex_date, amount) * from dividend where isin = any(?) order by ex_date, amount, isin",
                BookRows::dividend,
                isins);
    }

    @Override
    public Optional<BookRow.Close> latestClose(Set<Isin> share, LocalDate day) {
        return sql.first(
                "select c.* from unnest(?::text[]) name, lateral (select * from share_close where isin = name and date <= ? order by date desc limit 1) c order by date desc, isin limit 1",
                BookRows::close,
                share,
                day);
    }

    @Override
    public Optional<LocalDate> latestSettlementDay(Collection<SeriesId> series, LocalDate day) {
        return sql.first(
                "select date from unnest(?::text[]) id, lateral (select date from settlement where series_id = id and date <= ? order by date desc limit 1) s order by date desc limit 1",
                row -> row.getObject(1, LocalDate.class),
                series,
                day);
    }

    @Override
    public Set<User> priceSenders(Instant since, Set<Isin> share, Collection<SeriesId> series, LocalDate day) {
        return senders(
                "select cause_id from share_close where isin = any(?) and date = ? union select cause_id from settlement where series_id = any(?) and date = ?",
                since,
                share,
                day,
                series,
                day);
    }

    @Override
    public Set<User> dividendSenders(Instant since, Set<Isin> share, LocalDate first, LocalDate last) {
        return senders(
                "select cause_id from dividend where isin = any(?) and ex_date between ? and ? union select replaced_by from replaced_price where kind = 'dividend' and fact ->> 'isin' = any(?) and fact ->> 'ex_date' between ?::text and ?::text and not exists (select from dividend where (isin, ex_date::text) = (fact ->> 'isin', fact ->> 'ex_date'))",
                since,
                share,
                first,
                last,
                share,
                first,
                last);
    }

    private Set<User> senders(String causes, Object... sinceAndArguments) {
        return Set.copyOf(sql.list(
                "select distinct user_name from cause where at > ? and id = any(array(" + causes + "))",
                row -> new User(row.getString(1)),
                sinceAndArguments));
    }
}
