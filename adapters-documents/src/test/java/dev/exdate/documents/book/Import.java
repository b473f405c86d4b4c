package dev.exdate.documents.book;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.exdate.documents.table.FileLimits;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What reading one file gives. */
record Import(List<Long> lines, List<BookRow> rows, List<Fault> faults) {
    static Import of(BookKind kind, String text) {
        return of(kind, text, FileOptions.NONE);
    }

    static Import of(BookKind kind, String text, FileOptions options) {
        return of(kind, text.getBytes(UTF_8), options, FileLimits.DEFAULT);
    }

    static Import of(BookKind kind, byte[] bytes) {
        return of(kind, bytes, FileOptions.NONE, FileLimits.DEFAULT);
    }

    static Import of(BookKind kind, byte[] bytes, FileOptions options, FileLimits limits) {
        try {
            Path file = Files.createTempFile("book", ".dat");
            try {
                return of(kind, Files.write(file, bytes), options, limits);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Import of(BookKind kind, Path file, FileOptions options, FileLimits limits) {
        List<Long> lines = new ArrayList<>();
        List<BookRow> rows = new ArrayList<>();
        RowFaults faults = new RowFaults();
        new BookFiles(limits)
                .read(
                        kind,
                        file,
                        options,
                        (line, row) -> {
                            lines.add(line);
                            rows.add(row);
                        },
                        faults);
        return new Import(lines, rows, faults.list());
    }

    static Refusal refusal(Runnable reading) {
        Refusal refusal = catchThrowableOfType(Refusal.class, reading::run);
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal;
    }

    /** The rows of a file that must have no fault. */
    List<BookRow> clean() {
        assertThat(faults).isEmpty();
        return rows;
    }

    /** Each fault as {@code 3 long NOT_WHOLE}. */
    List<String> places() {
        return faults.stream()
                .map(fault -> fault.line() + " " + fault.field() + " " + fault.code())
                .toList();
    }
}
