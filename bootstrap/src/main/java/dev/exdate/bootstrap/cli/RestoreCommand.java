package dev.exdate.bootstrap.cli;

import dev.exdate.bootstrap.service.Launch;
import dev.exdate.persistence.schema.Backups;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code exdate restore}. */
@Command(description = "Fill an empty database from a backup of this or any earlier version.")
final class RestoreCommand extends DatabaseCommand {
    @Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
    Path file;

    @Override
    void check() {
        InputFiles.check(file);
    }

    // The backup decides which schema comes first.
    @Override
    void prepare() {}

    @Override
    int run() throws IOException {
        Terminal.progress("Restoring");
        long rows = Launch.bean(Backups.class).restore(file);
        Terminal.progress("");
        Terminal.print("Restored " + rows + " rows from " + file);
        return Exit.DONE;
    }
}
