package dev.exdate.domain.internal.book;

import dev.exdate.domain.action.Revision;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.notice.Finding;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a person should know of a booking since it was made. It is stored as JSON.
 *
 * @param cleared the messages that a person has accepted
 * @param correction one that waits for a second person
 */
public record Watch(
        List<Warning> warnings,
        List<String> cleared,
        @Nullable Correction correction) {
    public static final Watch NONE = new Watch(List.of(), List.of(), null);

    /** The most warnings that one check keeps. */
    public static final int MOST = 1000;

    /** What is wrong. */
    public enum Code {
        BOOK_DISAGREES,
        BOOKING_STALE,
        POSITIONS_OLD,
        PRICE_AWAITED,
        DIVIDEND_DISAGREES,
        PRICES_DISAGREE
    }

    /** The check that raises a warning, and withdraws it. */
    public enum Check {
        PLAN,
        AGE,
        MARGIN,
        TERMS,
        QUANTITIES
    }

    /** One thing that is wrong. */
    public record Warning(
            Check check,
            Code code,
            String message,
            @Nullable Disagreement disagreement) {}

    /** What a file shows in place of the booked result. */
    public record Disagreement(
            @Nullable String account,
            SeriesId seriesId,
            String source,
            LocalDate date,
            String expected,
            String found) {}

    /**
     * A request to book again on today's facts.
     *
     * @param amended the action's next revision, if the request changes it
     * @param revision the one that the request was made on
     * @param result a digest of the figures that it showed
     */
    public record Correction(
            Stamp request, int revision, @Nullable Revision amended, String result) {}

    public Watch with(Check check, List<Warning> found) {
        List<Warning> all = Stream.concat(
                        warnings.stream().filter(warning -> warning.check() != check),
                        found.stream().limit(MOST))
                .sorted(Comparator.comparing(Warning::code).thenComparing(Warning::check))
                .toList();
        return new Watch(all, cleared, correction);
    }

    public Watch with(@Nullable Correction asked) {
        return new Watch(warnings, cleared, asked);
    }

    /** Those that nobody has accepted. */
    public List<Warning> open() {
        Set<String> accepted = new HashSet<>(cleared);
        return warnings.stream()
                .filter(warning -> !accepted.contains(key(warning)))
                .toList();
    }

    public boolean has(Check check) {
        return warnings.stream().anyMatch(warning -> warning.check() == check);
    }

    public Watch accepted() {
        return new Watch(warnings, warnings.stream().map(Watch::key).toList(), correction);
    }

    /** The first open warning of each code, as the action shows it. */
    public List<Finding> findings() {
        return open().stream()
                .collect(Collectors.groupingBy(Warning::code, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> Finding.note(
                        alike.get(0).code().name(),
                        null,
                        alike.get(0).message()
                                + (alike.size() == 1
                                        ? ""
                                        : " There " + (alike.size() == 2 ? "is " : "are ") + (alike.size() - 1)
                                                + " more like it.")))
                .toList();
    }

    // The same disagreement in the next day's statement stays accepted.
    private static String key(Warning warning) {
        Disagreement found = warning.disagreement();
        return found == null
                ? warning.message()
                : found.account() + "|" + found.seriesId() + "|" + found.source() + "|" + found.expected() + "|"
                        + found.found();
    }
}
