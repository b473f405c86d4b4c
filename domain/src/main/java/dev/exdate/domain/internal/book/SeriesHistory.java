package dev.exdate.domain.internal.book;

import static java.util.Comparator.comparing;

import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.journal.Cause;
import dev.exdate.domain.journal.Journal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that files and bookings have said of one series, from which its contract at any moment follows. */
public final class SeriesHistory {
    private final SeriesId id;
    private final List<SeriesRecord> records;
    private final List<Placed> placed;

    private record Placed(SeriesRecord record, LocalDate day) {}

    /** The records are in the order of their causes. */
    public SeriesHistory(SeriesId id, List<SeriesRecord> records) {
        this.id = id;
        this.records = records;
        this.placed = place(records.size() == 1 ? records : inForce(records));
    }

    public SeriesId id() {
        return id;
    }

    public List<SeriesRecord> records() {
        return records;
    }

    /** As it was known once that cause had been written. */
    public SeriesHistory knownAt(long cause) {
        return new SeriesHistory(
                id, records.stream().filter(record -> record.cause() <= cause).toList());
    }

    /** Absent if the series does not exist then. */
    public @Nullable Contract on(Moment moment) {
        Contract contract = null;
        List<SeriesRecord> booked = List.of();
        for (Placed next : placed) {
            SeriesRecord record = next.record();
            if (!isShown(next, moment)) {
                continue;
            }
            if (record.origin().isOfAction()) {
                contract = record.contract();
                booked = record.changesTerms()
                        ? Stream.concat(booked.stream(), Stream.of(record)).toList()
                        : booked;
            } else if (!record.origin().isFact()) {
                contract = contract == null
                        ? null
                        : contract.withStatus(record.contract().status());
            } else if (record.withdrawn()) {
                contract = null;
            } else {
                Contract stated = record.fact().over(contract);
                contract =
                        contract == null || booked.isEmpty() || record.origin().inArrivalOrder()
                                ? stated
                                : withBookedTerms(stated, contract, booked);
            }
        }
        return contract;
    }

    /** As it is first known. */
    public @Nullable Contract first() {
        return placed.isEmpty() ? null : placed.get(0).record().contract();
    }

    public LocalDate firstDay() {
        return placed.isEmpty() ? Moment.LAST_DAY : placed.get(0).day();
    }

    /** What one source last said of it, on that day or before. */
    public Optional<SeriesRecord> reported(String source, LocalDate day) {
        SeriesRecord latest = null;
        for (Placed next : placed) {
            Origin origin = next.record().origin();
            latest = origin.isFact()
                            && origin.source().equals(source)
                            && !next.day().isAfter(day)
                    ? next.record()
                    : latest;
        }
        return Optional.ofNullable(latest);
    }

    /** The bookings and retirements that stand at that moment, in their order. */
    public List<SeriesRecord> changes(Moment moment) {
        return placed.stream()
                .filter(next -> !next.record().origin().isFact() && isShown(next, moment))
                .map(Placed::record)
                .toList();
    }

    public List<PositionStep> steps() {
        return changes(Moment.LATEST).stream()
                .flatMap(record -> Stream.ofNullable(record.effect())
                        .filter(effect -> effect.factor() != 1 || effect.twinOf() != null)
                        .map(effect -> new PositionStep(
                                record.origin().booking(), record.origin().day(), effect.factor(), effect.twinOf())))
                .toList();
    }

    /** Whether only statements have told of it, so that its listing rests on defaults. */
    public boolean isOnlyReported() {
        return records.stream()
                .noneMatch(record -> record.origin().isFact()
                        && record.fact().states(ContractFact.Part.LISTING)
                        && record.fact().states(ContractFact.Part.KIND));
    }

