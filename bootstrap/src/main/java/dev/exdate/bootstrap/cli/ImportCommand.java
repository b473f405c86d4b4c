package dev.exdate.bootstrap.cli;

import dev.exdate.application.book.ImportBook;
import dev.exdate.application.statement.StatementRequest;
import dev.exdate.application.statement.TakeStatement;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.rest.json.ApiJson;
import dev.exdate.rest.json.ImportJson;
import dev.exdate.rest.json.StatementJson;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code exdate import}. */
@Command(description = "Import a statement or a book file, as CSV or xlsx. If one row is wrong, nothing is imported.")
final class ImportCommand extends DatabaseCommand {
    /** A statement, or one of the book's own files. */
    enum Kind {
        STATEMENT,
        CONTRACTS,
        POSITIONS,
        ORDERS,
        SETTLEMENTS,
        CLOSES,
        DIVIDENDS
    }

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "statement, contracts, positions, orders, settlements, closes or dividends.")
    Kind kind;

    @Parameters(index = "1", paramLabel = "FILE", description = "The file to import; - is standard input.")
    Path file;

    @Option(names = "--replace", description = "Treat the file as complete, and remove the rows that it does not have.")
    boolean replace;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description =
                    "The file's business date. It shows every adjustment effective on or before it, and no later one.")
    @Nullable
    LocalDate asOf;

    @Option(names = "--dry-run", description = "Check and count, and write nothing.")
    boolean dryRun;

    @Option(names = "--source", paramLabel = "NAME", description = "Whose statement it is, if you have several.")
    @Nullable
    String source;

    @Option(
            names = "--allow-empty",
            description = "Accept a statement that has no positions. That closes every position of its source.")
    boolean allowEmpty;

    @Mixin
    StatementFlags statement = new StatementFlags();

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
            Terminal.progress("Importing " + InputFiles.name(file));
            Object result = kind == Kind.STATEMENT ? take(regular.path()) : load(regular.path());
            deliverInstructions();
            Terminal.print(ApiJson.write(result));
            sendAlerts();
            return Exit.DONE;
        }
    }

    private StatementJson take(Path regular) throws IOException {
        Map<String, List<String>> values = statement.values();
        BiConsumer<String, @Nullable Object> put = (name, value) ->
                values.put(name, Stream.ofNullable(value).map(Object::toString).toList());
        put.accept("asOf", asOf);
        put.accept("source", source);
        put.accept("allowEmpty", allowEmpty);
        put.accept("dryRun", dryRun);
        put.accept("dateOrder", flags.dateOrder);
        put.accept("decimalMark", flags.decimalMark);
        put.accept("sheet", flags.sheet);
        return StatementJson.of(Launch.bean(TakeStatement.class)
                .take(
                        StatementRequest.of(name -> values.getOrDefault(name, List.of())),
                        regular,
                        InputFiles.name(file),
                        actor.user));
    }

    private ImportJson load(Path regular) throws IOException {
        if (source != null
                || allowEmpty
                || !statement.values().values().stream().allMatch(List::isEmpty)) {
            throw Refusal.invalid(
                    "UNKNOWN_FIELD",
                    null,
                    "Flags such as --source and --columns are for a statement. Leave them out, or use import statement.");
        }
        BookImporter.Request request = new BookImporter.Request(
                BookKind.valueOf(kind.name()),
                replace ? BookImporter.Mode.REPLACE : BookImporter.Mode.UPDATE,
                asOf,
                dryRun,
                flags.options());
        return ImportJson.of(
                request, Launch.bean(ImportBook.class).load(request, regular, InputFiles.name(file), actor.user));
    }
}
