package dev.exdate.bootstrap.cli;

import dev.exdate.application.book.ExportBook;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.FileFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code exdate export}. */
@Command(description = "Export a book file, to standard output unless a file is named.")
final class ExportCommand extends DatabaseCommand {
    @Parameters(paramLabel = "KIND", description = "contracts, positions, orders, settlements, closes or dividends.")
    BookKind kind;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write here; a name in .xlsx sets the format.")
    @Nullable
    Path output;

    @Option(names = "--format", paramLabel = "csv|xlsx", description = "The format (default: csv).")
    @Nullable
    FileFormat format;

    @Option(names = "--as-of", paramLabel = "DATE", description = "Contracts or positions as they stood on this date.")
    @Nullable
    LocalDate asOf;

    @Override
    int run() throws IOException {
        ExportBook.Request request =
                new ExportBook.Request(kind, format != null ? format : OutputFiles.formatOf(output), asOf);
        ExportBook exporting = Launch.bean(ExportBook.class);
        if (output != null) {
            Terminal.progress("Exporting " + kind.label());
            OutputFiles.write(output, out -> exporting.write(request, out));
            Terminal.progress("");
        } else {
            OutputStream out = Terminal.out();
            exporting.write(request, out);
            out.flush();
        }
        return Exit.DONE;
    }
}
