package dev.exdate.bootstrap.cli;

import dev.exdate.application.action.IngestNotice;
import dev.exdate.application.plan.ReconcileAction;
import dev.exdate.bootstrap.report.ReconciliationText;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.rest.json.ApiJson;
import dev.exdate.rest.json.ReconciliationJson;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code exdate reconcile}. */
@Command(
        description =
                "Compare the exchange's published figures with Exdate's. Name files, an action or a day to compare only those.")
final class ReconcileCommand extends DatabaseCommand {
    @Parameters(
            paramLabel = "FILE",
            description = "Result messages or Final Notices. Each is stored, and its action is compared.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--action", paramLabel = "ID", description = "Only this action. Any files are stored with it.")
    @Nullable
    UUID action;

    @Option(names = "--date", paramLabel = "DATE", description = "Only the actions of this last cum day.")
    @Nullable
    LocalDate date;

    @Option(names = "--json", description = "Print one JSON line for each action, with every figure.")
    boolean json;

    @Mixin
    Actor actor = new Actor();

    @Override
    int run() throws IOException {
        Set<UUID> ids = new LinkedHashSet<>();
        Optional.ofNullable(action).ifPresent(ids::add);
        for (Path file : files) {
            Optional.ofNullable(Launch.bean(IngestNotice.class)
                            .ingest(InputFiles.notice(file, settings), InputFiles.name(file), actor.user, action)
                            .actionId())
                    .ifPresent(ids::add);
        }
        ReconcileAction reconciling = Launch.bean(ReconcileAction.class);
        List<ReconcileAction.Result> results = (action == null && files.isEmpty())
                ? reconciling.all(date)
                : ids.stream().map(reconciling::reconcile).toList();
        if (results.isEmpty()) {
            Terminal.say("No action has published figures yet. Ingest a result message or a Final Notice.");
        }
        results.forEach(result ->
                Terminal.print(json ? ApiJson.write(ReconciliationJson.of(result)) : ReconciliationText.of(result)));
        return results.stream()
                        .allMatch(result -> result.reconciliation().breaks().isEmpty())
                ? Exit.DONE
                : Exit.NEEDS_A_PERSON;
    }
}
