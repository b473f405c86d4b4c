package dev.exdate.rest.console.form;

import dev.exdate.application.statement.StatementRequest;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.internal.statement.ColumnMapping;
import dev.exdate.domain.internal.statement.Repeats;
import dev.exdate.domain.internal.statement.SourceMapping;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.internal.statement.StatementSample;
import dev.exdate.rest.http.Params;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The form that imports a statement, once it is settled which mapping counts: the one on screen or, for a file or a
 * source that has not been shown yet, the one that the source last had.
 *
 * @param mapped the columns that a person, the source's last import or a guess has named, by their headings
 * @param fresh whether the mapping did not come from the screen
 */
public record StatementForm(Form typed, Map<String, StatementColumn> mapped, boolean fresh) {
    /** All but the source, which has a control of its own. */
    public static final List<FormField> FIELDS = List.of(
            FormField.of("asOf", "Business date", Notation.DATE, "YYYY-MM-DD, unless the file has it"),
            FormField.of("account", "Account", Notation.TEXT, "For rows that name none"),
            FormField.of("venue", "Venue", Notation.TEXT, "For rows that name none"),
            FormField.of("product", "Product codes", Notation.TEXT, "Where the file has a ticker: KNEBV=KC4"),
            FormField.of("size", "Contract size", Notation.TEXT, "For new series, if the file has none"),
            FormField.of("currency", "Currency", Notation.TEXT, "For new series, if the file has none"),
            FormField.of("standardSize", "Standard size", Notation.TEXT, "For new series: 100, or VA6=100"),
            FormField.of("priceDecimals", "Price decimals", Notation.TEXT, "For new series: 4, or VA6=4"),
            FormField.of("strikeDecimals", "Strike decimals", Notation.TEXT, "For new series: 2, or RWC=2"),
            FormField.of("tickSize", "Tick size", Notation.TEXT, "For new NSE series: 0.05"),
            FormField.of("deliverable", "Deliverable", Notation.TEXT, "For new OCC series: XYZ1=3 US:XYZ + USD 2.36"),
            FormField.of("expiry", "Expiry day", Notation.TEXT, "If the file has only its month: 2027-06-24"),
            FormField.choice("repeats", "Identical rows", Repeats.values()),
            FormField.choice("dateOrder", "Date order", FileOptions.DateOrder.values()),
            FormField.choice("decimalMark", "Decimal mark", FileOptions.DecimalMark.values()),
            FormField.of("sheet", "Worksheet", Notation.TEXT, "If several could be meant"),
            FormField.of("allowEmpty", "It has no positions", Notation.FLAG, ""));

    private static final Set<String> LISTS = Set.of(
            "venue",
            "product",
            "size",
            "currency",
            "standardSize",
            "priceDecimals",
            "strikeDecimals",
            "tickSize",
            "deliverable",
            "expiry");

    /**
     * A column of the file, with the control that maps it.
     *
     * @param chosen empty if it is left to Exdate
     */
    public record Choice(
            String heading,
            List<String> values,
            String chosen,
            @Nullable StatementColumn meaning,
            boolean guessed) {}

