package dev.exdate.bootstrap.cli;

import dev.exdate.application.book.ImportBook;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.rest.json.ApiJson;
import dev.exdate.rest.json.ImportJson;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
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

    @Mixin
    FileFlags flags = new FileFlags();

    @Mixin
    Actor actor = new Actor();

    @Override
    void check() {
        InputFiles.check(file);
    }

    @Override
    int run() throws IOException {
        try (InputFiles.Regular regular = InputFiles.regular(file, settings)) {
            return load(regular.path());
        }
    }

    private int load(Path regular) {
        BookImporter.Request request = new BookImporter.Request(
                kind, replace ? BookImporter.Mode.REPLACE : BookImporter.Mode.UPDATE, asOf, dryRun, flags.options());
        Terminal.progress("Importing " + kind.label());
        BookImporter.Counts counts = Launch.bean(ImportBook.class).load(request, regular, actor.user);
        Terminal.progress("");
        Terminal.print(ApiJson.write(ImportJson.of(request, counts)));
        return Exit.DONE;
    }
}
