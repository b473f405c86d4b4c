package dev.exdate.persistence.load;

import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.domain.contract.SeriesName;
import dev.exdate.domain.internal.book.SeriesFinder;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.facts.SeriesReader;
import dev.exdate.persistence.sql.Sql;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways in which a file's rows name their series, each with a number, and then the series that each means. */
final class RowNames {
    private final Map<Named, Integer> numbers = new HashMap<>();
    private final List<Named> names = new ArrayList<>();
    private final Map<Integer, Fault> faults = new HashMap<>();
    private final List<@Nullable SeriesId> series = new ArrayList<>();

    private final Map<Isin, List<SeriesId>> byStrike = new HashMap<>();
    private final ReusedIds reused;

    private record Named(SeriesName name, @Nullable LocalDate day) {}

    RowNames(Sql sql) {
        reused = new ReusedIds(sql);
    }

    /** The name under which the book has what a file of that day calls so. */
    SeriesName meant(SeriesName name, @Nullable LocalDate day) {
        return name instanceof SeriesId id ? reused.on(id, day) : name;
    }

    int number(SeriesName name, @Nullable LocalDate day) {
        Named named = new Named(name, name instanceof SeriesKey ? day : null);
        Integer known = numbers.putIfAbsent(named, names.size());
        if (known == null) {
            names.add(named);
        }
        return known == null ? names.size() - 1 : known;
    }

    int size() {
        return names.size();
    }

    /** A file without a date cannot name a series that has left the book. */
    void resolve(Sql sql, SeriesReader reader, boolean dated) {
        numbers.clear();
        SeriesFinder finder = reader.finder();
        for (int start = 0; start < names.size(); start += PositionReader.BATCH) {
            List<Named> batch = names.subList(start, Math.min(names.size(), start + PositionReader.BATCH));
            Map<SeriesName, SeriesId> known = new HashMap<>();
            sql.list(
                    "select given, own from unnest(?::text[]) given left join series_alias a on alias = given, lateral (select j.series_id as own, removed from contract_journal j where j.series_id = coalesce(a.series_id, given) order by cause_id desc limit 1) last where ? or not removed",
                    row -> known.putIfAbsent(new SeriesId(row.getString(1)), new SeriesId(row.getString(2))) == null,
                    batch.stream()
                            .map(Named::name)
                            .filter(SeriesId.class::isInstance)
                            .toList(),
                    dated);
            for (Named named : batch) {
                List<SeriesId> found = named.name() instanceof SeriesKey key
                        ? find(finder, key, named.day())
                        : Stream.ofNullable(known.get(named.name())).toList();
                if (found.size() != 1) {
                    faults.put(series.size(), fault(named, found));
                }
                series.add(found.size() == 1 ? found.get(0) : null);
            }
        }
    }

    @Nullable
    SeriesId series(int number) {
        return series.get(number);
    }

    /** Whether the name means a series, and is not its own id. */
    boolean isRenamed(int number) {
        return series.get(number) != null && !names.get(number).name().equals(series.get(number));
    }

    /** The options that were named by their terms, by share. */
    Map<Isin, List<SeriesId>> byStrike() {
        return byStrike;
    }

    Map<Integer, Fault> faults() {
        return faults;
    }

    static String ambiguity(List<SeriesId> found, boolean dated) {
        return "This describes both " + Fault.shorten(found.get(0).value()) + " and "
                + Fault.shorten(found.get(1).value()) + ". Name the series by its series_id"
                + (dated ? "." : ", or give the file's date with asOf (--as-of).");
    }

    private List<SeriesId> find(SeriesFinder finder, SeriesKey key, @Nullable LocalDate day) {
        List<SeriesFinder.Found> found = finder.find(key, day);
        if (found.size() == 1 && key.strike() != null) {
            byStrike.computeIfAbsent(found.get(0).contract().underlying(), share -> new ArrayList<>())
                    .add(found.get(0).history().id());
        }
        return found.stream().map(one -> one.history().id()).toList();
    }

    private static Fault fault(Named named, List<SeriesId> found) {
        String name = Fault.shorten(
                named.name() instanceof SeriesKey key
                        ? Tally.describe(key)
                        : named.name().toString());
        return found.isEmpty()
                ? new Fault(
                        "UNKNOWN_SERIES",
                        "series_id",
                        null,
                        name,
                        "The book has no series " + name + (named.day() == null ? "" : " on " + named.day())
                                + ". Correct it, or import the contracts first.")
                : new Fault(
                        "AMBIGUOUS_SERIES",
                        "series_id",
                        null,
                        found.get(0).value(),
                        ambiguity(found, named.day() != null));
    }
}
