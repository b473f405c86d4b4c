package dev.exdate.bootstrap.cli;

import dev.exdate.domain.access.User;
import picocli.CommandLine.Option;

/** The name under which a command's work is recorded. */
final class Actor {
    @Option(
            names = "--user",
            paramLabel = "NAME",
            description =
                    "Who is acting, for the audit trail (default: batch). That person cannot approve what this call enters.")
    User user = new User("batch");
}
