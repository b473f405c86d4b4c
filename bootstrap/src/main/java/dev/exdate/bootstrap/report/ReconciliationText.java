package dev.exdate.bootstrap.report;

import dev.exdate.application.plan.ReconcileAction;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.reconciliation.Reconciliation;
import java.util.List;
import java.util.Locale;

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
                "Matches: " + matches + ". Differences (breaks): " + breaks + ". Only from the exchange: "
                        + found.count(Reconciliation.Verdict.ONLY_PUBLISHED) + ". Only from Exdate: "
                        + found.count(Reconciliation.Verdict.ONLY_OURS) + ".");
        found.explanations().forEach(explanation -> text.paragraph("Why     ", explanation));
        text.table(table(
                found.lines().stream().limit(breaks + SHOWN_MATCHES).toList(),
                found.lines().size()));
        return text + "\n";
    }

    static Table table(List<Reconciliation.Line> lines, long total) {
        return new Table(
                List.of("Result", "Figure", "Contract", ">Exchange", ">Exdate"),
                lines.stream()
                        .map(Reconciliation.Line::shown)
                        .map(line -> List.of(
                                result(line.verdict()),
                                line.figure().replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT),
                                line.subject(),
                                Text.show(line.published()),
                                Text.show(line.ours())))
                        .toList(),
                total);
    }

    private static String result(Reconciliation.Verdict verdict) {
        return switch (verdict) {
            case BREAK, MATCH -> verdict.name();
            case ONLY_PUBLISHED -> "ONLY THE EXCHANGE";
            case ONLY_OURS -> "ONLY EXDATE";
        };
    }
}
