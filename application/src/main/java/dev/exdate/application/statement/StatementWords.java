package dev.exdate.application.statement;

import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.internal.statement.ColumnMapping;
import dev.exdate.domain.internal.statement.ContractFacts;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.Shell;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.internal.statement.VenueNames;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Dates;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.number.Rounding;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Names;
import dev.exdate.domain.refusal.Refusal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the options of a statement, which a command's flags, a query and a message's headers spell alike. */
public final class StatementWords {
    private final Function<String, List<String>> values;

    /** {@code values} gives what was said under a name such as {@code standardSize}. */
    public StatementWords(Function<String, List<String>> values) {
        this.values = values;
    }

    public StatementOptions options(FileOptions file, @Nullable LocalDate date) {
        Map<String, ProductCode> codes = new HashMap<>();
        for (String entry : values.apply("product")) {
            if (word(entry).isEmpty()) {
                throw Refusal.field(
                        "product",
                        "INVALID_PRODUCT_CODE",
                        "Give the statement's name and the exchange's code, as in KNEBV=KC4.");
            }
            codes.put(word(entry), Refusal.at("product", () -> ProductCode.parse(value(entry))));
        }
        List<String> columns = values.apply("columns");
        return new StatementOptions(
                file,
                columns.isEmpty()
                        ? ColumnMapping.NONE
                        : Refusal.at("columns", () -> ColumnMapping.parse(String.join("\n", columns))),
                one("account", name -> Names.key(name, BookRow.LONGEST_KEY)),
                date,
                codes);
    }

    /** The venue for each of the statement's own words; for the empty word, that of rows without one. */
    public Map<String, Optional<Venue>> venues() {
        Map<String, Optional<Venue>> byWord = new HashMap<>();
        for (String entry : values.apply("venue")) {
            Optional<Venue> venue = VenueNames.of(value(entry));
            if (venue.isEmpty() && !value(entry).equalsIgnoreCase("other")) {
                throw Refusal.field(
                        "venue",
                        "UNKNOWN_VALUE",
                        "\"" + Fault.shorten(value(entry)) + "\" is not known. Use "
                                + Wording.some(List.of(Venue.values())) + " or other.");
            }
            byWord.put(word(entry), venue);
        }
        return byWord;
    }

    public List<Given> given() {
        return Stream.of(
                        given("size", Fact.SIZE, ContractSize::parse),
                        given("currency", Fact.CURRENCY, Currency::parse),
                        given("price", Fact.PRICE, text -> Decimals.notNegative(Decimals.parse(text))),
                        given("standardSize", Fact.STANDARD_SIZE, ContractSize::parse),
                        given("priceDecimals", Fact.PRICE_DECIMALS, StatementWords::decimals),
                        given("strikeDecimals", Fact.STRIKE_DECIMALS, StatementWords::decimals),
                        given("tickSize", Fact.TICK, text -> Decimals.positive(Decimals.parse(text))),
                        given("expiry", Fact.EXPIRY_DAY, text -> Dates.parse(text.strip())),
                        deliverables())
                .flatMap(List::stream)
                .toList();
    }

    public <T> @Nullable T one(String name, Function<String, T> parser) {
        return values.apply(name).stream()
                .findFirst()
                .map(text -> Refusal.at(name, () -> parser.apply(text)))
                .orElse(null);
    }

    /** The flag that gives a fact which a series cannot do without. */
    public static String flagOf(Fact<?> fact) {
        return fact.equals(Fact.SIZE)
                ? "--size"
                : fact.equals(Fact.PRICE)
                        ? "--price"
                        : "--" + fact.column().label().replace('_', '-');
    }

    /** {@code standardSize} is {@code --standard-size}. */
    public static String flag(String name) {
        return "--" + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }

    private <T> List<Given> given(String name, Fact<T> fact, Function<String, T> parser) {
        return values.apply(name).stream()
                .map(text -> Refusal.at(name, () -> {
                    int equals = text.indexOf('=');
                    return new Given(
                            equals < 0 ? ContractName.ALL : ContractName.parse(text.substring(0, equals)),
                            ContractFacts.NONE.with(fact, parser.apply(text.substring(equals + 1))),
                            flag(name) + " " + Shell.quote(text),
                            equals >= 0);
                }))
                .toList();
    }

    private List<Given> deliverables() {
        if (values.apply("deliverable").stream().anyMatch(text -> !text.contains("="))) {
            throw Refusal.field(
                    "deliverable",
                    "INVALID_BASKET",
                    "Name the product and what one contract delivers, as in \"XYZ1=3 US:XYZ + USD 2.36\".");
        }
        return given("deliverable", Fact.DELIVERABLE, Basket::parse);
    }

    private static int decimals(String text) {
        return Rounding.checkDecimals(text.strip().matches("\\d\\d?") ? Integer.parseInt(text.strip()) : -1);
    }

    private static String word(String entry) {
        return entry.substring(0, Math.max(0, entry.lastIndexOf('='))).strip().toUpperCase(Locale.ROOT);
    }

    private static String value(String entry) {
        return entry.substring(entry.lastIndexOf('=') + 1).strip();
    }
}
