package dev.exdate.bootstrap.cli;

import dev.exdate.application.endofday.FindRuns;
import dev.exdate.application.instruction.WriteInstructions;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code exdate instructions}. */
@Command(description = "Write the trades, cash and instruments that your back office must book for an action or a run.")
final class InstructionsCommand extends DatabaseCommand {
    @Option(names = "--action", paramLabel = "ID", description = "For this action.")
    @Nullable
    UUID action;

    @Option(names = "--run", paramLabel = "ID", description = "For all the actions of this run.")
    @Nullable
    UUID run;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the three files.")
    Path out;

    @Option(names = "--format", paramLabel = "csv|xlsx", description = "The format (default: csv).")
    FileFormat format = FileFormat.CSV;

    @Override
    void check() {
        if ((action == null) == (run == null)) {
            throw Refusal.invalid(
                    "REQUIRED",
                    null,
                    "Give either --action or --run. The report of exdate eod has the actions' ids, and its --json the run's.");
        }
    }

    @Override
    int run() throws IOException {
        WriteInstructions instructing = Launch.bean(WriteInstructions.class);
        List<Bookings.Entry> entries = action != null
                ? instructing.of(action)
                : instructing.of(Launch.bean(FindRuns.class).one(Objects.requireNonNull(run)));
        Files.createDirectories(out);
        for (WriteInstructions.Name name : WriteInstructions.Name.values()) {
            Path file = out.resolve(name.label() + "." + format.name().toLowerCase(Locale.ROOT));
            OutputFiles.write(file, stream -> instructing.write(entries, name, format, stream));
            Terminal.print(file.toString());
        }
        return Exit.DONE;
    }
}
