package dev.exdate.documents.book;

import dev.exdate.documents.table.grid.CellType;
import dev.exdate.documents.table.grid.Padding;
import dev.exdate.documents.table.grid.Row;
import dev.exdate.documents.table.grid.TextGuard;
import dev.exdate.documents.table.spelling.DateSpelling;
import dev.exdate.documents.table.spelling.NumberSpelling;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Names;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The values of the present row, by column. A bad cell is noted and read as absent, so that one reading finds all the
 * bad cells of a row.
 */
final class RowValues {
    /** The only numbers that can stand for an id: a spreadsheet keeps 15 digits, and shortens 1.10 to 1.1. */
    private static final Pattern EXACT_WHOLE = Pattern.compile("(-?\\d{1,15})(?:\\.0+)?");

    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]++)\"");

    private final Header header;
    private final Row row;
    private final NumberSpelling numbers;
    private final DateSpelling dates;
    private final List<Fault> faults = new ArrayList<>();

    RowValues(Header header, Row row, NumberSpelling numbers, DateSpelling dates) {
        this.header = header;
        this.row = row;
        this.numbers = numbers;
        this.dates = dates;
    }

    boolean hasColumn(Column column) {
        return header.index(column) >= 0;
    }

    boolean isFilled(Column column) {
        return !text(column).isEmpty();
    }

    /** Notes a fault for each of these cells that is empty. */
    void require(Column... columns) {
        for (Column column : columns) {
            if (!isFilled(column)) {
                note(column, Fault.of("REQUIRED", "This value is missing. Fill it in."));
            }
        }
    }

    @Nullable
    String key(Column column) {
        return read(column, (text, type) -> Names.key(name(column, text, type), BookRow.LONGEST_KEY));
    }

    <T> @Nullable T code(Column column, Function<String, T> parser) {
        return read(column, (text, type) -> parser.apply(name(column, text, type)));
    }

    @Nullable
    BigDecimal decimal(Column column) {
        return read(column, this::decimalOf);
    }

    <T> @Nullable T decimal(Column column, Function<BigDecimal, T> maker) {
        return read(column, (text, type) -> maker.apply(decimalOf(text, type)));
    }

    @Nullable
    Long count(Column column) {
        return read(column, this::countOf);
    }

    @Nullable
    Integer smallCount(Column column) {
        return read(column, (text, type) -> {
            long count = countOf(text, type);
            if (count < 0 || count > Integer.MAX_VALUE) {
                throw Refusal.invalid(
                        "NUMBER_OUT_OF_RANGE", text, count + " is out of range. Give a small number from 0 up.");
            }
            return (int) count;
        });
    }

    @Nullable
    LocalDate date(Column column) {
        return read(column, (text, type) -> {
            if (type == CellType.DATE && text.indexOf('.') >= 0) {
                throw Refusal.invalid("INVALID_DATE", text, "This date has a time of day. Give the day alone.");
            }
            return dates.date(text);
        });
    }

    boolean hasNoFaults() {
        return faults.isEmpty();
    }

    /** Notes a fault that names its column in its field, as the domain's do. */
    void note(Fault fault) {
        Optional<Column> column = Optional.ofNullable(fault.field()).flatMap(Column::headed);
        column.ifPresentOrElse(known -> note(known, fault), () -> faults.add(fault.onLine(row.line())));
    }

    /** Hands over the row's faults, and is then ready for the next row. */
    void report(Consumer<Fault> to) {
        faults.forEach(to);
        faults.clear();
    }

    private void note(Column column, Fault fault) {
        String value = isFilled(column) ? text(column) : null;
        faults.add(new Fault(fault.code(), column.label(), row.line(), value, fault.message()));
    }

    private String text(Column column) {
        return hasColumn(column) ? row.text(header.index(column)) : "";
    }

    private <T> @Nullable T read(Column column, BiFunction<String, CellType, T> parser) {
        String text = text(column);
        if (text.isEmpty()) {
            return null;
        }
        try {
            return parser.apply(text, row.type(header.index(column)).checked());
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                // Not this cell's fault: a survey has met a limit or damage further down.
                throw refusal;
            }
            refusal.faults().forEach(fault -> note(column, fault));
            return null;
        }
    }

    private String name(Column column, String text, CellType type) {
        if (type == CellType.LITERAL && column.content() == Column.Content.KEY) {
            return row.raw(header.index(column));
        }
        if (TextGuard.isGuarded(text)) {
            return TextGuard.unguard(text);
        }
        Matcher whole = type == CellType.NUMBER ? EXACT_WHOLE.matcher(text) : null;
        if (whole != null && whole.matches()) {
            return whole.group(1);
        }
        if (type == CellType.NUMBER || type == CellType.DATE || TextGuard.looksDamaged(text)) {
            throw TextGuard.damaged(text);
        }
        if (text.charAt(0) == '=') {
            // Other programs write ="007" to keep the zeros.
            Matcher formula = TEXT_FORMULA.matcher(text);
            return formula.matches() ? formula.group(1) : text;
        }
        return Padding.plainSpaces(text);
    }

    private BigDecimal decimalOf(String text, CellType type) {
        return type.isText() ? Decimals.bounded(numbers.decimal(text)) : NumberSpelling.stored(text, type);
    }

    private long countOf(String text, CellType type) {
        return type.isText() ? numbers.count(text) : NumberSpelling.whole(NumberSpelling.stored(text, type));
    }
}
