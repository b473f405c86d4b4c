package dev.exdate.documents.notice.eurex;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Section;
import dev.exdate.documents.notice.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table of old and new ISINs, one cell a line or one row a line. Its headings say what each cell is. */
final class IsinTable {
    private static final String NO_VALUE =
            "(?:tba|tbd|n/a|n\\.a\\.|-{1,3}|unchanged|no change|to be announced)(?![^ ])";
    /** A misprint in a product's ISIN must not cost the row. */
    private static final String LIKE_AN_ISIN = "[a-z]{2}(?=[a-z]{0,8}\\d)[a-z0-9]{8,11}\\b";

    private static final String WORD = "(?!{isin})[^ ]{1,40}";
    private static final Phrase SHORT_ROW = Phrase.of("{code:code}(?: ?/? ?{code})?(?<isins>(?: {isin}){1,6})");
    private static final Phrase ISIN = Phrase.of("{isin}");
    private static final int MOST_TABLES = 20;

    private final List<IsinColumn> columns;
    private final Phrase row;
    private final Draft draft;

    private IsinTable(List<IsinColumn> columns, Draft draft) {
        this.columns = columns;
        this.draft = draft;
        row = Phrase.of(IntStream.range(0, columns.size()).mapToObj(this::cell).collect(Collectors.joining()));
    }

    /** Reads every such table in the text, and returns the text without them. */
    static Passage read(Passage text, Draft draft) {
        List<Passage> tables = new ArrayList<>();
        for (Section section :
                Section.cut(text, IsinColumn.HEADER).stream().limit(MOST_TABLES).toList()) {
            List<IsinColumn> columns = IsinColumn.of(section.label());
            if (columns.stream().anyMatch(IsinColumn::holdsIsins)) {
                tables.add(section.label().all());
                tables.addAll(new IsinTable(columns, draft).readRows(section.body()));
            }
        }
        tables.forEach(draft::use);
        return text.without(tables);
    }

    /** The wording of one cell. Its values are named by the column's place: a, b, c, and aa for a second value. */
    private String cell(int at) {
        String name = name(at);
        String gap = at == 0 ? "" : " ";
        IsinColumn column = columns.get(at);
        String second = column.side() == IsinColumn.Side.BOTH ? "(?: ?/ ?{%s:" + name + name + "})?" : "";
        return switch (column.subject()) {
            case CODE -> gap + "(?:{code:" + name + "}" + second.formatted("code") + "|" + NO_VALUE + ")";
            case SHARE_ISIN, PRODUCT_ISIN ->
                gap + "(?:(?<" + name + ">" + LIKE_AN_ISIN + ")" + second.formatted("isin") + "|" + NO_VALUE + ")";
            // Words at the end of a row run up to the next row, or else to the end of their line.
            case NAME, OTHER ->
                columns.stream().skip(at).anyMatch(IsinColumn::holdsIsins)
                        ? "(?:" + gap + WORD + "){0,12}?"
                        : trailingWords(at);
        };
    }

    private String trailingWords(int at) {
        return columns.get(at - 1).holdsIsins()
                ? "(?:(?: " + WORD + "){0,24}?(?= {code}(?: ?/? ?{code})? {isin})|(?:\\x20" + WORD + "){0,24})"
                : "";
    }

    private List<Passage> readRows(Passage body) {
        List<Passage> rows = new ArrayList<>();
        List<Hit> incomplete = new ArrayList<>();
        Passage rest = body;
        while (true) {
            Optional<Hit> whole = rest.opening(row);
            Optional<Hit> found = whole.isPresent() ? whole : rest.opening(SHORT_ROW);
            if (found.isEmpty()) {
                break;
            }
            whole.ifPresentOrElse(this::readWhole, () -> incomplete.add(found.get()));
            rows.add(found.get().all());
            rest = rest.after(found.get().all());
        }
        boolean settled = rows.size() > incomplete.size();
        incomplete.forEach(hit -> readIncomplete(hit, settled));
        return rows;
    }

    private void readWhole(Hit cells) {
        Optional<Passage> code = value(cells, IsinColumn.Subject.CODE, false);
        code.ifPresent(old -> {
            draft.products.add(Values.code(old), null, null, old);
            value(cells, IsinColumn.Subject.CODE, true)
                    .filter(renamed -> differ(old, renamed))
                    .ifPresent(renamed -> {
                        draft.renamedCodes.put(Values.code(old), Values.code(renamed));
                        draft.cite("renamedCodes." + Values.code(old), renamed);
                    });
        });
        Optional<Passage> old = value(cells, IsinColumn.Subject.SHARE_ISIN, false);
        // A dividend future's underlying is an index, under an ISIN that belongs to no country.
        if (old.filter(isin -> isin.lowerCase().startsWith("xc")).isPresent()) {
            return;
        }
        old.ifPresent(isin -> draft.stateIsin(draft.isin, isin));
        value(cells, IsinColumn.Subject.SHARE_ISIN, true)
                .filter(isin -> old.map(before -> differ(before, isin)).orElse(true))
                .ifPresent(isin -> draft.stateIsin(draft.newIsin, isin));
    }

    /** An empty cell leaves no trace in the text, so the ISINs after the first cannot be put under their headings. */
    private void readIncomplete(Hit cells, boolean settled) {
        draft.products.add(Values.code(cells.part("code")), null, null, cells.part("code"));
        if (settled) {
            return;
        }
        List<Passage> isins =
                cells.part("isins").findAll(ISIN).stream().map(Hit::all).toList();
        IsinColumn first =
                columns.stream().filter(IsinColumn::holdsIsins).findFirst().orElseThrow();
        boolean shareFirst = first.subject() == IsinColumn.Subject.SHARE_ISIN && first.side() != IsinColumn.Side.NEW;
        if (shareFirst) {
            draft.stateIsin(draft.isin, isins.get(0));
        }
        if (!shareFirst || isins.stream().anyMatch(isin -> differ(isin, isins.get(0)))) {
            draft.findings.inconsistent(
                    "newIsin",
                    "The row " + cells.quoted()
                            + " has fewer cells than the table has headings. Enter the share's ISIN before and after the event.");
        }
    }

    private Optional<Passage> value(Hit cells, IsinColumn.Subject subject, boolean isNew) {
        for (int at = 0; at < columns.size(); at++) {
            IsinColumn column = columns.get(at);
            boolean both = column.side() == IsinColumn.Side.BOTH;
            if (column.subject() == subject && (both || isNew == (column.side() == IsinColumn.Side.NEW))) {
                return cells.optional(both && isNew ? name(at) + name(at) : name(at));
            }
        }
        return Optional.empty();
    }

    private static boolean differ(Passage one, Passage other) {
        return !one.lowerCase().equals(other.lowerCase());
    }

    private static String name(int column) {
        return String.valueOf((char) ('a' + column));
    }
}
