package dev.exdate.application.booking;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Alike;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.DatedPositions;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.PositionFact;
import dev.exdate.domain.internal.book.SeriesEntry;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.book.Snapshots;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.internal.instruction.Instructions;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.plan.SeriesChange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares each position that a booking was applied to with the first file that reports it afterwards. What that file has wrong
 * is followed through the later ones until one agrees, so the result does not depend on their order of arrival.
 */
final class QuantityCheck {
    private static final int BATCH = 2_000;

    private final DatedBook book;
    private final Booking booking;
    private final LocalDate exDay;
    private final int first;
    private final Snapshots snapshots;
    private final SortedMap<LocalDate, Set<String>> files;
    private final Map<Ladder, List<Contract>> others = new HashMap<>();
    private final List<Watch.Warning> found = new ArrayList<>();

    /** A strike ladder. Series can be mistaken for each other only within one. */
    private record Ladder(LocalDate expiry, @Nullable PutCall right) {
        static Ladder of(Contract contract) {
            return new Ladder(contract.listing().expiry(), contract.listing().putCall());
        }
    }

    private record Position(SeriesChange change, String source, Held cum) {}

    /** The positions of some series at one moment. */
    private record Holdings(Map<SeriesId, Map<String, List<Held>>> held) {
        List<Held> of(SeriesId series, String source) {
            return held.getOrDefault(series, Map.of()).getOrDefault(source, List.of());
        }

        @Nullable
        Held of(SeriesId series, String source, String account) {
            List<Held> all = of(series, source);
            int index = Collections.binarySearch(all, new Held(account, 0, 0, 0), Comparator.comparing(Held::account));
            return index < 0 || all.get(index).isFlat() ? null : all.get(index);
        }

        // An account may have come in book files before its source sent statements.
        @Nullable
        Held before(SeriesId series, Position position) {
            Held own = of(series, position.source(), position.cum().account());
            return own != null
                    ? own
                    : of(series, DatedPositions.NO_SOURCE, position.cum().account());
        }
    }

    QuantityCheck(DatedBook book, Booking booking) {
        this.book = book;
        this.booking = booking;
        this.exDay = booking.summary().effectiveDate();
        this.first = PositionFact.dayOf(exDay);
        this.snapshots = book.snapshots();
        this.files = book.positionFilesFrom(exDay);
    }

