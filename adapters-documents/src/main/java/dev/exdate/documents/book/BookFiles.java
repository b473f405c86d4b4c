package dev.exdate.documents.book;

import dev.exdate.documents.table.FileLimits;
import dev.exdate.documents.table.TableFile;
import dev.exdate.documents.table.csv.CsvFile;
import dev.exdate.documents.table.xlsx.Sheet;
import dev.exdate.documents.table.xlsx.Workbook;
import dev.exdate.domain.book.BookFileReader;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.book.RowFaults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Reads book files, as CSV or xlsx, in a bounded heap. It keeps no state, so threads may share one. */
public final class BookFiles implements BookFileReader {

    private final FileLimits limits;

    public BookFiles(FileLimits limits) {
        this.limits = limits;
    }

    @Override
    public void read(BookKind kind, Path file, FileOptions options, RowSink rows, RowFaults faults) {
        Layout layout = Layout.of(kind);
        GridReader reader = new GridReader(layout, options, rows, faults);
        try {
            if (TableFile.formatOf(file, limits) == FileFormat.CSV) {
                reader.read(new CsvFile(file, heading -> layout.column(heading).isPresent()), 0);
            } else {
                readWorkbook(file, reader);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void readWorkbook(Path file, GridReader reader) throws IOException {
        try (Workbook workbook = Workbook.open(file, limits.expandedBytes())) {
            long linesBefore = 0;
            for (Sheet sheet : new SheetChoice(reader.layout(), workbook.sheets())
                    .choose(reader.options().sheet())) {
                reader.read(sheet, linesBefore);
                linesBefore += Workbook.SHEET_ROWS;
            }
        }
    }
}
