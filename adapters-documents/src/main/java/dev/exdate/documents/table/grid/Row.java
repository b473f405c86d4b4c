package dev.exdate.documents.table.grid;

import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.util.Arrays;

/** One row of cells. A source fills the same instance again and again, within bounds that keep the heap small. */
public final class Row {
    /** Excel's own bounds on a cell and on a sheet's width. */
    public static final int LONGEST_CELL = 32_767;

    public static final int MOST_CELLS = 16_384;
    private static final int LONGEST_ROW = 1_000_000;

    /** How a row stops. */
    public enum Ending {
        /** A workbook's row, whose cells know their columns. */
        SHEET,
        LINE_END,
        FILE_END,
        OPEN_QUOTE,
        /** Text follows a closing quote, so where the cells end is in doubt. */
        STRAY_QUOTE
    }

    private String[] texts = new String[32];
    private CellType[] types = new CellType[32];
    private int size;
    private int characters;
    private long line;
    private Ending ending = Ending.SHEET;

    public void start(long number) {
        line = number;
        size = 0;
        characters = 0;
        ending = Ending.SHEET;
    }

    public void add(String text, CellType type) {
        characters += text.length();
        if (text.length() > LONGEST_CELL) {
            throw cellTooLong();
        }
        if (size == MOST_CELLS || characters > LONGEST_ROW) {
            throw tooLarge(
                    "ROW_TOO_LONG",
                    "This row has more than " + MOST_CELLS + " cells or " + LONGEST_ROW
                            + " characters. Remove the columns that the book does not need, and check the line ends.");
        }
        if (size == texts.length) {
            texts = Arrays.copyOf(texts, size * 2);
            types = Arrays.copyOf(types, size * 2);
        }
        texts[size] = text;
        types[size++] = type;
    }

    public void end(Ending how) {
        ending = how;
    }

    public long line() {
        return line;
    }

    public int size() {
        return size;
    }

    public Ending ending() {
        return ending;
    }

    /** A cell's text with its padding; empty past the row's end. */
    public String raw(int index) {
        return index < size ? texts[index] : "";
    }

    public String text(int index) {
        return Padding.strip(raw(index));
    }

    public CellType type(int index) {
        return index < size ? types[index] : CellType.TEXT;
    }

    /** The first cell from that index on that holds something, or -1. */
    public int firstFilled(int from) {
        for (int index = from; index < size; index++) {
            if (!text(index).isEmpty()) {
                return index;
            }
        }
        return -1;
    }

    public boolean isEmpty() {
        return firstFilled(0) < 0 && ending != Ending.OPEN_QUOTE;
    }

    public Refusal cellTooLong() {
        return tooLarge(
                "CELL_TOO_LONG",
                "A cell has more than " + LONGEST_CELL
                        + " characters. Shorten it, or look for a quote that is never closed.");
    }

    private Refusal tooLarge(String code, String message) {
        return Refusal.of(Refusal.Kind.TOO_LARGE, Fault.of(code, message).onLine(line));
    }
}
