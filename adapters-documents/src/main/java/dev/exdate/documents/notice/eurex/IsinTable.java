package dev.exdate.documents.notice.eurex;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Section;
import dev.exdate.documents.notice.text.Values;
import dev.exdate.domain.contract.ProductCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The table of old and new ISINs, one cell a line or one row a line. */
final class IsinTable {
    private static final String SIDE = "(?: ?(?:old ?/ ?new|alt ?/ ?neu|old|new|alt|neu)\\b)";
    private static final String COLUMN =
            "(?:produ[ck]t[- ]?(?:code|kürzel|id|isin|name)|name|underlying[- ]?(?:isin|name)"
                    + "|isin (?:of|des) (?:the )?(?:underlying(?: instrument)?|basiswerte?s)|basiswert[- ]isin)" + SIDE
                    + "?";
    private static final Phrase HEADER =
            Phrase.of("(?=produ[ck]t)" + COLUMN + "(?: " + COLUMN + "){2,9}(?: :?-{1,60}:?){0,10}");
    private static final Phrase NEW_UNDERLYING =
            Phrase.of("(?:underlying(?:[- ]isin| instrument)?|basiswerte?s|basiswert[- ]isin) (?:new|neu)\\b");
    private static final Phrase NEW_CODE = Phrase.of("produ[ck]t[- ]?(?:code|kürzel|id) (?:new|neu)\\b");
    private static final Phrase ISIN = Phrase.of("{isin}");
    private static final Phrase NAMES = Phrase.of("name");
    private static final Phrase ROW = Phrase.of("{code:code}(?: ?/ ?{code:slashed}| {code:second})? "
            + "(?<names>(?:(?!{isin})[^ ]{1,30} ){0,16}?){isin:old}(?: {isin:new})?(?: {isin}){0,2}");
    private static final int LONGEST_NAMES = 160;
    private static final Phrase NEXT_ROW = Phrase.of("(?<=\\n)(?={code}(?: {code})? {isin})");

    private IsinTable() {}

    /** Reads every such table in the text, and returns the text without them. */
    static Passage read(Passage text, Draft draft) {
        List<Passage> tables = new ArrayList<>();
        for (Section table : Section.cut(text, HEADER)) {
            Passage header = table.label().all();
            tables.add(header);
            Passage rest = table.body();
            for (Optional<Hit> row = next(rest, header); row.isPresent(); row = next(rest, header)) {
                readRow(row.get(), header, draft);
                tables.add(row.get().all());
                rest = rest.after(row.get().all());
            }
        }
        return text.without(tables);
    }

    private static Optional<Hit> next(Passage rest, Passage header) {
        if (!header.has(NAMES)) {
            return rest.opening(ROW).filter(row -> row.part("names").isEmpty());
        }
        // The names that end a row stand between it and the next.
        return rest.first(LONGEST_NAMES)
                .find(NEXT_ROW)
                .filter(start -> !rest.before(start.all()).has(ISIN))
                .flatMap(start -> rest.startingAt(start.all()).opening(ROW))
                .or(() -> rest.opening(ROW));
    }

    private static void readRow(Hit row, Passage header, Draft draft) {
        ProductCode code = Values.code(row.part("code"));
        draft.products.add(code, null, null, row.part("code"));
        row.optional("slashed")
                .or(() -> row.optional("second").filter(second -> header.has(NEW_CODE)))
                .filter(renamed -> !Values.code(renamed).equals(code))
                .ifPresent(renamed -> {
                    draft.renamedCodes.put(code, Values.code(renamed));
                    draft.cite("renamedCodes." + code, renamed);
                });
        Passage old = row.part("old");
        draft.stateIsin(draft.isin, old);
        row.optional("new")
                .filter(isin -> header.has(NEW_UNDERLYING) && !isin.lowerCase().equals(old.lowerCase()))
                .ifPresent(isin -> draft.stateIsin(draft.newIsin, isin));
    }
}
