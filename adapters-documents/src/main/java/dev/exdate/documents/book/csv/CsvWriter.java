package dev.exdate.documents.book.csv;

import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.exdate.documents.book.grid.GridWriter;
import dev.exdate.documents.book.grid.TextGuard;
import dev.exdate.domain.book.TableWriter.Cells;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes commas, decimal points, ISO dates and line feeds, in UTF-8 with no byte-order mark. */
public final class CsvWriter implements GridWriter {
    private static final int CHUNK = 32 * 1024;

    private final de.siegmar.fastcsv.writer.CsvWriter csv;
    private final List<String> cells = new ArrayList<>();

    /** Quotes semicolons and tabs too, since some spreadsheets part cells there. */
    private static final class OtherSeparators implements QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int column, String text) {
            for (int index = 0; index < text.length(); index++) {
                if (text.charAt(index) == ';' || text.charAt(index) < ' ') {
                    return true;
                }
            }
            return false;
        }
    }

    public CsvWriter(OutputStream out, List<String> columns) {
        csv = de.siegmar.fastcsv.writer.CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(new OtherSeparators())
                // FastCSV quotes a first cell that starts with this character, by default a #.
                .commentCharacter(';')
                .bufferSize(CHUNK)
                .build(out);
        columns.forEach(this::text);
        endRow();
    }

    @Override
    public Cells text(@Nullable String value) {
        return cell(value == null ? "" : TextGuard.guard(value));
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
        csv.writeRecord(cells);
        cells.clear();
    }

    @Override
    public void finish() {
        try {
            csv.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Cells cell(String text) {
        cells.add(text);
        return this;
    }
}
