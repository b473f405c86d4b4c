package dev.exdate.domain.book;

import java.nio.file.Path;

/** The port through which book files are read, a row at a time. */
public interface BookFileReader {
    /**
     * Hands over each good row once, in order, and adds a fault with its line for each bad one.
     *
     * @throws dev.exdate.domain.refusal.Refusal if the file as a whole cannot be read, or is past a limit
     */
    void read(BookKind kind, Path file, FileOptions options, RowSink rows, RowFaults faults);

    /** Takes the rows of a file. */
    interface RowSink {
        void accept(long line, BookRow row);
    }
}
