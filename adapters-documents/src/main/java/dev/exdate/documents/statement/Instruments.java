package dev.exdate.documents.statement;

import static dev.exdate.domain.internal.statement.StatementColumn.CONTRACT_SIZE;
import static dev.exdate.domain.internal.statement.StatementColumn.DESCRIPTION;
import static dev.exdate.domain.internal.statement.StatementColumn.EXPIRY;
import static dev.exdate.domain.internal.statement.StatementColumn.KIND;
import static dev.exdate.domain.internal.statement.StatementColumn.SYMBOL;
import static dev.exdate.domain.internal.statement.StatementColumn.UNDERLYING_ISIN;
import static dev.exdate.domain.internal.statement.StatementColumn.VENUE;

import dev.exdate.documents.table.grid.Grid;
import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Interactive Brokers' Activity Statement, where each line starts with its section and the contracts are described last. */
final class Instruments {
    static final Instruments NONE = new Instruments();
    private static final int MOST = 200_000;
    private static final int FIRST_ROWS = 5;
    private static final List<StatementColumn> KEPT = List.of(SYMBOL, VENUE, EXPIRY, CONTRACT_SIZE, UNDERLYING_ISIN);

    private final Map<String, Instrument> byName = new HashMap<>();

    /** One line of the section of instruments, whose symbol has the exchange's code. */
    record Instrument(String symbol, String venue, String expiry, String size, String underlying) {
        String text(StatementColumn column) {
            return switch (column) {
                case SYMBOL -> symbol;
                case VENUE -> venue;
                case EXPIRY -> expiry;
                case CONTRACT_SIZE -> size;
                case UNDERLYING_ISIN -> underlying;
                default -> "";
            };
        }
    }

    /** {@link #NONE}, unless the file is such a statement. */
    static Instruments of(Grid grid, Headings headings) throws IOException {
        Instruments found = NONE;
        Map<String, String> shares = new HashMap<>();
        try (Grid.Rows rows = grid.open()) {
            Row row = new Row();
            Section section = null;
            for (long seen = 0; (found != NONE || seen < FIRST_ROWS) && rows.next(row); seen += row.isEmpty() ? 0 : 1) {
                if (isHeader(row)) {
                    found = found == NONE ? new Instruments() : found;
                    section =
                            Headings.normalise(row.text(0)).contains("instrument") ? new Section(row, headings) : null;
                } else if (section != null && isData(row)) {
                    found.add(section, row, shares);
                }
            }
        }
        found.byName.replaceAll((name, known) -> new Instrument(
                known.symbol(),
                known.venue(),
                known.expiry(),
                known.size(),
                shares.getOrDefault(known.underlying(), known.underlying())));
        return found;
    }

    static boolean isHeader(Row row) {
        return row.text(1).equals("Header");
    }

    static boolean isData(Row row) {
        return row.text(1).equals("Data");
    }

    static boolean isOfPositions(Row row) {
        return Set.of("openpositions", "offenepositionen").contains(Headings.normalise(row.text(0)));
    }

    @Nullable
    Instrument find(String symbol) {
        return byName.get(symbol);
    }

    private void add(Section section, Row row, Map<String, String> shares) {
        if (byName.size() + shares.size() > MOST) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    "TOO_MANY_SERIES",
                    "The statement describes more than " + MOST / 2 + " instruments. Export it for fewer accounts.");
        }
        if (Words.isNoDerivative(section.text(row, KIND))) {
            shares.put(section.text(row, SYMBOL), row.text(Math.max(0, section.headings.indexOf("Security ID"))));
            return;
        }
        List<String> cells =
                KEPT.stream().map(column -> section.text(row, column)).toList();
        Instrument instrument = new Instrument(cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.get(4));
        byName.put(instrument.symbol(), instrument);
        // A share's ordinary and adjusted class can have one description, and then it tells neither.
        byName.merge(
                section.text(row, DESCRIPTION),
                instrument,
                (one, other) -> one.symbol().equals(other.symbol())
                        ? one
                        : new Instrument(
                                one.symbol() + " or " + other.symbol(), one.venue(), "", "", one.underlying()));
    }
}
