package dev.exdate.persistence.load;

import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.ContractFact;
import dev.exdate.domain.internal.book.Origin;
import dev.exdate.domain.internal.book.SeriesFinder;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.book.SeriesIds;
import dev.exdate.domain.internal.book.SeriesRecord;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.facts.SeriesReader;
import dev.exdate.persistence.journal.Causes;
import dev.exdate.persistence.sql.Sql;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Imports a file of contracts: ties each row to its series, and finds the series that a snapshot lacks. */
final class ContractLoader {
    private final Sql sql;
    private final SeriesReader reader;
    private final Tally tally;
    private final Causes.File file;
    private final ContractIntake intake;
    private final UndatedFiles undated;
    private final SeriesFinder finder;
    private final Map<ProductCode, String> successors = new HashMap<>();
    private final boolean anyBooked;
    private final long cause;
    private final ReusedIds reused;
    private final Map<SeriesId, Long> lines = new HashMap<>();
    private final List<Line> batch = new ArrayList<>();
    private final List<Line> mayBeKnown = new ArrayList<>();
    private final Map<Line, SeriesHistory> mayBeOthers = new LinkedHashMap<>();

    private record Line(ContractFact fact, boolean hasId) {
        Contract contract() {
            return fact.contract();
        }
    }

    ContractLoader(Sql sql, SeriesReader reader, Tally tally, Causes.File file, Origin origin) {
        this.sql = sql;
        this.reader = reader;
        this.tally = tally;
        this.file = file;
        this.intake = new ContractIntake(sql, tally, origin);
        this.undated = new UndatedFiles(sql, tally);
        this.finder = reader.finder();
        this.cause = origin.cause().id();
        this.reused = new ReusedIds(sql);
        this.anyBooked = sql.exists("select from standing_booking");
        sql.list(
                "select product, coalesce(', ' || successor, '') from succession where adjusted_on <= ?",
                row -> successors.put(new ProductCode(row.getString(1)), row.getString(2)) == null,
                intake.moment().day());
    }

    void load(BookImporter.Source source) {
        Set<ContractFact.Part> noStatus = Set.of(ContractFact.Part.STATUS);
        source.read(
                (line, row) -> {
                    BookRow.ContractRow series = (BookRow.ContractRow) row;
                    tally.rows++;
                    batch.add(new Line(
                            new ContractFact(series.contract(), series.statesLife() ? Set.of() : noStatus, line),
                            !series.namedByKey()));
                    if (batch.size() == PositionReader.BATCH) {
                        flush();
                    }
                },
                tally.faults);
        flush();
        mayBeKnown.forEach(this::joinOrAdd);
        takeUnderReusedIds();
        if (file.whole() && tally.rows > 0) {
            new UnlistedSeries(sql, reader, tally, file, intake, undated).removeAllBut(lines.keySet());
        }
        intake.finish(cause);
    }

    private void flush() {
        Map<SeriesId, SeriesId> aliases =
                reader.aliases(batch.stream().map(this::given).toList());
        Function<Line, SeriesId> idOf = line -> aliases.getOrDefault(given(line), given(line));
        Map<SeriesId, SeriesHistory> histories =
                reader.histories(batch.stream().map(idOf).toList());
        for (Line line : batch) {
            SeriesHistory history = histories.get(idOf.apply(line));
            if (!line.hasId()) {
                takeByTerms(line, history);
            } else if (history != null && hasOtherStrike(line, history)) {
                mayBeOthers.put(line, history);
            } else if (history != null) {
                take(history, line);
            } else if (anyBooked && !bookedAlike(line.contract()).isEmpty()) {
                mayBeKnown.add(line);
            } else {
                take(new SeriesHistory(idOf.apply(line), List.of()), line);
            }
        }
        batch.clear();
    }

    private void takeByTerms(Line line, @Nullable SeriesHistory underItsId) {
        Contract contract = line.contract();
        List<SeriesFinder.Found> found = finder.find(contract.key(), file.day());
        List<SeriesFinder.Found> sized = found.stream()
                .filter(one -> one.contract().size().equals(contract.size()))
                .toList();
        List<SeriesFinder.Found> best = file.day() != null && sized.size() == 1 ? sized : found;
        if (best.size() > 1) {
            tally.refuse(
                    "AMBIGUOUS_SERIES",
                    "series_id",
                    line.fact().line(),
                    best.get(0).history().id(),
                    RowNames.ambiguity(
                            best.stream().map(one -> one.history().id()).toList(), file.day() != null));
        } else if (best.size() == 1) {
            take(best.get(0).history(), line);
        } else if (underItsId == null) {
            take(new SeriesHistory(contract.seriesId(), List.of()), line);
        } else if (file.day() == null || underItsId.on(intake.moment()) == null) {
            take(underItsId, line);
        } else {
            take(fresh(contract.seriesId()), line);
        }
    }

    private SeriesId given(Line line) {
        return reused.on(line.contract().seriesId(), file.day());
    }

    private SeriesHistory fresh(SeriesId like) {
        return new SeriesHistory(
                SeriesIds.unused(
                        like,
                        id -> !reader.histories(List.of(id)).isEmpty()
                                || !reader.aliases(List.of(id)).isEmpty()),
                List.of());
    }

