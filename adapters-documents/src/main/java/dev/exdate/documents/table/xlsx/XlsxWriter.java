package dev.exdate.documents.table.xlsx;

import dev.exdate.documents.table.grid.GridWriter;
import dev.exdate.domain.book.TableWriter.Cells;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a table as a workbook. A full sheet goes on in the next. */
public final class XlsxWriter implements GridWriter {
    private static final int CHUNK = 64 * 1024;
    /** Excel allows 31 characters, and a continuation needs some. */
    private static final int LONGEST_TITLE = 20;

    private final OutputStream out;
    private final org.dhatim.fastexcel.Workbook workbook;
    private final String title;
    private final List<String> columns;
    private final int rowsPerSheet;
    private SheetWriter sheet;
    private int sheets;
    private int rowsWritten;
    private int column;

    /** The rows of a sheet include its header. */
    public XlsxWriter(OutputStream out, String title, List<String> columns, int rowsPerSheet) {
        this.out = new BufferedOutputStream(out, CHUNK);
        workbook = SheetWriter.workbook(this.out);
        String name = title.replaceAll("[^\\p{L}\\p{N}._-]+", " ").strip();
        this.title = name.isEmpty()
                ? "table"
                : name.substring(0, Math.min(name.length(), LONGEST_TITLE)).strip();
        this.columns = List.copyOf(columns);
        this.rowsPerSheet = rowsPerSheet;
        sheet = startSheet();
    }

    @Override
    public Cells text(@Nullable String value) {
        return value == null || value.isEmpty() ? skip() : text(value, Formats.ofText(value));
    }

    /** A number with more digits than a spreadsheet keeps is written as text, with all of them. */
    @Override
    public Cells number(@Nullable BigDecimal value) {
        if (value == null) {
            return skip();
        }
        BigDecimal plain = value.scale() < 0 ? value.setScale(0) : value;
        return Formats.fits(plain) ? number(plain, Formats.fixed(plain)) : text(plain.toPlainString(), Formats.TEXT);
    }

    @Override
    public Cells date(@Nullable LocalDate value) {
        if (value == null) {
            return skip();
        }
        if (!Formats.fits(value)) {
            return text(value.toString());
        }
        return number(BigDecimal.valueOf(ChronoUnit.DAYS.between(Formats.SERIAL_ZERO, value)), Formats.DATE);
    }

    @Override
    public void endRow() {
        makeRoom();
        try {
            sheet.endRow();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        column = 0;
        rowsWritten++;
    }

    @Override
    public void finish() {
        try {
            sheet.finish();
            workbook.finish();
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Cells text(String value, String format) {
        makeRoom();
        sheet.text(rowsWritten, column++, value, format);
        return this;
    }

    private Cells number(BigDecimal value, String format) {
        makeRoom();
        sheet.number(rowsWritten, column++, value, format);
        return this;
    }

    private Cells skip() {
        column++;
        return this;
    }

    private void makeRoom() {
        if (rowsWritten == rowsPerSheet) {
            try {
                sheet.finish();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            sheet = startSheet();
        }
    }

    private SheetWriter startSheet() {
        sheets++;
        Worksheet next = workbook.newWorksheet(sheets == 1 ? title : Workbook.continuation(title, sheets));
        next.freezePane(0, 1);
        SheetWriter writer = new SheetWriter(next);
        for (int index = 0; index < columns.size(); index++) {
            writer.text(0, index, columns.get(index), Formats.TEXT);
            next.style(0, index).bold().set();
        }
        rowsWritten = 1;
        return writer;
    }
}
