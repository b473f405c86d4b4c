package dev.exdate.bootstrap.report;

import dev.exdate.application.adjust.AdjustReport;
import java.util.Optional;

/** The report of {@code adjust} for a terminal. */
public final class AdjustText {
    private static final int SHOWN = 20;

    private AdjustText() {}

    /** {@code written} says what became of the files. */
    public static String of(AdjustReport report, String written) {
        Text text = new Text();
        for (AdjustReport.EventReport event : report.events()) {
            text.line(AdjustParts.status(event) + "  " + AdjustParts.title(event));
            AdjustParts.facts(event).forEach(fact -> text.paragraph(Text.label(fact.getKey()), fact.getValue()));
            for (AdjustReport.Hold hold : event.holds()) {
                text.paragraph(Text.label("Held"), hold.message());
                hold.flags().forEach(flag -> text.line("            " + flag));
            }
            Optional.ofNullable(event.plan()).ifPresent(plan -> text.table(AdjustParts.contracts(plan, SHOWN)));
            text.line("");
        }
        AdjustReport.Totals totals = report.totals();
        text.line("STATEMENT");
        text.paragraph(Text.label("Rows"), AdjustParts.rows(report));
        text.paragraph(
                Text.label("Columns"),
                report.statement().columns().used().join(", ") + ". " + AdjustParts.unusedColumns(report));
        AdjustParts.assumptions(report)
                .forEach(assumed -> text.paragraph(
                        Text.label("Assumed"), assumed.text() + " To change that, use " + assumed.override() + "."));
        if (totals != null) {
            text.table(AdjustParts.positions(totals, SHOWN, false));
            text.table(AdjustParts.values(totals));
            if (totals.values().stream().anyMatch(value -> value.difference().signum() != 0)) {
                text.line("");
                text.paragraph(Text.label("Note"), AdjustParts.DIFFERENCE);
            }
        }
        text.line("");
        for (String warning : report.warnings()) {
            text.paragraph(Text.label("WARNING"), warning);
        }
        text.line(
                totals == null
                        ? "No instructions were written. Supply what each hold above asks for, and run the command again."
                        : AdjustParts.toBook(totals));
        text.line(written);
        return text.toString().stripTrailing();
    }
}