    private boolean hasOtherStrike(Line line, SeriesHistory history) {
        Contract known = anyBooked && file.day() != null ? history.on(intake.moment()) : null;
        return known != null
                && !(Decimals.same(known.strike(), line.contract().strike())
                        && known.product().equals(line.contract().product()))
                && history.changes(intake.moment()).stream().anyMatch(SeriesRecord::changesTerms);
    }

    // Only once the file has an adjusted series under another id is its old id free. Otherwise the firm has missed the
    // event.
    private void takeUnderReusedIds() {
        for (int left = -1; left != mayBeOthers.size(); ) {
            left = mayBeOthers.size();
            for (Line line : mayBeOthers.keySet().stream()
                    .filter(own -> lines.containsKey(
                            Objects.requireNonNull(mayBeOthers.get(own)).id()))
                    .toList()) {
                mayBeOthers.remove(line);
                SeriesId given = line.contract().seriesId();
                SeriesHistory meant = finder.find(line.contract().key(), file.day()).stream()
                        .filter(found ->
                                found.contract().size().equals(line.contract().size())
                                        && !lines.containsKey(found.history().id()))
                        .map(SeriesFinder.Found::history)
                        .findFirst()
                        .orElseGet(() -> fresh(given));
                reused.add(given, Objects.requireNonNull(file.day()), meant.id());
                tally.warn("From " + file.day() + " on, " + Fault.shorten(given.value())
                        + " in your dated files means the book's "
                        + Fault.shorten(meant.id().value())
                        + ", because the adjusted series has another id in this file.");
                take(meant, line);
            }
        }
        mayBeOthers.forEach((line, history) -> take(history, line));
    }

    /** The series that a booking has given exactly these terms. */
    private List<SeriesFinder.Found> bookedAlike(Contract contract) {
        return finder.find(contract.key(), file.day()).stream()
                .filter(found -> found.contract().product().equals(contract.product())
                        && found.contract().size().equals(contract.size())
                        && found.history().changes(intake.moment()).stream().anyMatch(SeriesRecord::changesTerms))
                .toList();
    }

    // Firms build ids from codes and strikes, so an adjusted series can come back under a new one.
    private void joinOrAdd(Line line) {
        SeriesId given = line.contract().seriesId();
        List<SeriesFinder.Found> alike = bookedAlike(line.contract());
        Optional<SeriesFinder.Found> same = alike.stream()
                .filter(found -> !lines.containsKey(found.history().id()))
                .findFirst();
        if (file.day() == null && alike.get(0).history().steps().stream().anyMatch(step -> step.twinOf() != null)) {
            tally.refuse(
                    "TWIN_EXISTS",
                    "series_id",
                    line.fact().line(),
                    line.contract().product(),
                    "Exdate has already made this series of " + line.contract().product() + ", as "
                            + Fault.shorten(alike.get(0).history().id().value())
                            + ". Use that id, or give the file's date with asOf (--as-of).");
        } else if (same.isPresent()) {
            sql.update(
                    "insert into series_alias values (?, ?) on conflict do nothing",
                    given,
                    same.get().history().id());
            take(same.get().history(), line);
        } else {
            tally.warn(Fault.shorten(given.value()) + " has the terms that a booking gave to "
                    + Fault.shorten(alike.get(0).history().id().value())
                    + ". The file lists both, so they are two series.");
            take(new SeriesHistory(given, List.of()), line);
        }
    }

    private void take(SeriesHistory history, Line line) {
        ContractFact fact = line.fact().of(history.id());
        Long first = lines.putIfAbsent(history.id(), fact.line());
        if (first != null) {
            tally.refuse(
                    "DUPLICATE_ROW",
                    null,
                    fact.line(),
                    history.id(),
                    "Line " + first + " is also a row for "
                            + Fault.shorten(history.id().value()) + ". Keep only one of the two rows.");
            return;
        }
        Contract known = history.on(intake.moment());
        if (intake.add(history, fact)) {
            if (known == null) {
                tally.added++;
                checkMonth(fact);
            } else {
                tally.changed++;
            }
            if (known != null && file.day() == null) {
                undated.checkContract(history, known, fact.over(known), fact.line());
            }
        }
    }

    // The book cannot know which months the exchange lists, so only a file without a date is refused.
    private void checkMonth(ContractFact fact) {
        Contract contract = fact.contract();
        String successor = successors.get(contract.product());
        if (successor == null
                || contract.listing().venue() != Venue.EUREX
                || finder.of(contract.product()).stream()
                        .map(history -> history.on(intake.moment()))
                        .anyMatch(other -> other != null
                                && (contract.listing().flex()
                                        || YearMonth.from(other.listing().expiry())
                                                .equals(YearMonth.from(
                                                        contract.listing().expiry()))))) {
            return;
        }
        if (file.day() == null) {
            tally.refuse(
                    "NO_NEW_MONTHS",
                    "expiry",
                    fact.line(),
                    contract.product(),
                    contract.product() + " has been adjusted and lists no new months. List this one under its successor"
                            + successor + ".");
        } else {
            tally.warn(Fault.shorten(contract.seriesId().value()) + " is a month that the book did not have when "
                    + contract.product()
                    + " was adjusted. Check that it has the adjusted size, or else belongs to the successor" + successor
                    + ".");
        }
    }
}
