package dev.exdate.application.booking;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Alike;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.DatedPositions;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.Period;
import dev.exdate.domain.internal.book.PositionFact;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.book.SeriesRecord;
import dev.exdate.domain.internal.book.Snapshots;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.plan.SeriesChange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the firm's files with a booking: those of the ex day or later with its result, and the earlier ones with its day. */
final class MorningCheck {
    private static final int BATCH = 2_000;
    private static final String NEXT_STEP =
            " Check that your system has booked the instructions. A later statement that agrees clears this, and so can a person, with a reason.";

    private final DatedBook book;
    private final Booking booking;
    private final List<SeriesChange> changes;
    private final LocalDate exDay;
    private final List<Watch.Warning> found = new ArrayList<>();

    MorningCheck(DatedBook book, Booking booking, List<SeriesChange> changes) {
        this.book = book;
        this.booking = booking;
        this.changes = changes;
        this.exDay = booking.summary().effectiveDate();
    }

    /** Whether the booking rests on positions from before the last cum day. */
    static List<Watch.Warning> age(DatedBook book, Booking booking, Supplier<List<SeriesChange>> changes) {
        LocalDate cumDay = booking.summary().businessDate();
        Map<String, LocalDate> days = book.positionDays(Moment.before(booking));
        SortedMap<String, LocalDate> old = new TreeMap<>(days);
        old.values().removeIf(day -> !day.isBefore(cumDay));
        if (!old.isEmpty() && old.size() < days.size()) {
            Set<String> holders = new HashSet<>();
            batches(changes.get())
                    .forEach(batch -> book.held(ids(batch), Moment.before(booking))
                            .values()
                            .forEach(bySource -> bySource.forEach((source, held) -> {
                                if (!held.isEmpty()) {
                                    holders.add(source);
                                }
                            })));
            old.keySet().retainAll(holders);
        }
        return old.entrySet().stream()
                .map(source -> new Watch.Warning(
                        Watch.Check.AGE,
                        Watch.Code.POSITIONS_OLD,
                        (source.getValue().equals(Moment.FIRST_DAY)
                                        ? "The book has no positions" + of(source.getKey()) + " from before the ex day."
                                        : "It was booked on the positions" + of(source.getKey()) + " as of "
                                                + source.getValue() + ".")
                                + " Send those of the last cum day, " + cumDay
                                + ". The book, the cash and the instructions then follow by themselves.",
                        null))
                .toList();
    }

    /** Sizes, strikes, versions and codes. */
    List<Watch.Warning> terms() {
        Set<Isin> shares = changes.stream()
                .flatMap(change -> Stream.concat(Stream.ofNullable(change.before()), Stream.of(change.after())))
                .map(Contract::underlying)
                .collect(Collectors.toSet());
        Map<String, Map<SeriesId, LocalDate>> lastListed = new TreeMap<>();
        book.listedFrom(shares, exDay)
                .forEach(file -> file.series()
                        .forEach(series -> lastListed
                                .computeIfAbsent(file.source(), source -> new HashMap<>())
                                .put(series, file.day())));
        for (List<SeriesChange> batch : lastListed.isEmpty() ? List.<List<SeriesChange>>of() : batches(changes)) {
            for (SeriesHistory history : book.histories(ids(batch)).values()) {
                lastListed.forEach((source, days) -> Optional.ofNullable(days.get(history.id()))
                        .filter(day -> found.size() < Watch.MOST)
                        .ifPresent(day -> compare(history, source, day)));
            }
        }
        return found;
    }

    /** A multiplied or closed position that is still at its cum quantity, and an O-class position that is missing. */
    List<Watch.Warning> quantities() {
        Snapshots snapshots = book.snapshots();
        int first = PositionFact.dayOf(exDay);
        for (List<SeriesChange> batch : batches(changes.stream()
                .filter(change -> change.positionFactor() != 1 || change.twinOf() != null)
                .toList())) {
            List<SeriesId> all = Stream.concat(
                            ids(batch).stream(), batch.stream().map(SeriesChange::source))
                    .distinct()
                    .toList();
            Map<SeriesId, Map<String, List<Held>>> cum = book.held(all, Moment.before(booking));
            Map<SeriesId, Map<String, List<Held>>> booked = book.held(all, Moment.opening(exDay));
            Map<SeriesId, Map<String, List<Held>>> latest = book.held(all, Moment.LATEST);
            for (SeriesChange change : found.size() < Watch.MOST ? batch : List.<SeriesChange>of()) {
                SeriesId series = change.after().seriesId();
                new TreeMap<>(latest.getOrDefault(change.source(), Map.of())).forEach((source, positions) -> {
                    Map<String, Held> before = byAccount(cum, series, source);
                    Map<String, Held> expected = byAccount(booked, series, source);
                    Map<String, Held> twins = byAccount(latest, series, source);
                    for (Held held : positions.stream()
                            .filter(own -> own.reportedOn() >= first && !own.isFlat())
                            .toList()) {
                        Held due = expected.get(held.account());
                        Held twin = twins.get(held.account());
                        boolean lacksTwin = change.twinOf() != null
                                && due != null
                                && snapshots.latestDay(source, Period.OPEN) >= first
                                && (twin == null || twin.reportedOn() < first);
                        if (lacksTwin
                                || (change.twinOf() == null
                                        && held.sameQuantities(before.get(held.account()))
                                        && !held.sameQuantities(due))) {
                            add(
                                    Watch.Check.QUANTITIES,
                                    new Watch.Disagreement(
                                            held.account(),
                                            series,
                                            source,
                                            LocalDate.ofEpochDay(held.reportedOn()),
                                            show(due),
                                            show(lacksTwin ? null : held)));
                        }
                    }
                });
            }
        }
        return found;
    }

