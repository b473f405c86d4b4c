package dev.exdate.application.booking;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.SeriesEntry;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.book.SeriesRecord;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.number.Decimals;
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
final class StatementCheck {
    private static final int BATCH = 2_000;
    private static final String NEXT_STEP =
            " Check that your system has booked the instructions. A later statement that agrees clears this, and so can a person, with a reason.";

    private final DatedBook book;
    private final Booking booking;
    private final List<SeriesChange> changes;

    private final List<Watch.Warning> found = new ArrayList<>();

    StatementCheck(DatedBook book, Booking booking, List<SeriesChange> changes) {
        this.book = book;
        this.booking = booking;
        this.changes = changes;
    }

    /** Whether the booking rests on positions from before the last cum day. */
    static List<Watch.Warning> age(DatedBook book, Booking booking, Supplier<List<SeriesChange>> changes) {
        LocalDate cumDay = booking.summary().businessDate();
        Map<String, LocalDate> days = book.positionDays(Moment.before(booking));
        SortedMap<String, LocalDate> old = new TreeMap<>(days);
        old.values().removeIf(day -> !day.isBefore(cumDay));
        if (!old.isEmpty()) {
            Set<String> holders = new HashSet<>();
            batches(changes.get())
                    .forEach(batch -> book.held(ids(batch), Moment.before(booking))
                            .values()
                            .forEach(bySource -> bySource.forEach((source, held) -> {
                                if (!held.isEmpty()) {
                                    holders.add(source);
                                }
                            })));
            if (!holders.isEmpty() || old.size() < days.size()) {
                old.keySet().retainAll(holders);
            }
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

        found.addAll(LotSizeCheck.of(book, booking, changes));
        Map<String, Map<SeriesId, DatedBook.Listed>> lastListed = new TreeMap<>();
        book.listedSince(booking, SeriesEntry.shares(changes))
                .forEach(file -> file.series()
                        .forEach(series -> lastListed
                                .computeIfAbsent(file.source(), source -> new HashMap<>())
                                .put(series, file)));
        for (List<SeriesChange> batch : lastListed.isEmpty() ? List.<List<SeriesChange>>of() : batches(changes)) {
            for (SeriesHistory history : book.histories(ids(batch)).values()) {
                lastListed
                        .values()
                        .forEach(files -> Optional.ofNullable(files.get(history.id()))
                                .filter(file -> found.size() < Watch.MOST)
                                .ifPresent(file -> compare(history, file)));
            }
        }
        return found;
    }

    private void compare(SeriesHistory history, DatedBook.Listed file) {
        String source = file.source();
        LocalDate day = file.day();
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
        String hint = file.cause() < booking.id()
                ? " The file came before the booking. If it already shows the adjustment, send that day's files again."
                : "";
        if (expected == null || stated == null || show(expected, stated).isEmpty()) {
            return;
        }
        List<Held> holders = book.held(List.of(history.id()), moment)
                .getOrDefault(history.id(), Map.of())
                .getOrDefault(source, List.of());
        Function<@Nullable String, Watch.Disagreement> of = account -> new Watch.Disagreement(
                account, history.id(), source, day, show(expected, stated), show(stated, expected));
        if (holders.isEmpty()) {
            found.add(warning(Watch.Check.TERMS, of.apply(null), hint));
        }
        holders.forEach(held -> found.add(warning(Watch.Check.TERMS, of.apply(held.account()), hint)));
    }

    static Watch.Warning warning(Watch.Check check, Watch.Disagreement disagreement, String hint) {
        return new Watch.Warning(
                check,
                Watch.Code.BOOK_DISAGREES,
                "The file" + of(disagreement.source()) + " as of " + disagreement.date() + " has "
                        + disagreement.found() + " for "
                        + (disagreement.account() == null ? "" : "account " + disagreement.account() + " in ")
                        + disagreement.seriesId() + ", where the booking gives " + disagreement.expected() + "."
                        + hint + NEXT_STEP,
                disagreement);
    }

    /** The terms of one contract in which it differs from the other. */
    static String show(Contract one, Contract other) {
        return Stream.of(
                        one.product().equals(other.product()) ? null : "product " + one.product(),
                        one.underlying().equals(other.underlying()) ? null : "ISIN " + one.underlying(),
                        one.strike() == null || Decimals.same(one.strike(), other.strike())
                                ? null
                                : "strike " + one.strike().toPlainString(),
                        one.size().equals(other.size()) ? null : "size " + one.size(),
                        one.version() == other.version() ? null : "version " + one.version(),
                        Objects.equals(one.basket(), other.basket()) ? null : "deliverable " + one.deliverable())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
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
