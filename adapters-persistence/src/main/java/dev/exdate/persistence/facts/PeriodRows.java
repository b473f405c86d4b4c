package dev.exdate.persistence.facts;

import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Period;
import dev.exdate.domain.internal.book.PositionFact;
import dev.exdate.domain.internal.book.PositionFacts;
import dev.exdate.domain.internal.book.Snapshots;
import dev.exdate.persistence.sql.Bytes;
import dev.exdate.persistence.sql.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes the periods in which the facts about positions are kept. */
public final class PeriodRows {
    private static final int MOST_PAIRS_IN_MEMORY = 2_000_000;

    private final Sql sql;
    private final List<Replacement> replacements = new ArrayList<>();
    private final Map<String, List<SeriesId>> newlyHeld = new HashMap<>();

    private int pairs;

    /** Some consecutive periods of one series and source, and their facts together. */
    public record Stored(List<Period> periods, PositionFacts facts) {
        public static final Stored NONE = new Stored(List.of(), PositionFacts.NONE);

        Stored and(Stored later) {
            return new Stored(
                    Stream.concat(periods.stream(), later.periods.stream()).toList(), facts.with(later.facts.all()));
        }
    }

    private record Row(SeriesId series, String source, Period period) {}

    private record Replacement(
            SeriesId series, String source, Stored stored, PositionFacts facts, Snapshots snapshots) {}

    private record Rewrite(
            SeriesId series,
            String source,
            List<Period> before,
            List<Period> after,
            List<byte[]> texts,
            List<String> newAccounts) {
        boolean staysOneRow() {
            return before.size() == 1 && after.size() == 1;
        }
    }

    public PeriodRows(Sql sql) {
        this.sql = sql;
    }

    /** For each series and source, the periods that have a day from {@code first} to {@code last}. */
    public static Map<SeriesId, Map<String, Stored>> read(
            Sql sql, Collection<SeriesId> series, LocalDate first, LocalDate last) {
        Map<SeriesId, Map<String, Stored>> found = new HashMap<>(2 * series.size());
        List<Supplier<Row>> unparsed = sql.list(
                "select series_id, source, since - date '1970-01-01', until - date '1970-01-01', facts from position_period where series_id = any(?) and until > ? and since <= ? order by series_id, until",
                PeriodRows::unparsed,
                series,
                first,
                last);
        for (Row row : Batches.map(unparsed, Supplier::get)) {
            found.computeIfAbsent(row.series(), id -> new HashMap<>(2))
                    .merge(
                            row.source(),
                            new Stored(List.of(row.period()), row.period().facts()),
                            Stored::and);
        }
        return found;
    }

    private static Supplier<Row> unparsed(ResultSet row) throws SQLException {
        String series = row.getString(1);
        String source = row.getString(2);
        int since = row.getInt(3);
        int until = row.getInt(4);
        byte[] text = row.getBytes(5);
        return () -> new Row(new SeriesId(series), source, new Period(since, until, facts(text)));
    }

    /** Puts other facts in place of those that were read up to the last day. */
    public void replace(SeriesId series, String source, Stored stored, PositionFacts facts, Snapshots snapshots) {
        replacements.add(new Replacement(series, source, stored, facts, snapshots));
    }

    private static Rewrite rewrite(Replacement next) {
        List<Period> before = next.stored().periods();
        List<Period> after = Period.cut(
                before.isEmpty() ? Period.FIRST : before.get(0).since(),
                next.facts(),
                day -> next.snapshots().latestDay(next.source(), day));
        List<PositionFact> known = next.stored().facts().all();
        List<String> newAccounts = new ArrayList<>();
        int place = 0;
        String last = "";
        for (PositionFact fact : next.facts().all()) {
            while (place < known.size() && known.get(place).account().compareTo(fact.account()) < 0) {
                place++;
            }
            if (!fact.account().equals(last)
                    && (place == known.size() || !known.get(place).account().equals(fact.account()))) {
                newAccounts.add(fact.account());
            }
            last = fact.account();
        }
        return new Rewrite(
                next.series(),
                next.source(),
                before,
                after,
                after.stream().map(PeriodRows::text).toList(),
                newAccounts);
    }

