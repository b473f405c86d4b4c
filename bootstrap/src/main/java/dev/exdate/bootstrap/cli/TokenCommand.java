package dev.exdate.bootstrap.cli;

import static java.util.Objects.requireNonNull;

import dev.exdate.application.access.Tokens;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.domain.access.Role;
import dev.exdate.domain.access.User;
import dev.exdate.rest.json.ApiJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code exdate token}. */
@Command(description = "Issue, list or revoke API tokens. A new token is shown only this once.")
final class TokenCommand extends DatabaseCommand {
    @CommandLine.ArgGroup(multiplicity = "1")
    Choice choice = new Choice();

    /** One of the three things to do. */
    static final class Choice {
        @CommandLine.ArgGroup(exclusive = false)
        @Nullable
        Issue issue;

        @Option(names = "--list", description = "Print each token's id, user and roles, one JSON line each.")
        boolean list;

        @Option(names = "--revoke", paramLabel = "ID", description = "Revoke the token with this id.")
        @Nullable
        UUID revoke;
    }

    /** A new token's holder and roles. */
    static final class Issue {
        @Option(names = "--user", paramLabel = "NAME", required = true, description = "Whose token it is.")
        @Nullable
        User user;

        @Option(
                names = "--role",
                paramLabel = "ROLE",
                required = true,
                arity = "1..*",
                split = ",",
                description = "viewer, operator, approver or admin; may repeat.")
        List<Role> roles = new ArrayList<>();
    }

    @Override
    int run() {
        Tokens tokens = Launch.bean(Tokens.class);
        User by = new User("system:" + System.getProperty("user.name"));
        if (choice.issue != null) {
            Terminal.print(tokens.issue(requireNonNull(choice.issue.user), Set.copyOf(choice.issue.roles), by));
        } else if (choice.revoke != null) {
            tokens.revoke(choice.revoke, by);
        } else {
            tokens.all().forEach(token -> Terminal.print(ApiJson.write(token)));
        }
        return Exit.DONE;
    }
}
