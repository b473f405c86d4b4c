package dev.exdate.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.domain.internal.statement.Repeats;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a statement is to be read, and what it does not say of its contracts. */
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
                    "EUREX, EURONEXT, ICE, OCC, NSE, ASX or other: the venue of rows that name none, or that name it by this word.")
    List<String> venues = new ArrayList<>();

    @Option(
            names = "--product",
            paramLabel = "NAME=CODE",
            description = "The exchange's code for a product that has another name in the statement.")
    List<String> products = new ArrayList<>();

    @Option(
            names = {"--size", "--contract-size"},
            paramLabel = "[CONTRACT=]N",
            description =
                    "The contract size. CONTRACT is a product, with its expiry and strike if need be: \"KC4 2021-06 C 66\". A value that names its contract overrides the statement's.")
    List<String> sizes = new ArrayList<>();

    @Option(
            names = "--currency",
            paramLabel = "[CONTRACT=]CODE",
            description = "The currency of prices and strikes; GBX for pence.")
    List<String> currencies = new ArrayList<>();

    @Option(
            names = "--standard-size",
            paramLabel = "[CONTRACT=]N",
            description = "The product's standard size (default: the contract's own).")
    List<String> standardSizes = new ArrayList<>();

    @Option(
            names = "--price-decimals",
            paramLabel = "[CONTRACT=]N",
            description = "The decimals of a future's new price (default: 4).")
    List<String> priceDecimals = new ArrayList<>();

    @Option(
            names = "--strike-decimals",
            paramLabel = "[CONTRACT=]N",
            description = "The decimals of a new strike (default: 2, or 0 in pence).")
    List<String> strikeDecimals = new ArrayList<>();

    @Option(
            names = "--tick-size",
            paramLabel = "[CONTRACT=]N",
            description = "The step to which NSE rounds a new strike or futures price (default for options: 0.05).")
    List<String> tickSizes = new ArrayList<>();

    @Option(
            names = "--deliverable",
            paramLabel = "PRODUCT=TEXT",
            description = "What one contract delivers after an earlier adjustment: \"XYZ1=3 US:XYZ + USD 2.36\".")
    List<String> deliverables = new ArrayList<>();

    @Option(
            names = "--expiry",
            paramLabel = "[PRODUCT=]DATE",
            description = "The day on which a month expires, for NSE and ASX rows that give only the month.")
    List<String> expiries = new ArrayList<>();

    @Option(
            names = "--repeats",
            paramLabel = "add|once",
            description = "Add up identical rows, or count them once (default: refuse them).")
    Repeats repeats = Repeats.REFUSE;

    /** What was given, under the names that a statement's options have everywhere. */
    Map<String, List<String>> values() throws IOException {
        List<String> mappings = new ArrayList<>();
        for (String entry : columns) {
            if (entry.contains("=")) {
                mappings.add(entry);
            } else {
                try (InputStream in = InputFiles.open(Path.of(entry))) {
                    mappings.add(new String(in.readNBytes(LONGEST_MAPPING), UTF_8));
                }
            }
        }
        Map<String, List<String>> values = new HashMap<>(Map.of(
                "columns",
                mappings,
                "account",
                Stream.ofNullable(account).toList(),
                "venue",
                venues,
                "product",
                products,
                "size",
                sizes,
                "currency",
                currencies,
                "standardSize",
                standardSizes,
                "priceDecimals",
                priceDecimals,
                "strikeDecimals",
                strikeDecimals,
                "repeats",
                repeats == Repeats.REFUSE ? List.of() : List.of(repeats.name())));
        values.putAll(Map.of("tickSize", tickSizes, "deliverable", deliverables, "expiry", expiries));
        return values;
    }
}
