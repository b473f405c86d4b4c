package dev.exdate.application.statement;

import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.internal.book.DatedPositions;
import dev.exdate.domain.internal.statement.Repeats;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.market.Dates;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.refusal.Names;
import dev.exdate.domain.refusal.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How to take a statement into the book.
 *
 * @param source whose it is; empty for the firm's only one
 * @param allowEmpty whether a file with no position may close all of its source's
 */
public record StatementRequest(
        String source,
        StatementOptions options,
        Map<String, Optional<Venue>> venues,
        List<Given> given,
        Repeats repeats,
        boolean allowEmpty,
        boolean dryRun) {
    /** The names of the options. */
    public static final List<String> NAMES = List.of(
            "asOf",
            "source",
            "columns",
            "account",
            "venue",
            "product",
            "size",
            "currency",
            "standardSize",
            "priceDecimals",
            "strikeDecimals",
            "tickSize",
            "deliverable",
            "expiry",
            "repeats",
            "allowEmpty",
            "dryRun",
            "dateOrder",
            "decimalMark",
            "sheet");

    private static final String CONTRACT_SIZE = "contractSize";
    private static final int LONGEST_SOURCE = 60;

    /** From what was said under each of the {@link #NAMES}. */
    public static StatementRequest of(Function<String, List<String>> values) {
        StatementWords words = new StatementWords(name -> NAMES.contains(name)
                ? (name.equals("size") ? sizes(values) : values.apply(name).stream())
                        .filter(text -> !text.isBlank())
                        .toList()
                : List.of());
        FileOptions file = new FileOptions(
                words.one("dateOrder", text -> Names.constant(FileOptions.DateOrder.class, text)),
                words.one("decimalMark", text -> Names.constant(FileOptions.DecimalMark.class, text)),
                words.one("sheet", text -> text));
        // A source that is spelled in two ways would hold each position twice.
        String source = Objects.requireNonNullElse(
                words.one("source", name -> Names.key(name.strip().toLowerCase(Locale.ROOT), LONGEST_SOURCE)),
                DatedPositions.NO_SOURCE);
        StatementOptions options = words.options(file, words.one("asOf", Dates::parse));
        return new StatementRequest(
                source,
                options,
                words.venues(),
                words.given(),
                Objects.requireNonNullElse(
                        words.one("repeats", text -> Names.constant(Repeats.class, text)), Repeats.REFUSE),
                isSet("allowEmpty", values),
                isSet("dryRun", values));
    }

    /** Whether this is one of the {@link #NAMES}, or the manual's name for {@code size}. */
    public static boolean isOption(String name) {
        return NAMES.contains(name) || name.equals(CONTRACT_SIZE);
    }

    private static Stream<String> sizes(Function<String, List<String>> values) {
        return Stream.concat(values.apply("size").stream(), values.apply(CONTRACT_SIZE).stream())
                .distinct();
    }

    private static boolean isSet(String name, Function<String, List<String>> values) {
        String text = values.apply(name).stream().findFirst().orElse("false").toLowerCase(Locale.ROOT);
        if (!List.of("", "true", "false").contains(text)) {
            throw Refusal.field(name, "UNKNOWN_VALUE", "Give true or false.");
        }
        return !text.equals("false");
    }
}