    List<Watch.Warning> of(List<SeriesChange> all) {
        List<SeriesChange> changes = all.stream()
                .filter(change -> !files.isEmpty() && Instructions.movesPositions(change))
                .toList();
        for (SeriesHistory history : book.everNamed(
                SeriesEntry.shares(changes).stream().map(Isin::value).toList())) {
            if (!history.firstDay().isBefore(exDay)
                    && history.records().stream()
                            .noneMatch(record -> record.origin().booking() == booking.id())) {
                Optional.ofNullable(history.first())
                        .ifPresent(fresh -> others.computeIfAbsent(Ladder.of(fresh), ladder -> new ArrayList<>())
                                .add(fresh));
            }
        }
        List<SeriesChange> batch = new ArrayList<>();
        for (List<SeriesChange> ladder : changes.stream()
                .collect(Collectors.groupingBy(
                        change -> Ladder.of(change.after()), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            batch.addAll(ladder);
            if (batch.size() >= BATCH) {
                check(batch);
                batch.clear();
            }
        }
        check(batch);
        return found;
    }

    private void check(List<SeriesChange> batch) {
        if (batch.isEmpty() || found.size() >= Watch.MOST) {
            return;
        }
        Set<SeriesId> ids = new HashSet<>();
        Map<SeriesId, Contract> byTerms = new HashMap<>();
        for (SeriesChange change : batch) {
            ids.addAll(List.of(change.source(), change.after().seriesId()));
            others.getOrDefault(Ladder.of(change.after()), List.of()).forEach(other -> ids.add(other.seriesId()));
            byTerms.put(terms(change.after()), change.after());
        }
        Holdings cum = new Holdings(book.held(ids, Moment.before(booking)));
        Holdings booked = new Holdings(book.held(ids, Moment.opening(exDay)));
        Map<Position, Optional<Watch.Disagreement>> undecided = new LinkedHashMap<>();
        for (String source :
                new TreeSet<>(files.values().stream().flatMap(Set::stream).toList())) {
            batch.forEach(change -> Stream.of(source, DatedPositions.NO_SOURCE)
                    .flatMap(name -> cum.of(change.source(), name).stream())
                    .filter(held -> !held.isFlat())
                    .forEach(held -> undecided.put(new Position(change, source, held), Optional.empty())));
        }
        files.forEach((day, sources) -> {
            Holdings now = new Holdings(undecided.isEmpty() ? Map.of() : book.held(ids, Moment.closeOf(day)));
            for (Position position : undecided.keySet().stream()
                    .filter(own -> sources.contains(own.source()))
                    .toList()) {
                Optional<Watch.Disagreement> wrong =
                        judge(position, requireNonNull(undecided.get(position)).isPresent(), day, booked, now, byTerms);
                if (wrong.isEmpty()
                        && (isWhole(position, day)
                                || reported(now, position.change().after().seriesId(), position) != null)) {
                    undecided.remove(position);
                } else {
                    undecided.put(position, wrong);
                }
            }
        });
        undecided.values().stream()
                .flatMap(Optional::stream)
                .distinct()
                .forEach(wrong -> found.add(StatementCheck.warning(Watch.Check.QUANTITIES, wrong, "")));
    }

    private Optional<Watch.Disagreement> judge(
            Position position,
            boolean wasWrong,
            LocalDate day,
            Holdings booked,
            Holdings now,
            Map<SeriesId, Contract> byTerms) {
        SeriesChange change = position.change();
        SeriesId series = change.after().seriesId();
        Held due = booked.before(series, position);
        Held own = reported(now, series, position);
        BiFunction<String, String, Optional<Watch.Disagreement>> wrong = (expected, stated) -> Optional.of(
                new Watch.Disagreement(position.cum().account(), series, position.source(), day, expected, stated));
        if (change.twinOf() != null) {
            boolean lacking = own == null
                    && due != null
                    && isWhole(position, day)
                    && reported(now, change.source(), position) != null;
            return lacking ? wrong.apply(show(due), show(null)) : Optional.empty();
        }
        if (own != null && own.sameQuantities(due)) {
            return Optional.empty();
        }
        // Trading goes on in a system that has missed a split, so a later quantity agrees only once it is nearer to the
        // booked one.
        if (own != null
                && change.positionFactor() != 1
                && (own.sameQuantities(position.cum())
                        || (wasWrong && distance(own, position.cum()) < distance(own, due)))) {
            return wrong.apply(show(due), show(own));
        }
        Contract before = requireNonNull(change.before());
        boolean gone = own == null && isWhole(position, day);
        for (Contract other : Stream.concat(
                        Stream.ofNullable(byTerms.get(terms(before))),
                        others.getOrDefault(Ladder.of(before), List.of()).stream())
                .toList()) {
            Held there = other.seriesId().equals(series) ? null : reported(now, other.seriesId(), position);
            if (there != null
                    && !there.sameQuantities(booked.before(other.seriesId(), position))
                    && standsIn(other, there, position, due, gone)) {
                return wrong.apply(
                        show(due) + " with " + StatementCheck.show(change.after(), other),
                        show(there) + " with " + StatementCheck.show(other, change.after()));
            }
        }
        return Optional.empty();
    }

    /** Whether a position that the account did not have is likely to be the booked one, at other terms. */
    private boolean standsIn(Contract other, Held there, Position position, @Nullable Held due, boolean gone) {
        Contract before = requireNonNull(position.change().before());
        Contract after = position.change().after();
        boolean fresh = others.getOrDefault(Ladder.of(before), List.of()).contains(other);
        return (other.product().equals(before.product()) || other.product().equals(after.product()))
                && !Alike.terms(other, after)
                && (there.sameQuantities(position.cum())
                        || (fresh && there.sameQuantities(due))
                        || (fresh
                                && gone
                                && (terms(other).equals(terms(before))
                                        || other.version() != 0
                                        || !other.size().equals(before.listing().standardSize()))));
    }

    private @Nullable Held reported(Holdings now, SeriesId series, Position position) {
        Held held = now.of(series, position.source(), position.cum().account());
        return held != null && held.reportedOn() >= first ? held : null;
    }

    private boolean isWhole(Position position, LocalDate day) {
        return snapshots.latestDay(position.source(), PositionFact.dayOf(day)) >= first;
    }

    /** Its product, expiry and strike. */
    private static SeriesId terms(Contract contract) {
        return contract.withFigures(contract.size(), contract.strike(), 0, null)
                .key()
                .asId();
    }

    private static long distance(Held one, @Nullable Held other) {
        return Math.abs(one.longs() - (other == null ? 0 : other.longs()))
                + Math.abs(one.shorts() - (other == null ? 0 : other.shorts()));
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
}
