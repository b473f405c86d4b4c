package dev.exdate.bootstrap;

import dev.exdate.bootstrap.cli.ExdateCommand;
import dev.exdate.bootstrap.settings.Settings;
import io.quarkus.runtime.annotations.QuarkusMain;

/** Parses the command line before anything else starts, so that a command which needs no database starts none. */
@QuarkusMain
public final class Main {
    Main() {}

    public static void main(String... arguments) {
        // Where a platform cannot pass arguments, EXDATE_COMMAND stands in for them.
        String[] call = arguments.length > 0
                ? arguments
                : Settings.ofEnvironment()
                        .text("EXDATE_COMMAND")
                        .map(words -> words.strip().split(" +", -1))
                        .orElse(arguments);
        System.exit(ExdateCommand.run(call));
    }
}
