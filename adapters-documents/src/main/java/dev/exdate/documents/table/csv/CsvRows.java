package dev.exdate.documents.table.csv;

import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import dev.exdate.documents.table.grid.CellType;
import dev.exdate.documents.table.grid.Grid;
import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;

/** Puts the cells that FastCSV finds straight into the caller's row. */
final class CsvRows extends CsvCallbackHandler<Row> implements Grid.Rows {
    private final QuoteRepair text;
    private final UnaryOperator<String> decoder;
    private final CloseableIterator<Row> records;
    private Row row = new Row();

    /** The decoder is only called for cells that are not plain ASCII. */
    CsvRows(QuoteRepair text, char separator, UnaryOperator<String> decoder) {
        this.decoder = decoder;
        this.text = text;
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .build(this, text)
                .iterator();
    }

    @Override
    public boolean next(Row target) throws IOException {
        row = target;
        try {
            if (!records.hasNext()) {
                return false;
            }
            records.next();
            return true;
        } catch (UncheckedIOException failure) {
            if (failure.getCause() instanceof QuoteRepair.EndlessCell) {
                throw row.cellTooLong();
            }
            throw failure;
        } catch (CsvParseException failure) {
            // FastCSV wraps whatever the row throws.
            throw failure.getCause() instanceof Refusal refusal ? refusal : failure;
        }
    }

    @Override
    public void close() throws IOException {
        records.close();
    }

    @Override
    protected void beginRecord(long line) {
        row.start(line);
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        int bits = 0;
        for (int index = offset; index < offset + length; index++) {
            bits |= buffer[index];
        }
        if (bits <= 0x7F) {
            row.add(length == 0 ? "" : new String(buffer, offset, length), CellType.TEXT);
            return;
        }
        boolean stray = quoted && buffer[offset + length - 1] == QuoteRepair.STRAY;
        if (stray) {
            row.end(Row.Ending.STRAY_QUOTE);
        }
        String cell = decoder.apply(new String(buffer, offset, stray ? length - 1 : length));
        row.add(cell, cell.indexOf(EightBitText.UNKNOWN) >= 0 ? CellType.GARBLED : CellType.TEXT);
    }

    @Override
    protected void setEmpty() {
        row.add("", CellType.TEXT);
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("Comments are switched off");
    }

    @Override
    protected Row buildRecord() {
        if (row.ending() != Row.Ending.STRAY_QUOTE || text.ending() == Row.Ending.OPEN_QUOTE) {
            row.end(text.ending());
        }
        return row;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return row.size();
    }
}
