package dev.exdate.bootstrap.cli;

import dev.exdate.application.book.ImportBook;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.rest.json.ApiJson;
import dev.exdate.rest.json.ImportJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code exdate import}. */
@Command(description = "Import a book file, CSV or xlsx: every row, or none.")
final class ImportCommand extends DatabaseCommand {
    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "contracts, positions, orders, settlements, closes or dividends.")
    BookKind kind;

    @Parameters(index = "1", paramLabel = "FILE", description = "- is standard input.")
    Path file;

    @Option(names = "--replace", description = "The file is the whole snapshot: remove the rows that it lacks.")
    boolean replace;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The file shows every adjustment effective on or before this date, and no later one.")
    @Nullable
    LocalDate asOf;

    @Option(names = "--dry-run", description = "Check and count, and write nothing.")
    boolean dryRun;

    @Option(names = "--date-order", paramLabel = "DMY|MDY", description = "How to read 03/04/2016.")
    FileOptions.@Nullable DateOrder dateOrder;

    @Option(names = "--decimal-mark", paramLabel = "POINT|COMMA", description = "How to read 1,000.")
    FileOptions.@Nullable DecimalMark decimalMark;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The worksheet to read.")
    @Nullable
    String sheet;

    @Mixin
    Actor actor = new Actor();

    @Override
    void check() {
        InputFiles.check(file);
    }

    @Override
    int run() throws IOException {
        if (Files.isRegularFile(file)) {
            return load(file);
        }
        // A pipe can be read only once, and a file may need two passes.
        Path spool = Files.createTempFile("exdate-", ".import");
        try (InputStream in = InputFiles.open(file);
                OutputStream out = Files.newOutputStream(spool)) {
            IOUtils.copyLarge(in, out, 0, settings.fileLimits().bytes() + 1);
            return load(spool);
        } finally {
            Files.delete(spool);
        }
    }

    private int load(Path regular) {
        BookImporter.Request request = new BookImporter.Request(
                kind,
                replace ? BookImporter.Mode.REPLACE : BookImporter.Mode.UPDATE,
                asOf,
                dryRun,
                new FileOptions(dateOrder, decimalMark, sheet));
        Terminal.progress("Importing " + kind.label());
        BookImporter.Counts counts = Launch.bean(ImportBook.class).load(request, regular, actor.user);
        Terminal.progress("");
        Terminal.print(ApiJson.write(ImportJson.of(request, counts)));
        return Exit.DONE;
    }
}
