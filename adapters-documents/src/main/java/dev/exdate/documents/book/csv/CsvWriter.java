package dev.exdate.documents.book.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.documents.book.grid.GridWriter;
import dev.exdate.documents.book.grid.TextGuard;
import dev.exdate.domain.book.TableWriter.Cells;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes commas, decimal points, ISO dates and line feeds, in UTF-8 with no byte-order mark. */
public final class CsvWriter implements GridWriter {
    private static final int CHUNK = 32 * 1024;
    private static final int REMEMBERED = 32;

    private final OutputStream out;
    private final StringBuilder pending = new StringBuilder();
    // Most text repeats the row above, and is then not examined again.
    private final @Nullable Written[] above = new Written[REMEMBERED];
    private int column;

    private record Written(String value, String cell) {}

    public CsvWriter(OutputStream out, List<String> columns) {
        this.out = out;
        columns.forEach(this::text);
        endRow();
    }

    @Override
    public Cells text(@Nullable String value) {
        if (value == null) {
            return cell("");
        }
        Written written = above[column % REMEMBERED];
        if (written == null || !written.value().equals(value)) {
            String text = TextGuard.guard(value);
            written = new Written(value, needsQuotes(text) ? '"' + text.replace("\"", "\"\"") + '"' : text);
            above[column % REMEMBERED] = written;
        }
        return cell(written.cell());
    }

    @Override
    public Cells number(@Nullable BigDecimal value) {
        return cell(value == null ? "" : value.toPlainString());
    }

    @Override
    public Cells date(@Nullable LocalDate value) {
        return cell(value == null ? "" : value.toString());
    }

    @Override
    public void endRow() {
        pending.append('\n');
        column = 0;
        if (pending.length() >= CHUNK) {
            send();
        }
    }

    @Override
    public void finish() {
        send();
    }

    private Cells cell(String text) {
        if (column > 0) {
            pending.append(',');
        }
        pending.append(text);
        column++;
        return this;
    }

    private void send() {
        try {
            out.write(pending.toString().getBytes(UTF_8));
            out.flush();
            pending.setLength(0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    // Semicolons and tabs too, since some spreadsheets part cells there.
    private static boolean needsQuotes(String text) {
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character == ',' || character == '"' || character == ';' || character < ' ') {
                return true;
            }
        }
        return false;
    }
}
