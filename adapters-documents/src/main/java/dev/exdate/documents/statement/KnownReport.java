package dev.exdate.documents.statement;

import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.internal.statement.StatementColumn;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A known report in which some headings mean what they do nowhere else.
 *
 * @param signs headings that together tell it
 * @param ofPositions whether it lists positions although it has a trade price
 */
record KnownReport(Set<String> signs, Map<String, StatementColumn> own, boolean ofPositions) {
    private static final KnownReport ANY = new KnownReport(Set.of(), Map.of(), false);
    private static final KnownReport NSE_CLEARING =
            new KnownReport(Set.of("tckrsymb", "src"), Map.of("src", StatementColumn.VENUE), true);
    private static final KnownReport THINKORSWIM_STATEMENT = new KnownReport(
            Set.of("symbol", "optioncode", "exp", "qty"),
            Map.of("optioncode", StatementColumn.SYMBOL, "symbol", StatementColumn.UNDERLYING_ISIN),
            true);
    private static final KnownReport THINKORSWIM_POSITIONS =
            new KnownReport(Set.of("instrument", "qty", "days", "mark"), Map.of(), true);
    private static final KnownReport TASTYTRADE =
            new KnownReport(Set.of("symbol", "expdate", "dte", "callput"), Map.of(), true);

    static KnownReport of(Row header) {
        Set<String> headings = IntStream.range(0, header.size())
                .mapToObj(index -> Headings.normalise(header.text(index)))
                .collect(Collectors.toSet());
        return Stream.of(NSE_CLEARING, THINKORSWIM_STATEMENT, THINKORSWIM_POSITIONS, TASTYTRADE)
                .filter(layout -> headings.containsAll(layout.signs()))
                .findFirst()
                .orElse(ANY);
    }

    /** A user's mapping comes first. */
    Headings.@Nullable Meaning meaning(String heading, Headings known) {
        Headings.Meaning usual = known.meaning(heading);
        StatementColumn column = own.get(Headings.normalise(heading));
        return column == null || (usual != null && usual.isMapped()) ? usual : new Headings.Meaning(column, 1);
    }
}
