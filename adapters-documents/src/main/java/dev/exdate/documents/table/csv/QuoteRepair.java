package dev.exdate.documents.table.csv;

import dev.exdate.documents.table.grid.Padding;
import dev.exdate.documents.table.grid.Row;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.function.UnaryOperator;

/**
 * Rewrites the quoted cells that break RFC 4180, so that FastCSV reads past them. Padding before the opening quote is
 * dropped, and what follows the closing quote moves inside it. Text without quotes is only copied.
 */
final class QuoteRepair extends Reader {
    /** Ends a cell that had text after its closing quote. No decoded text ends in half a surrogate pair. */
    static final char STRAY = 0xD800;

    /** The end-of-file mark that DOS programs append. */
    private static final String CONTROL_Z = "\032";
    /** A character takes at most three bytes of UTF-8, or two quotes. */
    private static final int LONGEST_RAW_CELL = 4 * Row.LONGEST_CELL;

    private final Reader in;
    private final char separator;
    private final UnaryOperator<String> decoder;
    private final char[] chunk = new char[16 * 1024];
    private CharBuffer ready = CharBuffer.allocate(0);

    /** The start of a cell whose end has not been read yet. */
    private String held = "";

    private boolean lastChunk;
    private boolean unclosed;
    private boolean exhausted;

    /** A cell runs on past any length that a row accepts. */
    static final class EndlessCell extends IOException {
        private static final long serialVersionUID = 1;
    }

    QuoteRepair(Reader in, char separator, UnaryOperator<String> decoder) {
        this.in = in;
        this.separator = separator;
        this.decoder = decoder;
    }

    /** How the row just parsed stops. FastCSV meets the end of the text only within a row that has no line end. */
    Row.Ending ending() {
        if (!exhausted) {
            return Row.Ending.LINE_END;
        }
        return unclosed ? Row.Ending.OPEN_QUOTE : Row.Ending.FILE_END;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!ready.hasRemaining()) {
            if (lastChunk) {
                exhausted = true;
                return -1;
            }
            if (held.length() > LONGEST_RAW_CELL) {
                throw new EndlessCell();
            }
            int read = in.read(chunk);
            lastChunk = read < 0;
            ready = lastChunk || hasQuote(read)
                    ? CharBuffer.wrap(repair(held.concat(new String(chunk, 0, Math.max(0, read))))
                            .toCharArray())
                    : unchanged(read);
        }
        int count = Math.min(length, ready.remaining());
        ready.get(buffer, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean hasQuote(int read) {
        for (int index = 0; index < read; index++) {
            if (chunk[index] == '"') {
                return true;
            }
        }
        return held.indexOf('"') >= 0;
    }

    private CharBuffer unchanged(int read) {
        int rest = read;
        while (rest > 0 && !endsCell(chunk[rest - 1])) {
            rest--;
        }
        String start = rest == 0 ? "" : held;
        held = held.substring(start.length()).concat(new String(chunk, rest, read - rest));
        return CharBuffer.allocate(start.length() + rest)
                .put(start)
                .put(chunk, 0, rest)
                .flip();
    }

    /** Returns the complete cells of a text that starts with a cell, and holds back the rest. */
    private String repair(String text) {
        StringBuilder repaired = new StringBuilder();
        int copied = 0;
        int end = 0;
        int rest = cellStart(text, text.length());
        for (int quote = text.indexOf('"'); quote >= 0; quote = text.indexOf('"', end)) {
            int start = cellStart(text, quote);
            boolean quoted = isPadding(text, start, quote);
            int close = quoted ? closingQuote(text, quote) : quote;
            end = cellEnd(text, close);
            if (end == text.length() && !lastChunk) {
                rest = start;
                break;
            }
            if (quoted && (start < quote || end != close + 1)) {
                repaired.append(text, copied, start).append(text, quote, close).append(tail(text, close, end));
                copied = end;
            }
        }
        if (lastChunk) {
            rest = copied < text.length() && text.endsWith(CONTROL_Z) ? text.length() - 1 : text.length();
        }
        held = text.substring(rest);
        return repaired.append(text.substring(copied, rest)).toString();
    }

    private String tail(String text, int close, int end) {
        if (close == text.length()) {
            unclosed = true;
            return "\"";
        }
        String tail = text.substring(close + 1, end).replace("\"", "\"\"");
        return (isPadding(text, close + 1, end) ? tail : tail + STRAY) + '"';
    }

    /** The text's length if the quote is not closed. */
    private static int closingQuote(String text, int opening) {
        int quote = text.indexOf('"', opening + 1);
        while (quote >= 0 && quote + 1 < text.length() && text.charAt(quote + 1) == '"') {
            quote = text.indexOf('"', quote + 2);
        }
        return quote < 0 ? text.length() : quote;
    }

    private boolean isPadding(String text, int start, int end) {
        for (int index = start; index < end; index++) {
            if (text.charAt(index) > 0x7F) {
                return Padding.strip(decoder.apply(text.substring(start, end))).isEmpty();
            }
            if (!Padding.is(text.charAt(index))) {
                return false;
            }
        }
        return true;
    }

    private int cellStart(String text, int within) {
        int start = within;
        while (start > 0 && !endsCell(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private int cellEnd(String text, int within) {
        int end = within;
        while (end < text.length() && !endsCell(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private boolean endsCell(char character) {
        return character == separator || character == '\n' || character == '\r';
    }
}
