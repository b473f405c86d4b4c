package dev.exdate.bootstrap.cli;

import dev.exdate.bootstrap.database.Database;
import dev.exdate.bootstrap.database.EmbeddedDatabase;
import dev.exdate.bootstrap.database.Folders;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.bootstrap.settings.RuntimeConfig;
import dev.exdate.bootstrap.settings.Settings;
import dev.exdate.persistence.schema.Migrations;
import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code exdate demo}. */
@Command(description = "Read, approve and book the sample notices in a temporary database, and print the report.")
final class DemoCommand implements Callable<Integer> {
    @Option(names = "--examples", paramLabel = "DIR", description = "Another folder laid out like examples/.")
    @Nullable
    Path examples;

    @Option(
            names = "--serve",
            description = "Leave the sample running, with work still waiting, and print its address and sign-ins.")
    boolean serve;

    @Option(names = "--port", paramLabel = "N", description = "The port for --serve (default: 8080).")
    @Nullable
    Integer port;

    @Override
    public Integer call() throws IOException {
        Settings given = Settings.ofEnvironment().checked();
        // The sample must not reach a real broker, inbox or identity provider, nor run by the clock.
        Settings settings = new Settings(name -> name.equals("EXDATE_SCHEDULE")
                ? Optional.of("off")
                : name.matches("EXDATE_(KAFKA|INBOX|OUTBOX|OIDC|MAIL|WEBHOOK).*")
                        ? Optional.empty()
                        : given.text(name));
        Demo demo = new Demo(
                examples != null
                        ? examples
                        : Path.of(settings.text("EXDATE_EXAMPLES").orElse("examples")));
        int listening = serve ? Serving.freePort(settings, port) : 0;
        Terminal.progress("Starting a database");
        Path scratch = Files.createTempDirectory(
                "exdate-demo-", PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx--x--x")));
        Database database = EmbeddedDatabase.open(scratch);
        RuntimeConfig config = new RuntimeConfig(settings, database);
        return Launch.run(
                database,
                serve ? config.serving(listening) : config,
                () -> {
                    Launch.bean(Migrations.class).migrate();
                    if (serve) {
                        demo.leaveWorkWaiting();
                        Terminal.print(demo.signIns(Serving.start(settings, listening)));
                        Quarkus.waitForExit();
                    } else {
                        demo.play();
                    }
                    return Exit.DONE;
                },
                () -> remove(scratch));
    }

    private static void remove(Path scratch) {
        try {
            Folders.delete(scratch);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
