package dev.exdate.application.statement;

import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.domain.internal.book.Alike;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.PositionRows;
import dev.exdate.domain.internal.book.SeriesFinder;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.book.SeriesRecord;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.Expiry;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Fault;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Ties a statement's contracts to the series that the book has on its day. */
final class SeriesMatching {
    private final DatedBook book;
    private final BookScope scope;
    private final String source;
    private final LocalDate day;
    private final Moment moment;
    private final RowFaults faults;
    private final Map<Integer, SeriesFinder.Found> matched = new HashMap<>();
    private final Map<SeriesId, ReportedContract> firstOfSeries = new HashMap<>();

    SeriesMatching(DatedBook book, BookScope scope, String source, LocalDate day, RowFaults faults) {
        this.book = book;
        this.scope = scope;
        this.source = source;
        this.day = day;
        this.moment = Moment.closeOf(day);
        this.faults = faults;
    }

    /** By each contract's index. One that is left out is a new series. */
    Map<Integer, SeriesFinder.Found> match(Collection<ReportedContract> contracts, PositionRows rows) {
        List<ReportedContract> rest = new ArrayList<>();
        for (ReportedContract contract : contracts) {
            ContractSize size = contract.facts().get(Fact.SIZE);
            List<SeriesFinder.Found> exact = find(contract).stream()
                    .filter(found ->
                            size == null || size.equals(found.contract().size()))
                    .toList();
            if (exact.isEmpty()) {
                rest.add(contract);
            } else {
                take(contract, exact);
            }
        }
        matchUnadjusted(rest, rows);
        // An option of another size is another series, unless a booking says what its size must be.
        for (ReportedContract contract : rest) {
            List<SeriesFinder.Found> resized = matched.containsKey(contract.index())
                    ? List.of()
                    : find(contract).stream()
                            .filter(found -> isFree(found.history(), contract)
                                    && (found.contract().strike() == null || isBooked(found.history())))
                            .toList();
            if (resized.size() == 1) {
                take(contract, resized);
            }
        }
        return matched;
    }

    /**
     * A row at an adjusted series' old terms, or a tick from its new ones, is that series if the statement has it no other way
     * and the same account held it. Otherwise the exchange has listed the terms anew.
     */
    private void matchUnadjusted(List<ReportedContract> contracts, PositionRows rows) {
        Map<ProductCode, Map<LocalDate, List<SeriesHistory>>> missing = new HashMap<>();
        Map<Integer, List<SeriesHistory>> candidates = new HashMap<>();
        for (ReportedContract contract : contracts) {
            SeriesKey key = key(contract);
            List<SeriesHistory> alike = missing
                    .computeIfAbsent(
                            contract.product(),
                            product -> scope.finder.of(product).stream()
                                    .filter(history -> !firstOfSeries.containsKey(history.id())
                                            && history.on(moment) != null
                                            && isBooked(history))
                                    .collect(Collectors.groupingBy(history -> history.records()
                                            .get(0)
                                            .contract()
                                            .listing()
                                            .expiry())))
                    .getOrDefault(key.expiry(), List.of())
                    .stream()
                    .filter(history -> ((SeriesFinder.hadBefore(history, key, moment) || wasCalled(history, contract))
                                    && !hasAgreed(history))
                            || isNear(history, contract))
                    .toList();
            if (!alike.isEmpty()) {
                candidates.put(contract.index(), alike);
            }
        }
        if (candidates.isEmpty()) {
            return;
        }
        Map<Integer, Set<String>> accounts = new HashMap<>();
        rows.each(
                candidates::containsKey,
                row -> accounts.computeIfAbsent(row.name(), name -> new HashSet<>())
                        .add(row.account()));
        Map<SeriesId, Map<String, List<Held>>> held = book.held(
                candidates.values().stream()
                        .flatMap(List::stream)
                        .map(SeriesHistory::id)
                        .distinct()
                        .toList(),
                Moment.opening(day));
        for (ReportedContract contract : contracts) {
            candidates.getOrDefault(contract.index(), List.of()).stream()
                    .filter(history -> isFree(history, contract)
                            && held.getOrDefault(history.id(), Map.of()).values().stream()
                                    .flatMap(List::stream)
                                    .anyMatch(own -> accounts.getOrDefault(contract.index(), Set.of())
                                            .contains(own.account())))
                    .min(Comparator.comparing(history -> !SeriesFinder.hadBefore(history, key(contract), moment)))
                    .ifPresent(history -> take(
                            contract,
                            List.of(new SeriesFinder.Found(history, Objects.requireNonNull(history.on(moment))))));
        }
    }

