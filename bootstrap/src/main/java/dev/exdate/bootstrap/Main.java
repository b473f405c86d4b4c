package dev.exdate.bootstrap;

import dev.exdate.bootstrap.cli.ExdateCommand;

import io.quarkus.runtime.annotations.QuarkusMain;

/** Parses the command line before anything else starts, so that a command which needs no database starts none. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... arguments) {
        System.exit(ExdateCommand.run(arguments));
    }
}
