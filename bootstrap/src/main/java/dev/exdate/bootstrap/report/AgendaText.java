package dev.exdate.bootstrap.report;

import dev.exdate.application.warning.Agenda;
import java.util.List;
import java.util.Locale;

/** The warnings and the coming actions, for a terminal. */
public final class AgendaText {
    private AgendaText() {}

    public static String of(Agenda agenda) {
        Text text = new Text();
        for (Agenda.Item item : agenda.items()) {
            text.line(item.reason() + "  " + item.title() + (item.date() == null ? "" : ", " + item.date())
                    + (item.action() == null ? "" : ", action " + item.action().id()));
            text.paragraph("Who   ", "An " + item.who().name().toLowerCase(Locale.ROOT));
            text.paragraph("What  ", item.message() + " (" + String.join(", ", item.codes()) + ")");
            text.line("");
        }
        text.line(
                agenda.items().isEmpty()
                        ? "Nothing needs a person."
                        : "Warnings: " + agenda.items().size() + ".");
        text.table(
                List.of("Booked after", "Action", "Venue", "Status", ">Positions"),
                agenda.coming().stream()
                        .map(coming -> List.of(
                                coming.dueDate().toString(),
                                coming.action().announcement().title(),
                                coming.action().announcement().venue().name(),
                                coming.action().status().name(),
                                Text.show(coming.positions())))
                        .toList(),
                agenda.coming().size());
        return text.toString();
    }
}