    public static StatementForm of(Form typed, List<SourceMapping> remembered) {
        Optional<SourceMapping> last = remembered.stream()
                .filter(mapping -> mapping.source().equalsIgnoreCase(typed.text("source")))
                .findFirst();
        boolean shown = typed.has("heading.0");
        // An import never has another mapping than the one on screen.
        if (shown
                && (typed.has("import") || typed.text("source").equals(typed.text("shown.source")) || last.isEmpty())) {
            return new StatementForm(typed, onScreen(typed), false);
        }
        String products = last.stream()
                .flatMap(mapping -> new TreeMap<>(mapping.products()).entrySet().stream())
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(", "));
        return new StatementForm(
                typed.has("product") && !typed.text("product").equals(typed.text("shown.product"))
                        ? typed
                        : typed.set("product", products),
                last.map(mapping -> mapping.columns().byHeading()).orElse(Map.of()),
                true);
    }

    public StatementRequest request() {
        return StatementRequest.of(name -> switch (name) {
            case "dryRun" -> List.of(String.valueOf(!typed.has("import")));
            case "columns" -> List.of(new ColumnMapping(mapped).join("\n"));
            // A comma between digits is a decimal mark, which must not part a list.
            default ->
                LISTS.contains(name)
                        ? typed.text(name)
                                .replaceAll("[,;](?!\\d+(?:[,;\\s]|$))", "\n")
                                .lines()
                                .map(String::strip)
                                .toList()
                        : List.of(typed.text(name));
        });
    }

    /** A request that a mistyped field cannot spoil, so that the columns stay on screen when one is refused. */
    public StatementRequest forSample() {
        return new StatementForm(Form.EMPTY.set("sheet", typed.text("sheet")), distinct(), fresh).request();
    }

    private Map<String, StatementColumn> distinct() {
        Map<String, StatementColumn> first = new LinkedHashMap<>();
        mapped.forEach((heading, column) -> {
            if (column == StatementColumn.IGNORE || !first.containsValue(column)) {
                first.put(heading, column);
            }
        });
        return first;
    }

    /**
     * Drops the headings that this file lacks, and then makes it a dry run, so that a person sees what is left. A dry run
     * also takes the guesses, which it shows as such.
     */
    public StatementForm fitted(StatementSample sample) {
        if (!fresh) {
            return this;
        }
        Map<String, StatementColumn> fitting = new LinkedHashMap<>();
        for (StatementSample.Column column : sample.columns()) {
            StatementColumn known = mapped.get(key(column.heading()));
            StatementColumn chosen = known == null && mapped.isEmpty() && !typed.has("import") && isNeeded(sample)
                    ? column.guess()
                    : known;
            if (chosen != null) {
                fitting.put(key(column.heading()), chosen);
            }
        }
        return new StatementForm(fitting.size() < mapped.size() ? typed.set("import", "") : typed, fitting, true);
    }

    /** {@code earlier} is the form before it was fitted to the file. */
    public List<Choice> choices(StatementSample sample, StatementForm earlier) {
        return sample.columns().stream()
                .map(column -> {
                    String key = key(column.heading());
                    return new Choice(
                            key,
                            column.values(),
                            Objects.toString(mapped.get(key), ""),
                            column.meaning(),
                            mapped.containsKey(key) && !earlier.mapped.containsKey(key));
                })
                .toList();
    }

    // A file that can be read as it is gets no guesses, which could only change what it says.
    private static boolean isNeeded(StatementSample sample) {
        List<StatementColumn> read = sample.columns().stream()
                .flatMap(column -> Stream.ofNullable(column.meaning()))
                .toList();
        boolean contract = read.contains(StatementColumn.SYMBOL)
                || read.contains(StatementColumn.DESCRIPTION)
                || (read.contains(StatementColumn.PRODUCT) && read.contains(StatementColumn.EXPIRY));
        return !contract || !(read.contains(StatementColumn.QUANTITY) || read.contains(StatementColumn.LONG));
    }

    private static Map<String, StatementColumn> onScreen(Form typed) {
        Map<String, StatementColumn> mapped = new LinkedHashMap<>();
        for (int n = 0; typed.has("heading." + n); n++) {
            StatementColumn column = Params.constant("columns", typed.text("column." + n), StatementColumn.class);
            if (column != null) {
                mapped.put(key(typed.text("heading." + n)), column);
            }
        }
        return mapped;
    }

    // A mapping cannot hold these signs, and headings are compared without them.
    private static String key(String heading) {
        String plain = heading.replaceAll("[=\\p{Cc}]", " ")
                .replaceFirst("^[\\s,;]+", "")
                .strip();
        return plain.isEmpty() ? "?" : plain;
    }
}
