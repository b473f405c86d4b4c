package dev.exdate.documents.notice.eurex;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.text.DateWords;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Section;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.notice.PublishedResult;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of the prices at which series are closed. Its headings say what each cell is. */
final class FairValueTable {
    private static final String MONTH = "(?<month>{month}[ -]?(?:20)?\\d\\d\\b(?![.,]\\d))";
    private static final String RIGHT = "(?:call|put|c|p)\\b";
    private static final String FIGURE = "(?:{number} ?%?|n/a|-)";

    private enum Column {
        PRICE(
                "(?:final |theoretical )?(?:settlement prices?|fair values?)|(?:schluss)?abrechnungspreis",
                "{number:price}\\b"),
        CONTRACT(
                "contracts?\\b(?! date| month| size)|series|kontrakt\\b",
                "(?:(?<opening>" + RIGHT + ") (?=\\S{0,3}\\p{L}))?(?:(?!" + RIGHT + "){code:code} )?(?:" + MONTH
                        + " ?)?"
                        + "(?:(?<right>" + RIGHT
                        + ") {number:strike}(?: (?<version>\\d)(?= \\d))?|{number:leading} (?<trailing>" + RIGHT
                        + ")(?= \\d)"
                        + "|(?<=(?<![^ ])(?:call|put|c|p) (?:[a-z0-9]{2,4} )?\\p{L}{3}[ -]?\\d{2,4} ){number:bare})?"),
        PRODUCT("produ[ck]t(?: id| code)?", "{code:code}"),
        EXPIRY("expiry|expiration|maturity|contract (?:date|month)|verfall", MONTH),
        CALL_OR_PUT("call ?/ ?put|put ?/ ?call|c ?/ ?p|p ?/ ?c|type", "(?<right>" + RIGHT + ")"),
        STRIKE("(?:strike|exercise)(?: price)?|basispreis", "{number:strike}"),
        VERSION("version", "(?<version>\\d{1,2})"),
        OTHER("impl[^ ]{0,8} vol[^ ]{0,12}|vola[^ ]{0,10}|open interest|contract size", FIGURE);

        private final String heading;
        private final String cell;

        Column(String heading, String cell) {
            this.heading = heading;
            this.cell = cell;
        }
    }

    private static final String HEADING =
            Stream.of(Column.values()).map(column -> column.heading).collect(Collectors.joining("|", "(?:", ")"));
    private static final Phrase HEADER = Phrase.of("(?=contract|series|kontrakt|produ|expir|maturity)" + HEADING
            + "(?: " + HEADING + "){1,8}(?: :?-{1,60}:?){0,9}(?= (?:(?:{code}|" + RIGHT + ") ){0,2}{month}[ -]?\\d)");
    private static final Phrase COLUMN = Phrase.of(Stream.of(Column.values())
            .map(column -> "(?<" + column.name().replace("_", "") + ">" + column.heading + ")")
            .collect(Collectors.joining("|")));
    private static final Phrase CAPTION =
            Phrase.of("(?:contracts?|options|futures|prices of) \\(?(?=[a-z0-9]{2,4}\\b){code:code}");
    private static final Phrase CELL =
            Phrase.of("(?:{month}[ -]?\\d{2,4}|[\\d.,%-]{1,20}|" + RIGHT + "|{code}(?= {month}))(?![^ ])");
    private static final int CAPTION_LENGTH = 200;
    private static final int MOST_TABLES = 20;

    private FairValueTable() {}

    /** Reads every such table in the text, and returns the text without them. */
    static Passage read(Passage page, Draft draft) {
        List<Passage> table = new ArrayList<>();
        for (Section section :
                Section.cut(page, HEADER).stream().limit(MOST_TABLES).toList()) {
            Passage header = section.label().all();
            List<Column> columns = header.findAll(COLUMN).stream()
                    .flatMap(hit -> Stream.of(Column.values())
                            .filter(column ->
                                    hit.optional(column.name().replace("_", "")).isPresent()))
                    .toList();
            if (columns.contains(Column.PRICE)) {
                Optional<Passage> product = page.before(header).last(CAPTION_LENGTH).findAll(CAPTION).stream()
                        .flatMap(caption -> Values.capitalCodes(caption.part("code")).stream())
                        .reduce((earlier, later) -> later);
                Passage rest = isPlain(columns) ? readRows(section.body(), columns, product, draft) : section.body();
                table.add(page.startingAt(header).upTo(skipCells(rest, draft)));
            }
        }
        return page.without(table);
    }

    /** Whether no two columns can hold the same thing. */
    private static boolean isPlain(List<Column> columns) {
        List<Column> used =
                columns.stream().filter(column -> column != Column.OTHER).toList();
        return Set.copyOf(used).size() == used.size();
    }

    private static Passage readRows(Passage body, List<Column> columns, Optional<Passage> captioned, Draft draft) {
        boolean hasSeriesColumns = columns.stream().anyMatch(EnumSet.range(Column.PRODUCT, Column.VERSION)::contains);
        Phrase row = Phrase.of(columns.stream()
                .map(column -> column == Column.CONTRACT && hasSeriesColumns ? lone(columns) : column.cell)
                .collect(Collectors.joining("(?: |(?<![^ ]))")));
        Optional<Passage> month = Optional.empty();
        Passage rest = body;
        for (Optional<Hit> found = rest.opening(row); found.isPresent(); found = rest.opening(row)) {
            Hit cells = found.get();
            Optional<Passage> right =
                    cells.optional("right").or(() -> cells.optional("trailing")).or(() -> cells.optional("opening"));
            // A month may head several options.
            month = cells.optional("month").isPresent() || right.isEmpty() ? cells.optional("month") : month;
            Optional<Passage> product = cells.optional("code").or(() -> captioned);
            if (month.isEmpty() || product.isEmpty()) {
                break;
            }
            draft.rows.fairValues.add(new PublishedResult.FairValue(
                    Values.code(product.get()),
                    DateWords.expiries(month.get()).get(0),
                    right.map(words -> PutCall.parse(words.first(1).words())).orElse(null),
                    cells.optional("strike")
                            .or(() -> cells.optional("leading"))
                            .or(() -> cells.optional("bare"))
                            .map(strike -> Values.number(strike).toPlainString())
                            .orElse(null),
                    cells.optional("version")
                            .map(version -> Integer.valueOf(version.words()))
                            .orElse(null),
                    cells.number("price")));
            draft.cite("result.fairValues", cells.all());
            rest = rest.after(cells.all());
        }
        return rest;
    }

    /** Beside columns that spell the series out, "Contract" holds whichever of product and month has none of its own. */
    private static String lone(List<Column> columns) {
        return (columns.contains(Column.PRODUCT) ? "" : "(?:{code:code} ?)?")
                + (columns.contains(Column.EXPIRY) ? "" : MONTH);
    }

    private static Passage skipCells(Passage text, Draft draft) {
        text.opening(CELL)
                .ifPresent(cell -> draft.findings.note(
                        ReadingCode.RESULT_NOT_UNDERSTOOD,
                        "result",
                        "The fair values from " + text.first(40).quoted()
                                + " on are not read. Compare them with Exdate's figures yourself."));
        Passage rest = text;
        for (Optional<Hit> cell = rest.opening(CELL); cell.isPresent(); cell = rest.opening(CELL)) {
            rest = rest.after(cell.get().all());
        }
        return rest;
    }
}
