package dev.exdate.bootstrap.report;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.application.plan.ActionReport;
import dev.exdate.application.plan.ReportAction;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.rulebook.RuleStatus;
import dev.exdate.domain.terms.Terms;
import dev.exdate.rest.display.Deliverables;
import dev.exdate.rest.display.Formula;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** A run's report: for each action its formula, and its first contracts, positions, orders and payments. */
public final class RunText {
    private static final int SHOWN = 20;

    private final ReportAction reporting;

    public RunText(ReportAction reporting) {
        this.reporting = reporting;
    }

    public String of(Run run) {
        Text text = new Text();
        String failed = run.status() == Run.Status.FAILED ? ", FAILED" : "";
        text.line("END OF DAY " + run.businessDate() + failed + ": "
                + (run.steps().size() == 1 ? "no action is due" : run.tally()));
        for (Run.Step step : run.steps()) {
            UUID id = step.actionId();
            Run.Result result = step.result();
            if (id != null && result != null) {
                action(text, reporting.excerpt(id, SHOWN), result);
            }
        }
        if (!run.remarks().isEmpty()) {
            text.line("");
            run.remarks().forEach(remark -> text.paragraph("- ", remark.message()));
        }
        return text.toString();
    }

    private static void action(Text text, ReportAction.Excerpt excerpt, Run.Result result) {
        ActionReport report = excerpt.report();
        Announcement event = report.action().announcement();
        Plan plan = report.plan();
        Terms terms = plan != null ? plan.summary().terms() : event.terms();
        text.line("");
        text.line(
                result.status() + (result.changed() ? "" : " (as before)") + "  " + event.title() + ", " + event.venue()
                        + ", " + Text.change(event.isin(), requireNonNullElse(event.newIsin(), Text.show(event.isin())))
                        + ", effective " + event.effectiveDate());
        text.paragraph("Action  ", report.action().id().toString());
        if (terms != null) {
            text.paragraph("Terms   ", terms.describe());
        }
        Formula.of(plan).ifPresent(formula -> text.paragraph(Text.label(formula.label()), formula.line()));
        result.findings()
                .forEach(finding -> text.paragraph(finding.blocking() ? "Held    " : "Note    ", finding.message()));
        if (plan != null) {
            Deliverables.after(plan.changes()).forEach(deliverable -> text.paragraph("Becomes ", deliverable));
            plan.summary()
                    .successors()
                    .forEach(next -> text.paragraph(
                            "Next    ",
                            "No new expiry months will be listed in " + next.product() + ". "
                                    + (next.successor() == null
                                            ? "The exchange has yet to name its successor"
                                            : "Its successor is " + next.successor()
                                                    + (next.size() == null
                                                            ? ""
                                                            : ", with a contract size of " + next.size()))
                                    + "."));
            plan.summary().rules().stream()
                    .filter(rule -> rule.status() == RuleStatus.ASSUMED)
                    .forEach(rule -> text.paragraph("Assumed ", rule.text() + "."));
            tables(text, plan, report, excerpt.changeCount());
        }
    }

    private static void tables(Text text, Plan plan, ActionReport report, long changeCount) {
        text.table(
                List.of("Contract", ">Size", ">Strike", ">Price", ""),
                plan.changes().stream()
                        .map(change ->
                                contract(change.after().seriesId().value(), change, Deliverables.otherRemarks(change)))
                        .toList(),
                changeCount);
        text.table(
                List.of("Position", "Account", ">Long", ">Short"),
                report.positions().items().stream()
                        .map(position -> List.of(
                                position.series().value(),
                                position.account(),
                                Text.change(position.longBefore(), position.longAfter()),
                                Text.change(position.shortBefore(), position.shortAfter())))
                        .toList(),
                report.positionCount());
        text.table(
                List.of("Cancelled order", "Account", "Contract", "Side", ">Quantity", ">Limit"),
                report.cancelledOrders().stream()
                        .map(order -> List.of(
                                order.orderId(),
                                order.account(),
                                order.series().toString(),
                                order.side().name(),
                                Text.show(order.quantity()),
                                Text.show(order.limitPrice())))
                        .toList(),
                report.cancelledOrderCount());
        text.table(
                List.of("Cash", "Account", "Contract", ">Amount", "Value date"),
                report.cash().items().stream()
                        .map(entry -> List.of(
                                entry.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ')
                                        + (entry.reversal() ? ", reversed" : ""),
                                entry.account(),
                                entry.series().value(),
                                entry.amount().toString(),
                                entry.valueDate().toString()))
                        .toList(),
                0);
        if (report.cash().next() != null) {
            text.line("  ... and more");
        }
    }

    static List<String> contract(String name, SeriesChange change, List<String> remarks) {
        Contract before = change.before();
        Contract after = change.after();
        return List.of(
                name,
                Text.change(before == null ? null : before.size(), after.size()),
                Text.change(before == null ? null : before.strike(), after.strike()),
                change.repriced() ? Text.change(change.figures().settlement(), after.referencePrice()) : "",
                String.join("; ", remarks));
    }
}
