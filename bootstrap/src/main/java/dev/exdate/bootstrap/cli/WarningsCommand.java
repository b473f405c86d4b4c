package dev.exdate.bootstrap.cli;

import dev.exdate.application.warning.Agenda;
import dev.exdate.application.warning.ListAgenda;
import dev.exdate.bootstrap.report.AgendaText;
import dev.exdate.bootstrap.service.Launch;
import dev.exdate.rest.json.ApiJson;
import dev.exdate.rest.json.WarningJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code exdate warnings}. */
@Command(
        description = "List what a person must attend to, and what would hold an action in the next five trading days.")
final class WarningsCommand extends DatabaseCommand {
    @Option(names = "--json", description = "Print the warnings as JSON, as the API has them.")
    boolean json;

    @Override
    int run() {
        Agenda agenda = Launch.bean(ListAgenda.class).complete(!json);
        Terminal.print(
                json
                        ? ApiJson.write(
                                agenda.items().stream().map(WarningJson::of).toList())
                        : AgendaText.of(agenda));
        sendAlerts();
        return agenda.items().isEmpty() ? Exit.DONE : Exit.NEEDS_A_PERSON;
    }
}
