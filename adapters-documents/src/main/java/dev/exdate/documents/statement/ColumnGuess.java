package dev.exdate.documents.statement;

import static dev.exdate.domain.internal.statement.StatementColumn.ACCOUNT;
import static dev.exdate.domain.internal.statement.StatementColumn.CONTRACT_SIZE;
import static dev.exdate.domain.internal.statement.StatementColumn.CURRENCY;
import static dev.exdate.domain.internal.statement.StatementColumn.EXPIRY;
import static dev.exdate.domain.internal.statement.StatementColumn.IGNORE;
import static dev.exdate.domain.internal.statement.StatementColumn.LONG;
import static dev.exdate.domain.internal.statement.StatementColumn.PRODUCT;
import static dev.exdate.domain.internal.statement.StatementColumn.PUT_CALL;
import static dev.exdate.domain.internal.statement.StatementColumn.QUANTITY;
import static dev.exdate.domain.internal.statement.StatementColumn.SETTLEMENT_PRICE;
import static dev.exdate.domain.internal.statement.StatementColumn.SHORT;
import static dev.exdate.domain.internal.statement.StatementColumn.SIDE;
import static dev.exdate.domain.internal.statement.StatementColumn.STRIKE;
import static dev.exdate.domain.internal.statement.StatementColumn.SYMBOL;
import static dev.exdate.domain.internal.statement.StatementColumn.UNDERLYING_ISIN;
import static dev.exdate.domain.internal.statement.StatementColumn.VENUE;
import static dev.exdate.domain.internal.statement.StatementColumn.VERSION;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.internal.statement.ColumnMapping;
import dev.exdate.domain.internal.statement.Shell;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.internal.statement.StatementScope;
import dev.exdate.domain.internal.statement.VenueNames;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.refusal.Fault;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the headings that are not recognised may mean, from their names and the values under them. It is only ever shown. */
final class ColumnGuess {
    private static final int SAMPLED = 60;
    private static final int MOST_SHOWN = 60;
    private static final int SHORTEST_PART = 3;
    private static final Set<StatementColumn> GUESSED = EnumSet.of(
            ACCOUNT,
            VENUE,
            PRODUCT,
            UNDERLYING_ISIN,
            EXPIRY,
            PUT_CALL,
            STRIKE,
            VERSION,
            CONTRACT_SIZE,
            CURRENCY,
            SETTLEMENT_PRICE,
            QUANTITY,
            LONG,
            SHORT,
            SIDE);

    private final StatementScope scope;
    private final List<List<String>> sample = new ArrayList<>();
    private @Nullable Section header;
    private boolean settled;

    ColumnGuess(StatementScope scope) {
        this.scope = scope;
    }

    /** The first header of positions is the one to explain; until there is one, the widest line of words. */
    void consider(Section candidate, boolean ofPositions) {
        if (!settled && (ofPositions || header == null || width(candidate) > width(header))) {
            header = candidate;
            settled = ofPositions;
            sample.clear();
        }
    }

    void see(Row row) {
        if (header != null && sample.size() < SAMPLED) {
            sample.add(IntStream.range(0, header.headings.size())
                    .mapToObj(row::text)
                    .toList());
        }
    }

    ColumnMapping mapping() {
        Map<Integer, StatementColumn> guesses = new TreeMap<>();
        Section section = header;
        if (section == null) {
            return ColumnMapping.NONE;
        }
        for (Function<Integer, Optional<StatementColumn>> way : List.<Function<Integer, Optional<StatementColumn>>>of(
                this::byValues, this::bySide, index -> byName(section.headings.get(index)), this::bySign)) {
            for (int index : section.unused) {
                way.apply(index)
                        .filter(column -> !section.has(column) && !guesses.containsValue(column))
                        .ifPresent(column -> guesses.putIfAbsent(index, column));
            }
        }
        Map<String, StatementColumn> byHeading = new LinkedHashMap<>();
        guesses.forEach((index, column) -> byHeading.put(Fault.shorten(section.headings.get(index)), column));
        return new ColumnMapping(byHeading);
    }