    public void flush() {
        List<Rewrite> rewrites = Batches.map(replacements, PeriodRows::rewrite);
        for (Rewrite rewrite : rewrites) {
            rewrite.newAccounts()
                    .forEach(account -> newlyHeld
                            .computeIfAbsent(account, first -> new ArrayList<>())
                            .add(rewrite.series()));
            pairs += rewrite.newAccounts().size();
        }
        List<Rewrite> updated = rewrites.stream().filter(Rewrite::staysOneRow).toList();
        List<Rewrite> recut =
                rewrites.stream().filter(rewrite -> !rewrite.staysOneRow()).toList();
        List<Rewrite> deleted =
                recut.stream().filter(rewrite -> !rewrite.before().isEmpty()).toList();
        if (!updated.isEmpty()) {
            sql.update(
                    "update position_period p set facts = convert_from(next.facts, 'UTF8'), empty_from = nullif(next.empty_from, 'null')::date from unnest(?::text[], ?::text[], ?::bytea[], ?::text[]) next(series_id, source, facts, empty_from) where p.series_id = next.series_id and p.until = ? and p.source = next.source",
                    each(updated, Rewrite::series),
                    each(updated, Rewrite::source),
                    updated.stream().map(rewrite -> rewrite.texts().get(0)).toArray(byte[][]::new),
                    each(
                            updated,
                            rewrite -> String.valueOf(emptyFrom(rewrite.after().get(0)))),
                    LocalDate.ofEpochDay(Period.OPEN));
        }
        if (!deleted.isEmpty()) {
            sql.update(
                    "delete from position_period p using unnest(?::text[], ?::text[], ?::date[]) old(series_id, source, since) where p.series_id = old.series_id and p.until > old.since and p.source = old.source",
                    each(deleted, Rewrite::series),
                    each(deleted, Rewrite::source),
                    each(
                            deleted,
                            rewrite ->
                                    LocalDate.ofEpochDay(rewrite.before().get(0).since())));
        }
        if (!recut.isEmpty()) {
            sql.copy(
                    "position_period",
                    out -> recut.forEach(rewrite -> rewrite.after()
                            .forEach(period -> out.add(rewrite.series())
                                    .add(LocalDate.ofEpochDay(period.until()))
                                    .add(rewrite.source())
                                    .add(LocalDate.ofEpochDay(period.since()))
                                    .add(emptyFrom(period))
                                    .addText(rewrite.texts().get(rewrite.after().indexOf(period)))
                                    .endRow())));
        }
        replacements.clear();
        if (pairs > MOST_PAIRS_IN_MEMORY) {
            finish();
        }
    }

    /** Writes what is left. */
    public void finish() {
        pairs = 0;
        flush();
        if (!newlyHeld.isEmpty()) {
            sql.copy(
                    "account_series",
                    out -> newlyHeld.forEach((account, series) ->
                            out.add(account).addArray(series).endRow()));
        }
        newlyHeld.clear();
    }

    private static List<Object> each(List<Rewrite> rewrites, Function<Rewrite, Object> column) {
        return rewrites.stream().map(column).toList();
    }

    private static @Nullable LocalDate emptyFrom(Period period) {
        OptionalInt day = period.emptyFrom();
        return day.isPresent() ? LocalDate.ofEpochDay(day.getAsInt()) : null;
    }

    private static PositionFacts facts(byte[] text) {
        List<PositionFact> facts = new ArrayList<>(text.length / 20 + 1);
        for (Lines lines = new Lines(text); lines.hasMore(); ) {
            String account = lines.text();
            int day = (int) lines.number();
            long cause = lines.number();
            facts.add(new PositionFact(
                    account, day, Math.abs(cause), cause > 0, lines.number(), lines.number(), lines.number()));
        }
        return new PositionFacts(facts);
    }

    private static byte[] text(Period period) {
        Bytes text = new Bytes();
        for (PositionFact fact : period.facts().all()) {
            text.add(fact.account())
                    .add('\t')
                    .add(fact.day())
                    .add('\t')
                    .add(fact.dated() ? fact.cause() : -fact.cause())
                    .add('\t')
                    .add(fact.longs())
                    .add('\t')
                    .add(fact.shorts())
                    .add('\t')
                    .add(fact.line())
                    .add('\n');
        }
        return text.take();
    }
}
