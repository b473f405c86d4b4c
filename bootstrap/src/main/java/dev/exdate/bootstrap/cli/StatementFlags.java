package dev.exdate.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.statement.ColumnMapping;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.internal.statement.VenueNames;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Names;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how a statement is to be read. */
final class StatementFlags {
    private static final int LONGEST_MAPPING = 1 << 16;

    @Option(
            names = "--columns",
            paramLabel = "HEAD=name,...|FILE",
            description = "What the headings that are not recognised mean, or a file that --save-columns wrote.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--account", paramLabel = "NAME", description = "The account of rows that name none.")
    @Nullable
    String account;

    @Option(
            names = "--venue",
            paramLabel = "[WORD=]VENUE",
            description =
                    "EUREX, EURONEXT, ICE or other: the venue of rows that name none, or that name it by this word.")
    List<String> venues = new ArrayList<>();

    @Option(
            names = "--product",
            paramLabel = "NAME=CODE",
            description = "The exchange's code for a product that the statement calls otherwise.")
    List<String> products = new ArrayList<>();

    @Option(
            names = "--date",
            paramLabel = "DATE",
            description = "The statement's day. Of a file with several, only this one is read.")
    @Nullable
    LocalDate date;

    @Mixin
    FileFlags file = new FileFlags();

    StatementOptions options() throws IOException {
        StringJoiner mapping = new StringJoiner("\n");
        for (String entry : columns) {
            if (entry.contains("=")) {
                mapping.add(entry);
            } else {
                try (InputStream in = InputFiles.open(Path.of(entry))) {
                    mapping.add(new String(in.readNBytes(LONGEST_MAPPING), UTF_8));
                }
            }
        }
        Map<String, ProductCode> codes = new HashMap<>();
        for (String entry : products) {
            if (word(entry).isEmpty()) {
                throw Refusal.field(
                        "--product",
                        "INVALID_PRODUCT_CODE",
                        "Give the statement's name and the exchange's code, as in KNEBV=KC4.");
            }
            codes.put(word(entry), Refusal.at("--product", () -> ProductCode.parse(value(entry))));
        }
        String name = account;
        return new StatementOptions(
                file.options(),
                columns.isEmpty()
                        ? ColumnMapping.NONE
                        : Refusal.at("--columns", () -> ColumnMapping.parse(mapping.toString())),
                name == null ? null : Refusal.at("--account", () -> Names.key(name, BookRow.LONGEST_KEY)),
                date,
                codes);
    }

    Map<String, Optional<Venue>> venues() {
        Map<String, Optional<Venue>> byWord = new HashMap<>();
        for (String entry : venues) {
            Optional<Venue> venue = VenueNames.of(value(entry));
            if (venue.isEmpty() && !value(entry).equalsIgnoreCase("other")) {
                throw Refusal.field(
                        "--venue",
                        "UNKNOWN_VALUE",
                        "\"" + Fault.shorten(value(entry)) + "\" is not known. Use EUREX, EURONEXT, ICE or other.");
            }
            byWord.put(word(entry), venue);
        }
        return byWord;
    }

    private static String word(String entry) {
        return entry.substring(0, Math.max(0, entry.lastIndexOf('='))).strip().toUpperCase(Locale.ROOT);
    }

    private static String value(String entry) {
        return entry.substring(entry.lastIndexOf('=') + 1).strip();
    }
}
