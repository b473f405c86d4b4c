package dev.exdate.bootstrap.cli;

import dev.exdate.bootstrap.database.Database;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.persistence.schema.Backups;
import dev.exdate.persistence.schema.Migrations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code exdate backup}. */
@Command(description = "Back up the whole database to one file. The service may keep running meanwhile.")
final class BackupCommand extends DatabaseCommand {
    @Parameters(paramLabel = "FILE", description = "The zip file to write; only its owner may read it.")
    Path file;

    // A backup is the way out of a database that is set up wrongly.
    @Override
    void check(Database external) {}

    @Override
    void prepare() {
        Launch.bean(Migrations.class).migrateIfNew();
    }

    @Override
    int run() throws IOException {
        Terminal.progress("Writing the backup");
        AtomicLong rows = new AtomicLong();
        OutputFiles.writeForOwner(
                file, out -> rows.set(Launch.bean(Backups.class).write(out)));
        Terminal.progress("");
        Terminal.print("Wrote " + rows + " rows to " + file);
        return Exit.DONE;
    }
}
