package dev.exdate.persistence.facts;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.ContractFact;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.PositionFact;
import dev.exdate.domain.internal.book.SeriesFinder;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.book.Snapshots;
import dev.exdate.domain.internal.instruction.Instructions;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.sql.Sql;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Joins the series that files of the ex day or later brought in, before the booking that gives another series exactly their
 * terms. The book then ends the same as if the booking had come first.
 */
public final class SeriesMerger {
    private final Sql sql;
    private final SeriesReader reader;

    public SeriesMerger(Sql sql, SeriesReader reader) {
        this.sql = sql;
        this.reader = reader;
    }

    public void join(List<SeriesChange> changes, LocalDate exDay) {
        SeriesFinder finder = reader.finder();
        Map<SeriesId, SeriesId> joined = new LinkedHashMap<>();
        for (SeriesChange change : changes) {
            Contract after = change.after();
            if (!Instructions.movesPositions(change)) {
                continue;
            }
            finder.everLike(after.key()).stream()
                    .filter(other -> !other.id().equals(after.seriesId())
                            && !joined.containsKey(other.id())
                            && !other.firstDay().isBefore(exDay)
                            && other.changes(Moment.LATEST).isEmpty()
                            && hasTerms(other, after))
                    .findFirst()
                    .ifPresent(other -> joined.put(other.id(), after.seriesId()));
        }
        if (!joined.isEmpty()) {
            joinPositions(joined, exDay);
            joinRows(List.copyOf(joined.keySet()), List.copyOf(joined.values()));
        }
    }

    private static boolean hasTerms(SeriesHistory other, Contract booked) {
        ContractFact fact = other.records().get(0).fact();
        Contract stated = fact.over(booked);
        return stated.key().asId().equals(booked.key().asId())
                && fact.contract().listing().expiry().equals(booked.listing().expiry())
                && fact.contract().listing().venue() == booked.listing().venue()
                && stated.size().equals(booked.size());
    }

    private void joinPositions(Map<SeriesId, SeriesId> joined, LocalDate exDay) {
        Snapshots snapshots = new PositionReader(sql).snapshots();
        PeriodRows rows = new PeriodRows(sql);
        Map<SeriesId, Map<String, PeriodRows.Stored>> stored = PeriodRows.read(
                sql,
                Stream.concat(joined.keySet().stream(), joined.values().stream())
                        .toList(),
                Moment.FIRST_DAY,
                Moment.LAST_DAY);
        joined.forEach((alias, series) -> stored.getOrDefault(alias, Map.of()).forEach((source, theirs) -> {
            PeriodRows.Stored own = stored.getOrDefault(series, Map.of()).getOrDefault(source, PeriodRows.Stored.NONE);
            rows.replace(
                    series, source, own, own.facts().joinedWith(theirs.facts(), PositionFact.dayOf(exDay)), snapshots);
        }));
        rows.finish();
        sql.update("delete from position_period where series_id = any(?)", joined.keySet());
    }

    private void joinRows(List<SeriesId> aliases, List<SeriesId> series) {
        String pairs = "unnest(?::text[], ?::text[]) pair(alias, own)";
        String facts = BookRows.CONTRACT.substring("series_id".length()) + ", cause_id, removed, unstated, line";
        // A file that lists both keeps what it said of the booked one, which the morning check then finds wrong.
        for (String statement : List.of(
                "update series_alias a set series_id = own from " + pairs + " where a.series_id = pair.alias",
                "insert into series_alias select * from " + pairs,
                "insert into contract_journal (series_id" + facts + ") select own" + facts + " from contract_journal, "
                        + pairs
                        + " where series_id = alias and not exists (select from listed_series l where l.cause_id = contract_journal.cause_id and own = any(series_ids)) on conflict do nothing",
                "insert into settlement select own, date, price, open_interest, cause_id, line from settlement, "
                        + pairs + " where series_id = alias on conflict do nothing",
                "delete from settlement using " + pairs + " where series_id = alias",
                "update order_fact set series_id = own from " + pairs + " where series_id = alias")) {
            sql.update(statement, aliases, series);
        }
    }
}
