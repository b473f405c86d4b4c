package dev.exdate.documents.table.grid;

import dev.exdate.domain.book.FileOptions;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** A CSV file or a worksheet, which can be read from the top as often as needed. */
public interface Grid {
    Rows open() throws IOException;

    /** The decimal mark that goes with the file's separator, if one does. */
    Optional<FileOptions.DecimalMark> usualDecimalMark();

    /** Whether serial dates count from 1904, as in workbooks from old Macs, and not from 1900. */
    default boolean countsFrom1904() {
        return false;
    }

    /** One reading of a grid. */
    interface Rows extends Closeable {
        /** Fills the row with the next one; false at the end. */
        boolean next(Row row) throws IOException;
    }
}
