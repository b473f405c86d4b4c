package dev.exdate.documents.table.grid;

import dev.exdate.domain.book.TableWriter;

/** Writes one table. Failures of the stream arrive as {@link java.io.UncheckedIOException}. */
public interface GridWriter extends TableWriter.Cells {
    /** Completes the file and flushes the stream, which stays open. A table that failed half-way is not completed. */
    void finish();
}
