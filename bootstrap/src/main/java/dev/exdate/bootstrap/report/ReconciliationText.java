package dev.exdate.bootstrap.report;

import dev.exdate.application.plan.ReconcileAction;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.reconciliation.Reconciliation;
import java.util.List;

/** A reconciliation's counts, and its breaks and matches. */
public final class ReconciliationText {
    private static final int SHOWN_MATCHES = 12;

    private ReconciliationText() {}

    public static String of(ReconcileAction.Result result) {
        Reconciliation found = result.reconciliation();
        Announcement event = result.action().announcement();
        Text text = new Text();
        text.line("RECONCILIATION  " + event.title() + ", " + event.venue() + ", against the "
                + (result.action().isBooked() ? "booked" : "planned") + " figures");
        text.paragraph("Action  ", result.action().id().toString());
        if (!result.published()) {
            text.paragraph("Note    ", "The exchange has published no figure for it yet.");
            return text + "\n";
        }
        long breaks = found.count(Reconciliation.Verdict.BREAK);
        long matches = found.count(Reconciliation.Verdict.MATCH);
        text.paragraph(
                "Figures ",
                matches + " match, " + breaks + " break, " + found.count(Reconciliation.Verdict.ONLY_PUBLISHED)
                        + " only published, " + found.count(Reconciliation.Verdict.ONLY_OURS) + " only ours");
        found.explanations().forEach(explanation -> text.paragraph("Why     ", explanation));
        text.table(
                List.of("Verdict", "Figure", "Of", ">Published", ">Ours"),
                found.lines().stream()
                        .limit(breaks + SHOWN_MATCHES)
                        .map(Reconciliation.Line::shown)
                        .map(line -> List.of(
                                line.verdict().name().replace('_', ' '),
                                line.figure(),
                                line.subject(),
                                Text.show(line.published()),
                                Text.show(line.ours())))
                        .toList(),
                found.lines().size());
        return text + "\n";
    }
}
