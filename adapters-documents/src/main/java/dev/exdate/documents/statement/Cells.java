package dev.exdate.documents.statement;

import dev.exdate.documents.table.grid.CellType;
import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The present row's values, by column. A value that is refused is named by its line and heading. */
final class Cells {
    private static final long FNV_PRIME = 0x100000001b3L;

    final Row row;
    final Section section;
    private final Instruments instruments;
    /** The symbol of the last row that headed a group, for the rows under it that name no product. */
    String group = "";
    /** Whether the row is the first under that one. */
    boolean opensGroup;

    private boolean headsGroup;

    Cells(Row row, Section section, Instruments instruments) {
        this.row = row;
        this.section = section;
        this.instruments = instruments;
    }

    /** Called once for each line of the table. */
    void next(boolean hasQuantity) {
        String symbol = section.text(row, StatementColumn.SYMBOL);
        opensGroup = headsGroup;
        headsGroup = !symbol.isEmpty() && !hasQuantity && !Symbol.of(symbol).lacksCode();
        if (headsGroup || (!opensGroup && !symbol.isEmpty() && symbol.indexOf(' ') < 0)) {
            group = symbol;
        }
    }

    String text(StatementColumn column) {
        String own = section.text(row, column);
        if (instruments == Instruments.NONE || (!own.isEmpty() && column != StatementColumn.SYMBOL)) {
            return own;
        }
        Instruments.Instrument instrument = instruments.find(section.text(row, StatementColumn.SYMBOL));
        return instrument == null ? own : instrument.text(column);
    }

    /** Whether the kind, or a column that is not mapped, calls the contract a flex contract. */
    boolean saysFlex() {
        boolean said = Words.saysFlex(text(StatementColumn.KIND));
        for (int index : section.unused) {
            said = said || Words.saysFlex(row.raw(index));
        }
        return said;
    }

    boolean hasAccountAndQuantity() {
        return !text(StatementColumn.ACCOUNT).isEmpty()
                && Stream.of(StatementColumn.QUANTITY, StatementColumn.LONG, StatementColumn.SHORT)
                        .map(this::text)
                        .anyMatch(Titles::isFigure);
    }

    /** A hash of all the row's cells, by which a repeated row is known. */
    long fingerprint() {
        long hash = 0;
        for (int index = 0; index < section.headings.size(); index++) {
            hash = (hash ^ row.text(index).hashCode()) * FNV_PRIME;
        }
        return hash;
    }

    CellType type(StatementColumn column) {
        return section.has(column) ? row.type(section.index(column)) : CellType.TEXT;
    }

    /** Absent if the cell is empty. */
    <T> @Nullable T read(StatementColumn column, BiFunction<String, CellType, @Nullable T> reader) {
        String text = text(column);
        if (text.isEmpty()) {
            return null;
        }
        try {
            return reader.apply(text, type(column).checked());
        } catch (Refusal refusal) {
            throw refusal.kind() == Refusal.Kind.INVALID
                    ? fault(column, refusal.code(), refusal.faults().get(0).message())
                    : refusal;
        }
    }

    Refusal fault(StatementColumn column, String code, String message) {
        String field = section.has(column) ? Fault.shorten(section.heading(column)) : column.label();
        return Refusal.of(
                Refusal.Kind.INVALID,
                new Fault(code, field, row.line(), text(column).isEmpty() ? null : text(column), message));
    }

    /** The value that two cells of the row may both give. */
    <T> @Nullable T agreed(StatementColumn column, @Nullable T stated, @Nullable T packed, BiPredicate<T, T> same) {
        if (stated != null && packed != null && !same.test(stated, packed)) {
            throw fault(
                    column,
                    "INCONSISTENT",
                    "This cell says " + stated + ", but another in the row says " + packed
                            + ". Correct the one that is wrong.");
        }
        return stated != null ? stated : packed;
    }
}
