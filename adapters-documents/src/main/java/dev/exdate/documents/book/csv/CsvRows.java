package dev.exdate.documents.book.csv;

import dev.exdate.documents.book.grid.CellType;
import dev.exdate.documents.book.grid.Grid;
import dev.exdate.documents.book.grid.Padding;
import dev.exdate.documents.book.grid.Row;
import java.io.IOException;
import java.io.Reader;
import java.util.function.UnaryOperator;

/** Parts text into cells as RFC 4180 does, counting physical lines and never holding more than one bounded cell. */
final class CsvRows implements Grid.Rows {
    private static final int END = -1;
    /** The end-of-file mark that DOS programs append. */
    private static final int CONTROL_Z = 0x1A;

    private final Reader in;
    private final char separator;
    private final UnaryOperator<String> decoder;
    private final char[] buffer = new char[16 * 1024];
    private final char[] cell = new char[Row.LONGEST_CELL];
    private int position;
    private int limit;
    private int length;
    private int bitsSeen;
    private long line = 1;

    /** The decoder is given only the cells that are not ASCII. */
    CsvRows(Reader in, char separator, UnaryOperator<String> decoder) {
        this.in = in;
        this.separator = separator;
        this.decoder = decoder;
    }

    @Override
    public boolean next(Row row) throws IOException {
        if (peek() == END) {
            return false;
        }
        row.start(line);
        int stop;
        do {
            stop = readCell(row);
            addCell(row);
        } while (stop == separator);
        if (stop == '\r' && peek() == '\n') {
            position++;
        }
        line++;
        if (row.ending() == Row.Ending.SHEET) {
            row.end(stop == END ? Row.Ending.FILE_END : Row.Ending.LINE_END);
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Returns the character that ends the cell. */
    private int readCell(Row row) throws IOException {
        length = 0;
        bitsSeen = 0;
        boolean quoteSeen = false;
        int next = read();
        while (!endsCell(next)) {
            if (next == '"' && !quoteSeen) {
                quoteSeen = true;
                if (Padding.strip(cellText()).isEmpty()) {
                    return readQuoted(row);
                }
            }
            if (next != CONTROL_Z || peek() != END) {
                append(next, row);
            }
            next = read();
        }
        return next;
    }

    private int readQuoted(Row row) throws IOException {
        length = 0;
        for (int next = read(); next != '"' || peek() == '"'; next = read()) {
            if (next == END) {
                row.end(Row.Ending.OPEN_QUOTE);
                return END;
            }
            if (next == '"') {
                position++;
            } else if (next == '\n' || (next == '\r' && peek() != '\n')) {
                line++;
            }
            append(next, row);
        }
        int quoted = length;
        int next = read();
        for (; !endsCell(next); next = read()) {
            append(next, row);
        }
        if (length > quoted
                && !Padding.strip(decoded(new String(cell, quoted, length - quoted)))
                        .isEmpty()) {
            row.end(Row.Ending.STRAY_QUOTE);
        }
        return next;
    }

    private boolean endsCell(int character) {
        return character == separator || character == '\n' || character == '\r' || character == END;
    }

    private void append(int character, Row row) {
        if (length == cell.length) {
            throw row.cellTooLong();
        }
        bitsSeen |= character;
        cell[length++] = (char) character;
    }

    private void addCell(Row row) {
        String text = cellText();
        boolean garbled = bitsSeen > 0x7F && text.indexOf(EightBitText.UNKNOWN) >= 0;
        row.add(text, garbled ? CellType.GARBLED : CellType.TEXT);
    }

    private String cellText() {
        return length == 0 ? "" : decoded(new String(cell, 0, length));
    }

    private String decoded(String text) {
        return bitsSeen > 0x7F ? decoder.apply(text) : text;
    }

    private int read() throws IOException {
        return position < limit || fill() ? buffer[position++] : END;
    }

    private int peek() throws IOException {
        return position < limit || fill() ? buffer[position] : END;
    }

    private boolean fill() throws IOException {
        position = 0;
        limit = in.read(buffer);
        return limit > 0;
    }
}
