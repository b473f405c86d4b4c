package dev.exdate.documents.table.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.exdate.documents.table.grid.GridWriter;
import dev.exdate.documents.table.grid.TextGuard;
import dev.exdate.domain.book.TableWriter.Cells;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes commas, decimal points, ISO dates and line feeds, in UTF-8 with no byte-order mark. FastCSV spells each cell
 * that may need quotes. It cannot take a part of a row that is spelled already, so the cells are joined here.
 */
public final class CsvWriter implements GridWriter {
    private static final int CHUNK = 64 * 1024;
    private static final int MOST_PREPARED = 10_000;

    private final OutputStream out;
    private final StringWriter spelled = new StringWriter();
    private final de.siegmar.fastcsv.writer.CsvWriter csv = de.siegmar.fastcsv.writer.CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new OtherSeparators())
            // FastCSV quotes a first cell that starts with this character, by default a #.
            .commentCharacter(';')
            .bufferSize(0)
            .build(spelled);
    private final IdentityHashMap<Consumer<Cells>, byte[]> prepared = new IdentityHashMap<>();
    private byte[] bytes = new byte[2 * CHUNK];
    private int size;

    /** Quotes semicolons and tabs too, since some spreadsheets split cells there. */
    private static final class OtherSeparators implements QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int column, String text) {
            return text.chars().anyMatch(character -> character == ';' || character < ' ');
        }
    }

    public CsvWriter(OutputStream out, List<String> columns) {
        this.out = out;
        columns.forEach(this::text);
        endRow();
    }

    @Override
    public Cells text(@Nullable String value) {
        if (value == null || value.isEmpty()) {
            return plain("");
        }
        if (isPlain(value)) {
            return plain(value);
        }
        spelled.getBuffer().setLength(0);
        csv.writeRecord(TextGuard.guard(value));
        byte[] line = spelled.toString().getBytes(UTF_8);
        line[line.length - 1] = ',';
        return append(line);
    }

    @Override
    public Cells number(@Nullable BigDecimal value) {
        return plain(value == null ? "" : value.toPlainString());
    }

    @Override
    public Cells date(@Nullable LocalDate value) {
        return plain(value == null ? "" : value.toString());
    }

    @Override
    public Cells repeated(Consumer<Cells> cells) {
        byte[] known = prepared.get(cells);
        if (known != null) {
            return append(known);
        }
        int start = size;
        cells.accept(this);
        if (prepared.size() == MOST_PREPARED) {
            prepared.clear();
        }
        prepared.put(cells, Arrays.copyOfRange(bytes, start, size));
        return this;
    }

    @Override
    public void endRow() {
        bytes[size - 1] = '\n';
        if (size >= CHUNK) {
            send();
        }
    }

    @Override
    public void finish() {
        send();
        try {
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    // Letters, digits and a few signs after the first: neither a quote nor a guard can be needed.
    private static boolean isPlain(String text) {
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            boolean plain = (character >= 'A' && character <= 'Z')
                    || (character >= '0' && character <= '9')
                    || (character >= 'a' && character <= 'z')
                    || (index > 0 && (character == '-' || character == '.' || character == '_'));
            if (!plain) {
                return false;
            }
        }
        return true;
    }

    private Cells plain(String ascii) {
        makeRoom(ascii.length() + 1);
        int end = size;
        for (int index = 0; index < ascii.length(); index++) {
            bytes[end++] = (byte) ascii.charAt(index);
        }
        bytes[end] = ',';
        size = end + 1;
        return this;
    }

    private Cells append(byte[] cells) {
        makeRoom(cells.length);
        System.arraycopy(cells, 0, bytes, size, cells.length);
        size += cells.length;
        return this;
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }

    private void send() {
        try {
            out.write(bytes, 0, size);
            size = 0;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
