package dev.exdate.bootstrap.cli;

import dev.exdate.application.endofday.FindRuns;
import dev.exdate.application.instruction.WriteInstructions;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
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
        refuseToOverwrite();
        Files.createDirectories(out);
        for (WriteInstructions.Name name : WriteInstructions.Name.values()) {
            Path file = file(name);
            OutputFiles.write(file, stream -> instructing.write(entries, name, format, stream));
            Terminal.print(file.toString());
        }
        return Exit.DONE;
    }

    private Path file(WriteInstructions.Name name) {
        return out.resolve(name.label() + "." + format.name().toLowerCase(Locale.ROOT));
    }

    private void refuseToOverwrite() throws IOException {
        if (OutputFolder.isOfAdjust(out)) {
            throw Refusal.conflict(
                    "FILE_NOT_WRITTEN", out + " holds the result of exdate adjust. Name another folder with --out.");
        }
        for (WriteInstructions.Name name : WriteInstructions.Name.values()) {
            if (Files.isRegularFile(file(name)) && !isInstructions(file(name))) {
                throw Refusal.conflict(
                        "FILE_NOT_WRITTEN",
                        file(name)
                                + " exists, and Exdate did not write it. Move it, or name another folder with --out.");
            }
        }
    }

    // A workbook names the program that saved it last.
    private boolean isInstructions(Path file) throws IOException {
        if (format == FileFormat.CSV) {
            return start(Files.newInputStream(file)).matches("(?s)\\W*(instruction_id,action|action,change),.*");
        }
        try (ZipFile workbook = new ZipFile(file.toFile())) {
            ZipEntry properties = workbook.getEntry("docProps/app.xml");
            return properties != null
                    && start(workbook.getInputStream(properties)).contains(">Exdate<");
        } catch (ZipException noWorkbook) {
            return false;
        }
    }

    private static String start(InputStream opened) throws IOException {
        try (InputStream in = opened) {
            return new String(in.readNBytes(1000), StandardCharsets.UTF_8);
        }
    }
}