    private void compare(SeriesHistory history, String source, LocalDate day) {
        Moment moment = Moment.closeOf(day);
        Contract expected = history.on(moment);
        boolean isLast = history.changes(moment).stream()
                .filter(SeriesRecord::changesTerms)
                .reduce((earlier, later) -> later)
                .filter(record -> record.origin().booking() == booking.id())
                .isPresent();
        Contract stated = history.reported(source, day)
                .filter(record -> isLast && !record.withdrawn())
                .map(record -> record.fact().over(expected))
                .orElse(null);
        if (expected == null || stated == null || show(expected, stated).isEmpty()) {
            return;
        }
        List<Held> holders = book.held(List.of(history.id()), moment)
                .getOrDefault(history.id(), Map.of())
                .getOrDefault(source, List.of());
        Function<@Nullable String, Watch.Disagreement> of = account -> new Watch.Disagreement(
                account, history.id(), source, day, show(expected, stated), show(stated, expected));
        if (holders.isEmpty()) {
            add(Watch.Check.TERMS, of.apply(null));
        }
        holders.forEach(held -> add(Watch.Check.TERMS, of.apply(held.account())));
    }

    private void add(Watch.Check check, Watch.Disagreement disagreement) {
        found.add(new Watch.Warning(
                check,
                Watch.Code.BOOK_DISAGREES,
                "The file" + of(disagreement.source()) + " as of " + disagreement.date() + " has "
                        + disagreement.found() + " for "
                        + (disagreement.account() == null ? "" : "account " + disagreement.account() + " in ")
                        + disagreement.seriesId() + ", where the booking gives " + disagreement.expected() + "."
                        + NEXT_STEP,
                disagreement));
    }

    // An account may have come in book files before its source sent statements.
    private static Map<String, Held> byAccount(
            Map<SeriesId, Map<String, List<Held>>> held, SeriesId series, String source) {
        Map<String, Held> accounts = new HashMap<>();
        Stream.of(DatedPositions.NO_SOURCE, source)
                .forEach(name -> held.getOrDefault(series, Map.of())
                        .getOrDefault(name, List.of())
                        .forEach(own -> accounts.put(own.account(), own)));
        return accounts;
    }

    /** The terms of one contract in which it differs from the other. */
    private static String show(Contract one, Contract other) {
        return Stream.of(
                        one.product().equals(other.product()) ? null : "product " + one.product(),
                        one.underlying().equals(other.underlying()) ? null : "ISIN " + one.underlying(),
                        one.strike() == null || Alike.numbers(one.strike(), other.strike())
                                ? null
                                : "strike " + one.strike().toPlainString(),
                        one.size().equals(other.size()) ? null : "size " + one.size(),
                        one.version() == other.version() ? null : "version " + one.version())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    private static String show(@Nullable Held held) {
        return held == null
                ? "no position"
                : Stream.of(
                                held.longs() == 0 ? null : "long " + held.longs(),
                                held.shorts() == 0 ? null : "short " + held.shorts())
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(" and "));
    }

    private static String of(String source) {
        return source.isEmpty() ? "" : " of " + source;
    }

    private static List<SeriesId> ids(List<SeriesChange> changes) {
        return changes.stream().map(change -> change.after().seriesId()).toList();
    }

    private static List<List<SeriesChange>> batches(List<SeriesChange> changes) {
        return IntStream.iterate(0, start -> start < changes.size(), start -> start + BATCH)
                .mapToObj(start -> changes.subList(start, Math.min(changes.size(), start + BATCH)))
                .toList();
    }
}
