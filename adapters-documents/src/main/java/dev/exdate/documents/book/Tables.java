package dev.exdate.documents.book;

import dev.exdate.documents.table.csv.CsvWriter;
import dev.exdate.documents.table.grid.GridWriter;
import dev.exdate.documents.table.xlsx.Workbook;
import dev.exdate.documents.table.xlsx.XlsxWriter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.book.TableWriter;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;

/** Writes exports and reports as CSV or xlsx, a row at a time. It keeps no state, so threads may share one. */
public final class Tables implements TableWriter {
    @Override
    public void writeBook(BookKind kind, FileFormat format, OutputStream out, Consumer<Consumer<BookRow>> source) {
        writeBook(kind, format, false, out, source);
    }

    @Override
    public void writeBook(
            BookKind kind, FileFormat format, boolean withTicks, OutputStream out, Consumer<Consumer<BookRow>> source) {
        writeTable(
                kind.label(),
                Layout.of(kind).labels(withTicks),
                format,
                out,
                cells -> source.accept(new RowPrinter(kind, withTicks, cells)::print));
    }

    @Override
    public void writeTable(
            String title, List<String> columns, FileFormat format, OutputStream out, Consumer<Cells> source) {
        GridWriter writer = switch (format) {
            case CSV -> new CsvWriter(out, columns);
            case XLSX -> new XlsxWriter(out, title, columns, Workbook.SHEET_ROWS);
        };
        source.accept(writer);
        writer.finish();
    }
}