    private List<SeriesFinder.Found> find(ReportedContract contract) {
        return scope.finder.find(key(contract), day);
    }

    // A month means the one day of it on which the book has such a series, or else the standard expiry.
    private SeriesKey key(ReportedContract contract) {
        Venue venue = scope.place(contract).venue();
        ContractName name = contract.name();
        Expiry expiry = Objects.requireNonNull(name.expiry());
        Function<LocalDate, SeriesKey> on = date -> new SeriesKey(
                venue,
                contract.product(),
                date,
                name.putCall(),
                name.strike(),
                contract.facts().get(Fact.VERSION));
        if (expiry.day() != null) {
            return on.apply(expiry.day());
        }
        List<LocalDate> days = scope.finder.everLike(on.apply(expiry.month().atDay(1))).stream()
                .map(history -> history.records().get(0).contract().listing().expiry())
                .distinct()
                .toList();
        // With no standard expiry either, it must fit none of them.
        return on.apply(
                days.size() == 1
                        ? days.get(0)
                        : expiry.on(venue)
                                .orElseGet(() -> expiry.month()
                                        .atDay(1)
                                        .datesUntil(LocalDate.MAX)
                                        .filter(other -> !days.contains(other))
                                        .findFirst()
                                        .orElseThrow()));
    }

    // Two strikes can land on one. Such series are then the same contract to the exchange, and the first stands for
    // both.
    private void take(ReportedContract contract, List<SeriesFinder.Found> found) {
        SeriesFinder.Found first = found.stream()
                .filter(one -> found.size() > 1 && isBooked(one.history()))
                .findFirst()
                .orElse(found.get(0));
        found.stream()
                .filter(other -> !Alike.terms(other.contract(), first.contract()))
                .findFirst()
                .ifPresent(other -> faults.add(Fault.of(
                                "AMBIGUOUS_SERIES",
                                "This describes both "
                                        + Fault.shorten(first.history().id().value()) + " and "
                                        + Fault.shorten(other.history().id().value())
                                        + ". Add a column with the version or the contract size.")
                        .onLine(contract.line())));
        matched.put(contract.index(), first);
        firstOfSeries.putIfAbsent(first.history().id(), contract);
    }

    /** Whether no row has the series, but for other spellings of this contract. */
    private boolean isFree(SeriesHistory history, ReportedContract contract) {
        ReportedContract first = firstOfSeries.get(history.id());
        return first == null
                || (Decimals.same(first.name().strike(), contract.name().strike())
                        && first.product().equals(contract.product())
                        && Objects.equals(
                                first.facts().get(Fact.SIZE), contract.facts().get(Fact.SIZE))
                        && Objects.equals(
                                first.facts().get(Fact.VERSION),
                                contract.facts().get(Fact.VERSION)));
    }

    private boolean isBooked(SeriesHistory history) {
        return history.changes(moment).stream().anyMatch(SeriesRecord::changesTerms);
    }

    private boolean hasAgreed(SeriesHistory history) {
        Contract booked = Objects.requireNonNull(history.on(moment));
        return history.reported(source, day.minusDays(1))
                .filter(record -> Alike.terms(record.fact().over(booked), booked))
                .isPresent();
    }

    /** Whether the source's last word on the series had this row's terms, as after a correction that it has not booked. */
    private boolean wasCalled(SeriesHistory history, ReportedContract contract) {
        ContractSize size = contract.facts().get(Fact.SIZE);
        return history.reported(source, day)
                .map(SeriesRecord::contract)
                .filter(said -> said.product().equals(contract.product())
                        && said.listing().putCall() == contract.name().putCall()
                        && Decimals.same(said.strike(), contract.name().strike())
                        && (size == null || size.equals(said.size())))
                .isPresent();
    }

    private boolean isNear(SeriesHistory history, ReportedContract contract) {
        Contract booked = Objects.requireNonNull(history.on(moment));
        BigDecimal strike = contract.name().strike();
        Integer decimals = booked.listing().strikeDecimals();
        ContractSize size = contract.facts().get(Fact.SIZE);
        return strike != null
                && booked.strike() != null
                && decimals != null
                && booked.listing().putCall() == contract.name().putCall()
                && (size == null || size.equals(booked.size()))
                && strike.subtract(booked.strike()).abs().compareTo(BigDecimal.ONE.movePointLeft(decimals)) <= 0;
    }
}
