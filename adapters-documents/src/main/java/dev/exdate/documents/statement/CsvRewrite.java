package dev.exdate.documents.statement;

import dev.exdate.documents.table.csv.CsvFile;
import dev.exdate.documents.table.csv.EightBitText;
import dev.exdate.documents.table.grid.CellType;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Copies a CSV file to the byte, but for some cells. A CSV library cannot: it keeps neither a cell's quotes and padding
 * nor a line's own ending.
 */
final class CsvRewrite {
    private static final int BUFFER = 1 << 16;

    private final char separator;
    private final Charset charset;
    private final LinesToRewrite toRewrite;
    private final IntFunction<@Nullable AdjustedRow> adjustedRows;
    private String record = "";
    private final CharArrayWriter pending = new CharArrayWriter();
    private final CharArrayWriter lines = new CharArrayWriter();

    private final char[] buffer = new char[BUFFER];
    private int position;
    private int limit;
    private int[] ends = new int[64];
    private int cellCount;
    private String lineEnd = "\n";

    CsvRewrite(CsvFile file, LinesToRewrite toRewrite, IntFunction<@Nullable AdjustedRow> adjustedRows) {
        this.separator = file.separator();
        this.charset = file.verbatim();
        this.toRewrite = toRewrite;
        this.adjustedRows = adjustedRows;
    }

    void copy(Path file, OutputStream bytes) throws IOException {
        Writer out = new OutputStreamWriter(bytes, charset);
        LongToIntFunction contracts = toRewrite.replay();
        try (Reader in = new InputStreamReader(Files.newInputStream(file), charset)) {
            copyByteOrderMark(in);
            for (long line = 1; fill(in); line++) {
                int contract = contracts.applyAsInt(line);
                AdjustedRow adjusted = contract < 0 ? null : adjustedRows.apply(contract);
                boolean formula = toRewrite.formulas.get((int) line);
                if (adjusted == null && !formula) {
                    readLine(in, pending);
                } else {
                    lines.reset();
                    readLine(in, lines);
                    while (!split(lines.toCharArray()) && fill(in)) {
                        readLine(in, lines);
                        line++;
                    }
                    record = lines.toString();
                    write(
                            adjusted == null ? List.of(Map.of()) : adjusted.rows(this::decoded, index -> CellType.TEXT),
                            formula);
                }
                if (pending.size() >= BUFFER) {
                    send(out);
                }
            }
        }
        send(out);
        out.flush();
    }

    private void copyByteOrderMark(Reader in) throws IOException {
        String start = fill(in) ? new String(buffer, 0, Math.min(limit, 3)) : "";
        position = start.equals("\357\273\277") ? 3 : start.startsWith("\uFEFF") ? 1 : 0;
        pending.write(buffer, 0, position);
    }

    private void write(List<Map<Integer, String>> rows, boolean formula) {
        String ending = record.substring(ends[cellCount - 1]);
        lineEnd = ending.isEmpty() ? lineEnd : ending;
        for (int part = 0; part < rows.size(); part++) {
            int copied = 0;
            for (int index = 0; index < cellCount; index++) {
                String text = encoded(index, rows.get(part).get(index));
                text = text == null && formula && LinesToRewrite.isFormula(cell(index)) ? "'" + cell(index) : text;
                if (text != null) {
                    pending.write(record, copied, start(index) - copied);
                    pending.append(replaced(index, text));
                    copied = ends[index];
                }
            }
            pending.write(record, copied, ends[cellCount - 1] - copied);
            pending.append(part < rows.size() - 1 ? lineEnd : ending);
        }
    }

    private String replaced(int index, String text) {
        String raw = record.substring(start(index), ends[index]);
        if (raw.strip().startsWith("\"") || text.indexOf(separator) >= 0) {
            return '"' + text.replace("\"", "\"\"") + '"';
        }
        String old = cell(index);
        return old.isEmpty() || old.length() == raw.length() ? text : raw.replace(old, text);
    }

    private String cell(int index) {
        String raw =
                index < cellCount ? record.substring(start(index), ends[index]).strip() : "";
        boolean quoted = raw.length() > 1 && raw.startsWith("\"") && raw.endsWith("\"");
        String text = quoted
                ? raw.substring(1, raw.length() - 1).replace("\"\"", "\"").strip()
                : raw;
        // A space that does not break is one byte or two, as the file has it.
        return text.isEmpty() || (text.charAt(0) < 0x80 && text.charAt(text.length() - 1) < 0x80)
                ? text
                : text.replaceAll("^(?:\\xC2?\\xA0| )+|(?:\\xC2?\\xA0| )+$", "");
    }

    /** The cell as it was read. An eight-bit file is copied byte by byte, in which a typographic minus is three letters. */
    private String decoded(int index) {
        String cell = cell(index);
        return isText(cell) ? cell : new String(cell.getBytes(charset), charsetOf(cell));
    }

    private @Nullable String encoded(int index, @Nullable String text) {
        return text == null || isText(text) ? text : new String(text.getBytes(charsetOf(cell(index))), charset);
    }

    /** Whether the cell's characters stand for themselves, and not for bytes. */
    private boolean isText(String cell) {
        for (int index = 0; index < cell.length(); index++) {
            if (cell.charAt(index) > 0x7F) {
                return !charset.equals(StandardCharsets.ISO_8859_1);
            }
        }
        return true;
    }

    private Charset charsetOf(String cell) {
        return EightBitText.charsetOf(cell.getBytes(charset));
    }

    private int start(int index) {
        return index == 0 ? 0 : ends[index - 1] + 1;
    }

    /** Finds where the record's cells end; false if a quote is still open. */
    private boolean split(char[] text) {
        cellCount = 0;
        boolean quoted = false;
        boolean mayQuote = true;
        int index = 0;
        for (; index < text.length; index++) {
            char character = text[index];
            if (character == '"' && (quoted || mayQuote)) {
                quoted = !quoted;
            } else if (!quoted && (character == '\n' || character == '\r')) {
                break;
            } else if (!quoted && character == separator) {
                endCell(index);
                mayQuote = true;
            } else if (!quoted && character > ' ' && character < 0x80) {
                mayQuote = false;
            }
        }
        endCell(index);
        return !quoted;
    }

    private void endCell(int index) {
        if (cellCount == ends.length) {
            ends = Arrays.copyOf(ends, 2 * cellCount);
        }
        ends[cellCount++] = index;
    }

    /** Appends one line with its ending. */
    private void readLine(Reader in, CharArrayWriter to) throws IOException {
        while (fill(in)) {
            int end = position;
            while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
                end++;
            }
            int next = Math.min(end + 1, limit);
            to.write(buffer, position, next - position);
            position = next;
            if (end < limit) {
                if (buffer[end] == '\r' && fill(in) && buffer[position] == '\n') {
                    to.append(buffer[position++]);
                }
                return;
            }
        }
    }

    private boolean fill(Reader in) throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit;
    }

    private void send(Writer out) throws IOException {
        pending.writeTo(out);
        pending.reset();
    }
}