    /** The headings found, the best guess, and the flag to copy. */
    String advice() {
        Section section = header;
        if (section == null) {
            return "  No line looks like a header. Add one, such as: account,product,expiry,put_call,strike,contract_size,quantity,currency,settlement_price";
        }
        Map<String, StatementColumn> flag = new LinkedHashMap<>(mapping().byHeading());
        Set<StatementColumn> covered = EnumSet.of(IGNORE);
        covered.addAll(section.mapping().values());
        covered.addAll(flag.values());
        if (!section.namesProducts() && !covered.contains(PRODUCT)) {
            flag.put("PRODUCT HEADING", PRODUCT);
        }
        if (!covered.contains(QUANTITY) && !covered.containsAll(List.of(LONG, SHORT))) {
            flag.put("QUANTITY HEADING", QUANTITY);
        }
        if (!covered.contains(EXPIRY) && !covered.contains(SYMBOL)) {
            flag.put("EXPIRY HEADING", EXPIRY);
        }
        return "  Headings on line " + section.line + ": "
                + section.headings.stream()
                        .filter(heading -> !heading.isEmpty())
                        .limit(MOST_SHOWN)
                        .map(Fault::shorten)
                        .collect(joining(", "))
                + "\n  Recognised: "
                + (section.known() == 0
                        ? "none"
                        : new ColumnMapping(section.mapping()).join(", ").replaceAll("\\p{Cc}", "?"))
                + "\n  Best guess for the others; check it, then add it to the command, or to the request as columns=:\n    --columns "
                + Shell.quote(flag.isEmpty() ? "HEADING=name" : new ColumnMapping(flag).join(","))
                + "\n  A heading can be mapped to "
                + GUESSED.stream().map(StatementColumn::label).collect(joining(", ")) + " or ignore.";
    }

    private Optional<StatementColumn> byValues(int index) {
        List<String> values = values(index);
        if (values.isEmpty()) {
            return Optional.empty();
        }
        if (most(values, Isin::isValid)) {
            return Optional.of(UNDERLYING_ISIN);
        }
        if (values.stream().anyMatch(value -> scope.names(Symbol.of(value).code()) || scope.names(value))) {
            return Optional.of(PRODUCT);
        }
        if (most(values, value -> VenueNames.of(value).isPresent() || VenueNames.isOther(value))) {
            return Optional.of(VENUE);
        }
        if (most(values, value -> Currency.isKnown(value) || value.equals("GBp"))) {
            return Optional.of(CURRENCY);
        }
        if (most(values, Words::isRight)) {
            return Optional.of(PUT_CALL);
        }
        if (most(values, Words::isSide) && values.stream().anyMatch(Words::saysShort)) {
            return Optional.of(SIDE);
        }
        boolean dates = most(
                values,
                value -> value.matches(
                        "20\\d\\d-?[01]\\d(-?[0-3]\\d)?|(\\d\\d?[- ]?)?\\p{L}{3}[- ]?\\d\\d(\\d\\d)?|\\d\\d?[./]\\d\\d?[./]20\\d\\d"));
        return Optional.of(EXPIRY).filter(column -> dates && Set.copyOf(values).size() > 1);
    }

    private Optional<StatementColumn> bySide(int index) {
        Section section = Objects.requireNonNull(header);
        return Headings.sideCounted(section.headings.get(index))
                .filter(side -> !section.has(QUANTITY) && most(values(index), Titles::isFigure));
    }

    private Optional<StatementColumn> bySign(int index) {
        List<String> figures = values(index).stream().map(CellParser::figure).toList();
        return Optional.of(QUANTITY)
                .filter(column -> most(figures, value -> value.matches("-?\\d+"))
                        && figures.stream().anyMatch(value -> value.startsWith("-")));
    }

    // The longest usual heading that it holds, or that it shortens.
    private static Optional<StatementColumn> byName(String heading) {
        String letters = Headings.normalise(heading);
        return Headings.usual().entrySet().stream()
                .filter(usual -> GUESSED.contains(usual.getValue().column())
                        && Math.min(letters.length(), usual.getKey().length()) >= SHORTEST_PART
                        && (letters.contains(usual.getKey()) || usual.getKey().startsWith(letters)))
                .max(comparing(
                        usual -> Math.min(letters.length(), usual.getKey().length())))
                .map(usual -> usual.getValue().column());
    }

    private List<String> values(int index) {
        return sample.stream()
                .map(row -> row.get(index))
                .filter(value -> !value.isEmpty())
                .toList();
    }

    private static boolean most(List<String> values, Predicate<String> test) {
        return values.stream().filter(test).count() * 2 > values.size();
    }

    private static int width(Section section) {
        return section.known() + section.unused.size();
    }
}
