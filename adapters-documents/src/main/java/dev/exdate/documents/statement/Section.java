package dev.exdate.documents.statement;

import static dev.exdate.domain.internal.statement.StatementColumn.ACCOUNT;
import static dev.exdate.domain.internal.statement.StatementColumn.DESCRIPTION;
import static dev.exdate.domain.internal.statement.StatementColumn.EXPIRY_DAY;
import static dev.exdate.domain.internal.statement.StatementColumn.IGNORE;
import static dev.exdate.domain.internal.statement.StatementColumn.KIND;
import static dev.exdate.domain.internal.statement.StatementColumn.LEVEL_OF_DETAIL;
import static dev.exdate.domain.internal.statement.StatementColumn.LONG;
import static dev.exdate.domain.internal.statement.StatementColumn.PRODUCT;
import static dev.exdate.domain.internal.statement.StatementColumn.QUANTITY;
import static dev.exdate.domain.internal.statement.StatementColumn.SHORT;
import static dev.exdate.domain.internal.statement.StatementColumn.SIDE;
import static dev.exdate.domain.internal.statement.StatementColumn.SYMBOL;
import static java.util.Comparator.comparing;

import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.refusal.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One header of a statement, and what the columns under it mean. */
final class Section {
    private static final int ABSENT = -1;
    private static final Set<StatementColumn> OF_THE_POSITION =
            EnumSet.of(ACCOUNT, QUANTITY, LONG, SHORT, SIDE, LEVEL_OF_DETAIL, IGNORE);
    private static final Set<String> PLACEHOLDERS =
            Set.of("-", "--", "---", "\u2013", "\u2014", "n/a", "N/A", "n.a.", "NULL", "null", "None", "nan", "NaN");

    final long line;
    final List<String> headings = new ArrayList<>();
    /** The columns that no reading uses and the user has not dismissed. */
    final List<Integer> unused = new ArrayList<>();
    /** The columns that describe the contract, as against the position in it. */
    final int[] ofContract;

    final List<Assumed> assumptions = new ArrayList<>();
    final List<String> repeated = new ArrayList<>();
    final boolean listsTrades;
    final boolean isStrata;
    final boolean countsContracts;

    private final int[] indexes = new int[StatementColumn.values().length];
    private final Map<StatementColumn, Headings.Meaning> chosen = new EnumMap<>(StatementColumn.class);
    private final Map<String, StatementColumn> dismissed = new LinkedHashMap<>();

    Section(Row row, Headings known) {
        line = row.line();
        Arrays.fill(indexes, ABSENT);
        KnownReport layout = KnownReport.of(row);
        for (int index = row.firstFilled(0); index >= 0; index = row.firstFilled(index + 1)) {
            while (headings.size() <= index) {
                headings.add(row.text(headings.size()));
            }
            Headings.Meaning meaning = layout.meaning(row.text(index), known);
            if (meaning == null) {
                unused.add(index);
            } else {
                place(index, meaning);
            }
        }
        listsTrades = !layout.ofPositions() && headings.stream().anyMatch(known::isOfTrades);
        isStrata = heading(KIND).startsWith("Strata") || (heading(PRODUCT).equals("Contract Code") && has(EXPIRY_DAY));
        countsContracts = Headings.countsContracts(heading(hasBothSides() ? LONG : QUANTITY));
        ofContract = chosen.keySet().stream()
                .filter(column -> !OF_THE_POSITION.contains(column))
                .mapToInt(this::index)
                .toArray();
        chosen.forEach((column, meaning) -> {
            if (!meaning.isMapped() && Headings.isVague(heading(column))) {
                assume(column, "is taken as the " + column.label().replace('_', ' '));
            }
        });
    }

    private void place(int index, Headings.Meaning meaning) {
        StatementColumn column = meaning.column();
        Headings.Meaning rival = chosen.get(column);
        if (column == IGNORE) {
            dismissed.put(headings.get(index), IGNORE);
            return;
        }
        int loser = rival == null ? ABSENT : meaning.rank() < rival.rank() ? index(column) : index;
        if (loser != index) {
            chosen.put(column, meaning);
            setIndex(column, index);
        }
        if (rival != null && rival.rank() == meaning.rank()) {
            repeated.add(headings.get(index));
        } else if (rival != null && Math.min(rival.rank(), meaning.rank()) > 0 && column != KIND) {
            assume(
                    column,
                    "is taken as the " + column.label().replace('_', ' ') + ", not \""
                            + Fault.shorten(headings.get(loser)) + "\"");
        }
        if (loser != ABSENT) {
            unused.add(loser);
        }
    }

    private void assume(StatementColumn column, String what) {
        assumptions.add(new Assumed(
                "The column \"" + Fault.shorten(heading(column)) + "\" " + what + ".",
                "--columns \"HEADING=" + column.label() + "\""));
    }

    @SuppressWarnings("EnumOrdinal") // an array, since every row is looked up here
    private void setIndex(StatementColumn column, int index) {
        indexes[column.ordinal()] = index;
    }

    @SuppressWarnings("EnumOrdinal")
    int index(StatementColumn column) {
        return indexes[column.ordinal()];
    }

    boolean has(StatementColumn column) {
        return index(column) != ABSENT;
    }

    String heading(StatementColumn column) {
        return has(column) ? headings.get(index(column)) : "";
    }

    /** A row's cell; empty if there is no such column, or the cell only says that it has no value. */
    String text(Row row, StatementColumn column) {
        int index = index(column);
        String text = index == ABSENT ? "" : row.text(index);
        boolean mayBePlaceholder = !text.isEmpty() && text.length() <= 4 && !Character.isDigit(text.charAt(0));
        return mayBePlaceholder && PLACEHOLDERS.contains(text) ? "" : text;
    }

    int known() {
        return chosen.size();
    }

    boolean namesProducts() {
        return has(PRODUCT) || has(SYMBOL) || has(DESCRIPTION);
    }

    boolean hasQuantities() {
        return has(QUANTITY) || (has(LONG) && has(SHORT));
    }

    /** Whether long and short have a column each. A net quantity beside them is not read. */
    boolean hasBothSides() {
        return has(LONG) && has(SHORT);
    }

    Map<String, StatementColumn> mapping() {
        Map<String, StatementColumn> mapping = new LinkedHashMap<>();
        chosen.keySet().stream().sorted(comparing(this::index)).forEach(column -> mapping.put(heading(column), column));
        mapping.putAll(dismissed);
        return mapping;
    }
}
