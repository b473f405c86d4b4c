package dev.exdate.rest.http;

import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Dates;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.rest.json.Aliases;
import dev.exdate.rest.json.Faults;
import dev.exdate.rest.json.UnknownName;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Checks a request's query as a whole, so that a mistyped filter is never ignored and every fault is listed. */
public final class Query {
    /** The parameters that were released under another name, with their present one. */
    public static final Map<String, String> ALIASES = Map.of("cumPrice", "close", "size", "contractSize");

    /** The parameters that an operation cannot do without. */
    public static final Map<String, List<String>> REQUIRED = Map.of(
            "getPositionHistory", List.of("seriesId", "account"),
            "getFactor", List.of("from", "to"),
            "getDeliverable", List.of("date"));

    private Query() {}

    /** The faults of a query's names, and those that {@code check} finds in the values of each known name. */
    public static Faults faults(
            Map<String, List<String>> query, List<String> known, BiConsumer<String, List<String>> check) {
        Faults faults = new Faults();
        List<String> present =
                known.stream().filter(name -> !ALIASES.containsKey(name)).toList();
        query.forEach((name, values) -> {
            String newer = ALIASES.get(name);
            if (!known.contains(name)) {
                faults.add(UnknownName.fault("parameter", name, present));
            } else if (newer != null && query.containsKey(newer)) {
                faults.add(Aliases.givenTwice(name, newer));
            } else {
                faults.check(() -> check.accept(name, values));
            }
        });
        return faults;
    }

    /** Checks a parameter that takes one value. A name means the same on every route. */
    static void checkOne(String name, List<String> values) {
        checkOnce(name, values);
        String text = values.isEmpty() ? null : values.get(0);
        switch (name) {
            case "asOf", "date", "from", "to" -> Params.optional(name, text, Dates::parse);
            case "close", "cumPrice", "price" -> Params.optional(name, text, Decimals::parse);
            case "contracts" -> Params.optional(name, text, Params::count);
            case "isin" -> Params.optional(name, text, Isin::parse);
            case "seriesId" -> Params.optional(name, text, SeriesId::new);
            case "account", "q", "sheet", "subject" -> Params.text(name, text);
            case "status" -> Params.constant(name, text, ActionStatus.class);
            case "venue" -> Params.constant(name, text, Venue.class);
            case "mode" -> Params.constant(name, text, BookImporter.Mode.class);
            case "dateOrder" -> Params.constant(name, text, FileOptions.DateOrder.class);
            case "decimalMark" -> Params.constant(name, text, FileOptions.DecimalMark.class);
            case "format" -> Params.constant(name, text, FileFormat.class);
            case "dryRun" -> Params.flag(name, text);
            case "limit" -> Params.page(null, text);
            default -> {}
        }
    }

    public static void checkOnce(String name, List<String> values) {
        if (values.size() > 1) {
            throw Refusal.field(
                    name,
                    "DUPLICATE_FIELD",
                    "This is given " + values.size() + " times, but takes one value. Give it once.");
        }
    }
}
