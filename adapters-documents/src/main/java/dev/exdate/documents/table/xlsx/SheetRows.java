package dev.exdate.documents.table.xlsx;

import dev.exdate.documents.table.grid.CellType;
import dev.exdate.documents.table.grid.Grid;
import dev.exdate.documents.table.grid.Row;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a worksheet's rows. A formula stands for the result that was saved with it. */
final class SheetRows implements Grid.Rows {
    /** A binary float is faithful to 15 digits. Beyond them lies noise, as in 0.30000000000000004. */
    static final MathContext FAITHFUL = new MathContext(15);

    private static final int LONGEST_NUMBER = 64;
    private static final int LETTERS = 26;

    private final Xml xml;
    private final SharedStrings strings;
    private final Styles styles;
    private final boolean awaitsCalculation;
    private final @Nullable Consumer<StoredCell> stored;
    private long line;
    private int column;

    SheetRows(
            Xml xml,
            SharedStrings strings,
            Styles styles,
            boolean awaitsCalculation,
            @Nullable Consumer<StoredCell> stored) {
        this.stored = stored;
        this.xml = xml;
        this.strings = strings;
        this.styles = styles;
        this.awaitsCalculation = awaitsCalculation;
    }

    @Override
    public boolean next(Row row) {
        while (xml.nextWithin(0)) {
            if (xml.is("row")) {
                String number = xml.attribute("r");
                long next = number.isEmpty() ? line + 1 : Xml.index(number);
                // A row is known by its number from here on, so two with one number could pass for one.
                if (next <= line) {
                    throw Refusals.damaged("row " + next + " follows row " + line);
                }
                line = next;
                row.start(line);
                column = -1;
                int depth = xml.depth();
                while (xml.nextWithin(depth)) {
                    if (xml.is("c")) {
                        readCell(row);
                    }
                }
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }

    private void readCell(Row row) {
        moveTo(xml.attribute("r"));
        String type = xml.attribute("t");
        Styles.Style style = styles.get(xml.attribute("s"));
        String value = null;
        boolean formula = false;
        int depth = xml.depth();
        while (xml.nextWithin(depth)) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                value = xml.richText();
            } else {
                formula |= xml.is("f");
            }
        }
        if (formula && lacksResult(value, type)) {
            put(row, "=", CellType.ERROR);
        } else if (value != null && !value.isEmpty()) {
            CellType textType = style.literal() ? CellType.LITERAL : CellType.TEXT;
            switch (type) {
                case "s" -> put(row, strings.get(Xml.index(value)), textType);
                case "inlineStr", "d" -> put(row, value, textType);
                case "str" -> put(row, Escapes.decode(value), textType);
                case "b" -> put(row, value.equals("1") || value.equals("true") ? "TRUE" : "FALSE", CellType.TEXT);
                case "", "n" -> putNumber(row, value.strip(), style);
                default -> put(row, value, CellType.ERROR);
            }
        }
        keep(row, type, value, style);
    }

    private void keep(Row row, String type, @Nullable String value, Styles.Style style) {
        if (stored != null && !row.raw(column).isEmpty()) {
            stored.accept(new StoredCell(column, type, value == null ? "" : value.strip(), style));
        }
    }

    // Programs that cannot calculate save no result, or a 0 with a request that Excel calculate on opening.
    private boolean lacksResult(@Nullable String value, String type) {
        return value == null || (value.isEmpty() && !type.equals("str")) || (awaitsCalculation && value.equals("0"));
    }

    private void putNumber(Row row, String value, Styles.Style style) {
        BigDecimal number = number(value);
        if (number == null) {
            put(row, value, CellType.ERROR);
        } else if (style.date()) {
            put(row, number.stripTrailingZeros().toPlainString(), CellType.DATE);
        } else {
            int zeros = number.signum() < 0
                    ? 0
                    : style.digits() - number.toBigInteger().toString().length();
            put(row, "0".repeat(Math.max(0, zeros)) + number.toPlainString(), CellType.NUMBER);
        }
    }

    private static @Nullable BigDecimal number(String value) {
        try {
            BigDecimal number = value.length() > LONGEST_NUMBER ? null : new BigDecimal(value);
            if (number == null || number.scale() > LONGEST_NUMBER || number.scale() < -LONGEST_NUMBER) {
                return null;
            }
            return number.precision() > FAITHFUL.getPrecision()
                    ? number.round(FAITHFUL).stripTrailingZeros()
                    : number;
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }

    private void put(Row row, String text, CellType type) {
        while (row.size() < column) {
            row.add("", CellType.TEXT);
        }
        row.add(text, type);
    }

    /** Takes the column from a reference such as {@code AB12}. With none, a cell follows the one before. */
    private void moveTo(String reference) {
        int number = 0;
        for (int index = 0;
                index < reference.length() && reference.charAt(index) >= 'A' && number <= Row.MOST_CELLS;
                index++) {
            number = number * LETTERS + Character.toUpperCase(reference.charAt(index)) - 'A' + 1;
        }
        int next = number == 0 ? column + 1 : number - 1;
        if (next >= Row.MOST_CELLS) {
            throw Refusals.tooLarge("row " + line + " has more than " + Row.MOST_CELLS + " columns");
        }
        if (next <= column) {
            throw Refusals.damaged("the cells of row " + line + " are out of order");
        }
        column = next;
    }
}
