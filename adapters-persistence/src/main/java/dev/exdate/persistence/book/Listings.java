package dev.exdate.persistence.book;

import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.market.Isin;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.sql.Sql;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads which files there are for which days, and which series they list. */
final class Listings {
    private static final String LISTED = """
            select id, source, effective_date, array(select coalesce(a.series_id, listed) from listed_series, unnest(series_ids) listed
                                                     left join series_alias a on alias = listed where cause_id = id and isin = any(?))::text[]
            from cause c where effective_date >= ? and not in_arrival_order and %s order by effective_date, id""";
    private static final String LATER =
            "select from cause later where later.subject = c.subject and later.source = c.source and (later.effective_date, later.id) > (c.effective_date, c.id)";

    private final Sql sql;

    Listings(Sql sql) {
        this.sql = sql;
    }

    List<DatedBook.Listed> since(Booking booking, Set<Isin> shares) {
        return sql.list(
                LISTED.formatted(
                        "(subject in ('CONTRACTS', 'STATEMENT') or subject = 'POSITIONS' and id < ?) and not exists ("
                                + LATER + " and (later.whole or subject = 'POSITIONS' and later.id > ?))"),
                Listings::listed,
                shares,
                booking.summary().effectiveDate(),
                booking.id(),
                booking.id());
    }

    List<DatedBook.Listed> statementsFrom(LocalDate day, Set<Isin> shares) {
        return sql.list(
                LISTED.formatted("subject = 'STATEMENT' and not exists (" + LATER
                        + " and later.effective_date = c.effective_date)"),
                Listings::listed,
                shares,
                day);
    }

    Map<SeriesId, BigDecimal> prices(DatedBook.Listed statement) {
        return sql
                .list(
                        "select series_id, price from settlement join cause on id = cause_id where series_id = any(?) and date = ? and source = ? and subject in ('STATEMENT', 'RETAKE')",
                        row -> Map.entry(BookRows.series(row), row.getBigDecimal(2)),
                        statement.series(),
                        statement.day(),
                        statement.source())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    SortedMap<LocalDate, Set<String>> positionFilesFrom(LocalDate day) {
        SortedMap<LocalDate, Set<String>> files = new TreeMap<>();
        sql.list(
                "select distinct effective_date, source from cause where dated and effective_date >= ? and "
                        + PositionReader.HAS_POSITIONS,
                row -> files.computeIfAbsent(row.getObject(1, LocalDate.class), date -> new TreeSet<>())
                        .add(row.getString(2)),
                day);
        return files;
    }

    private static DatedBook.Listed listed(ResultSet row) throws SQLException {
        return new DatedBook.Listed(
                row.getLong(1),
                row.getString(2),
                row.getObject(3, LocalDate.class),
                Stream.of((String[]) row.getArray(4).getArray())
                        .map(SeriesId::new)
                        .collect(Collectors.toSet()));
    }
}