    /** Each record with the series before and after it, in the order in which they were written. */
    public List<Journal.ContractStep> story() {
        List<Journal.ContractStep> steps = new ArrayList<>();
        List<SeriesRecord> standing = changes(Moment.LATEST);
        for (SeriesRecord record : records) {
            Cause cause = record.origin().cause();
            SeriesRecord.Effect effect = record.effect();
            if (effect == null) {
                Moment moment = record.origin().inArrivalOrder()
                        ? Moment.LATEST
                        : Moment.closeOf(record.origin().day());
                Contract before = knownAt(cause.id() - 1).on(moment);
                Contract after = knownAt(cause.id()).on(moment);
                if (!Alike.contracts(before, after) || record.origin().inArrivalOrder()) {
                    steps.add(new Journal.ContractStep(cause, before, after, null, false));
                }
            } else {
                boolean undone = cause.kind() == Cause.Kind.BOOKING && !standing.contains(record);
                steps.add(new Journal.ContractStep(
                        new Cause(
                                cause.id(),
                                cause.kind(),
                                cause.actionId(),
                                cause.effectiveDate(),
                                effect.ownRatio() == null ? cause.ratio() : new Ratio(effect.ownRatio()),
                                undone,
                                cause.stamp()),
                        effect.before(),
                        effect.removes() ? null : record.contract(),
                        effect.twinOf(),
                        effect.wholeLot() != null));
            }
        }
        return steps;
    }

    // A later file is compared with the booked terms, and does not replace them.
    private static Contract withBookedTerms(Contract stated, Contract known, List<SeriesRecord> bookings) {
        List<Contract> former = bookings.stream()
                .flatMap(record -> Stream.ofNullable(record.effect()))
                .flatMap(effect -> Stream.ofNullable(effect.before()))
                .toList();
        return stated.withFigures(known.size(), known.strike(), known.version(), stated.referencePrice())
                .withBasket(known.basket())
                .withNames(
                        former.stream().anyMatch(old -> old.product().equals(stated.product()))
                                ? known.product()
                                : stated.product(),
                        former.stream().anyMatch(old -> old.underlying().equals(stated.underlying()))
                                ? known.underlying()
                                : stated.underlying());
    }

    private static boolean isShown(Placed next, Moment moment) {
        Origin origin = next.record().origin();
        if (!origin.isFact()) {
            return moment.shows(next.day(), origin.booking());
        }
        return !next.day().isAfter(moment.lastFactDay())
                && (origin.dated()
                        || (moment.isClose()
                                ? !origin.day().isAfter(moment.day())
                                : origin.cause().id() < moment.booking()));
    }

    // Of each booking, only its last entry counts.
    private static List<SeriesRecord> inForce(List<SeriesRecord> records) {
        Map<Long, SeriesRecord> last = new TreeMap<>();
        records.forEach(record -> last.put(record.origin().booking(), record));
        return last.values().stream()
                .filter(record -> record.origin().isFact() || !record.withdrawn())
                .toList();
    }

    // What counts in its order of arrival goes after all that came before it, and before the bookings that came later.
    private static List<Placed> place(List<SeriesRecord> records) {
        Placed[] placed = new Placed[records.size()];
        LocalDate latest = Moment.FIRST_DAY;
        for (int index = 0; index < placed.length; index++) {
            Origin origin = records.get(index).origin();
            LocalDate own = origin.isFact() && !origin.dated() ? Moment.FIRST_DAY : origin.day();
            latest = own.isAfter(latest) ? own : latest;
            placed[index] = new Placed(records.get(index), origin.inArrivalOrder() ? latest : own);
        }
        LocalDate nextBooking = Moment.LAST_DAY;
        for (int index = placed.length - 1; index >= 0; index--) {
            Origin origin = placed[index].record().origin();
            if (!origin.isFact() && placed[index].day().isBefore(nextBooking)) {
                nextBooking = placed[index].day();
            } else if (origin.isFact()
                    && origin.inArrivalOrder()
                    && !placed[index].day().isBefore(nextBooking)) {
                placed[index] = new Placed(placed[index].record(), nextBooking.minusDays(1));
            }
        }
        if (placed.length > 1) {
            Arrays.sort(
                    placed,
                    comparing(Placed::day)
                            .thenComparing(next -> next.record().origin().isFact()));
        }
        return Arrays.asList(placed);
    }
}
