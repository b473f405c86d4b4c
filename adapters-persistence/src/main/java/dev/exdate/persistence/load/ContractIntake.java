package dev.exdate.persistence.load;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Alike;
import dev.exdate.domain.internal.book.ContractFact;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.Origin;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.book.SeriesRecord;
import dev.exdate.domain.market.Isin;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.facts.SeriesNames;
import dev.exdate.persistence.facts.SeriesReader;
import dev.exdate.persistence.sql.Sql;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Stores what one file says of contracts that is new, and which series it lists. */
final class ContractIntake {
    private final Sql sql;
    private final Tally tally;
    private final Origin origin;
    private final Moment moment;
    private final List<Later> laterFiles;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Isin, List<SeriesId>> listed = new HashMap<>();
    private final Map<SeriesId, Displaced> displaced = new HashMap<>();

    private record Row(long cause, ContractFact fact, boolean removed) {}

    private record Later(long cause, LocalDate day, boolean snapshot) {}

    /** What a source had said of a series before this file, and the day of its next word on it. */
    private record Displaced(ContractFact fact, boolean existed, LocalDate until) {}

    ContractIntake(Sql sql, Tally tally, Origin origin) {
        this.sql = sql;
        this.tally = tally;
        this.origin = origin;
        this.moment = origin.dated() ? Moment.closeOf(origin.day()) : Moment.LATEST;
        this.laterFiles = !origin.dated()
                ? List.of()
                : sql.list(
                        "select id, effective_date, whole and subject = 'CONTRACTS' from cause where subject in ('CONTRACTS', 'STATEMENT') and effective_date > ? and source = ? and not in_arrival_order order by effective_date, id desc",
                        row -> new Later(row.getLong(1), row.getObject(2, LocalDate.class), row.getBoolean(3)),
                        origin.day(),
                        origin.source());
    }

    Moment moment() {
        return moment;
    }

    /** Returns whether the fact differs from the book of its day. */
    boolean add(SeriesHistory history, ContractFact fact) {
        Contract known = history.on(moment);
        Contract stated = fact.over(known);
        boolean differs = !Alike.contracts(stated, known);
        if (origin.dated()) {
            listed.computeIfAbsent((known == null ? stated : known).underlying(), share -> new ArrayList<>())
                    .add(history.id());
        }
        if (known != null && differs && !Alike.terms(stated, known)) {
            history.changes(moment).stream()
                    .filter(SeriesRecord::changesTerms)
                    .forEach(record -> tally.contested.add(record.origin().booking()));
        }
        // What the source itself said last is kept apart, so that it outlasts a booking that is taken back.
        if (differs
                || (origin.dated()
                        && history.reported(origin.source(), origin.day())
                                .filter(last -> !last.withdrawn() && fact.saysTheSameAs(last.fact()))
                                .isEmpty())) {
            store(
                    history,
                    new ContractFact(
                            fact.states(ContractFact.Part.LISTING) || known == null ? fact.contract() : stated,
                            fact.unstated(),
                            fact.line()),
                    false);
        }
        return differs;
    }

    void remove(SeriesHistory history, Contract known) {
        store(history, new ContractFact(known, Set.of(), 0), true);
    }

    /** {@code file} is the cause that lists the series. */
    void finish(long file) {
        restate();
        flush();
        list(sql, file, listed);
        if (!listed.isEmpty() && sql.exists("select from series_as_of")) {
            sql.update(
                    "delete from series_as_of where kind = 'CONTRACTS' and series_id = any(?)",
                    listed.values().stream().flatMap(List::stream).toList());
        }
    }

    static void list(Sql sql, long file, Map<Isin, List<SeriesId>> listed) {
        if (!listed.isEmpty()) {
            sql.copy(
                    "listed_series",
                    out -> listed.forEach((share, series) ->
                            out.add(file).add(share).addArray(series).endRow()));
        }
    }

    private void store(SeriesHistory history, ContractFact fact, boolean removed) {
        rows.add(new Row(origin.cause().id(), fact, removed));
        tally.touched.add(history.id());
        if (!laterFiles.isEmpty()) {
            Optional<SeriesRecord> before =
                    history.reported(origin.source(), origin.day()).filter(record -> !record.withdrawn());
            LocalDate until = history.records().stream()
                    .map(SeriesRecord::origin)
                    .filter(other -> other.isFact()
                            && other.source().equals(origin.source())
                            && other.day().isAfter(origin.day()))
                    .map(Origin::day)
                    .min(Comparator.naturalOrder())
                    .orElse(Moment.LAST_DAY);
            displaced.put(
                    history.id(),
                    new Displaced(before.map(SeriesRecord::fact).orElse(fact), before.isPresent(), until));
        }
        if (rows.size() >= 5 * PositionReader.BATCH) {
            flush();
        }
    }

    // A later file that only confirmed the older fact now needs a fact of its own.
    private void restate() {
        for (Later later : laterFiles) {
            displaced.values().removeIf(old -> !old.until().isAfter(later.day()));
            if (displaced.isEmpty()) {
                return;
            }
            Set<SeriesId> listing = Set.copyOf(sql.list(
                    "select coalesce(a.series_id, listed) as series_id from listed_series, unnest(series_ids) listed left join series_alias a on alias = listed where cause_id = ?",
                    BookRows::series,
                    later.cause()));
            displaced.entrySet().removeIf(old -> {
                boolean lists = listing.contains(old.getKey());
                if (lists ? old.getValue().existed() : later.snapshot()) {
                    rows.add(new Row(
                            later.cause(),
                            new ContractFact(
                                    old.getValue().fact().contract(),
                                    old.getValue().fact().unstated(),
                                    0),
                            !lists));
                }
                return lists || later.snapshot();
            });
        }
    }

    private void flush() {
        if (rows.isEmpty()) {
            return;
        }
        sql.copy(
                "contract_journal (cause_id, " + BookRows.CONTRACT + ", removed, unstated, line)",
                out -> rows.forEach(
                        row -> BookRows.add(out.add(row.cause()), row.fact().contract())
                                .add(row.removed())
                                .add(SeriesReader.letters(row.fact().unstated()))
                                .add(row.fact().line())
                                .endRow()));
        SeriesNames.add(sql, rows.stream().map(row -> row.fact().contract()).toList());
        rows.clear();
    }
}
