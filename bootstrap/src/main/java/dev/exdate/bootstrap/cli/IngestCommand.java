package dev.exdate.bootstrap.cli;

import dev.exdate.application.action.IngestNotice;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.rest.json.ApiJson;
import dev.exdate.rest.json.Problem;
import dev.exdate.rest.json.ReceiptJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code exdate ingest}. */
@Command(description = "Store notices, result messages or MT564s with their actions, and print one JSON line for each.")
final class IngestCommand extends DatabaseCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "PDF, HTML, text or MT564; - is standard input.")
    List<Path> files;

    @Option(
            names = "--action",
            paramLabel = "ID",
            description = "Store them with this action, for a message that does not say which event it is about.")
    @Nullable
    UUID action;

    @Mixin
    Actor actor = new Actor();

    @Override
    int run() throws IOException {
        int exit = Exit.DONE;
        for (Path file : files) {
            try {
                Terminal.print(ApiJson.write(ReceiptJson.of(Launch.bean(IngestNotice.class)
                        .ingest(InputFiles.notice(file, settings), InputFiles.name(file), actor.user, action))));
            } catch (Refusal refusal) {
                Terminal.print(ApiJson.write(Problem.of(refusal)));
                exit = Exit.REFUSED;
            }
        }
        return exit;
    }
}
