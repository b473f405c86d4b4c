package dev.exdate.bootstrap.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.exdate.application.adjust.AdjustReport;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.internal.instruction.Instructions;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.Outcome;
import dev.exdate.domain.internal.statement.StatementSummary;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.reconciliation.Reconciliation;
import dev.exdate.domain.rulebook.RuleStatus;
import dev.exdate.rest.display.Deliverables;
import dev.exdate.rest.display.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The sentences and tables that the terminal's report and the page have in common. */
final class AdjustParts {
    static final String DIFFERENCE =
            "Unless contracts are closed or a dividend is subtracted, the difference comes from the exchange's rounding.";

    private AdjustParts() {}

    static String status(AdjustReport.EventReport event) {
        Plan plan = event.plan();
        return !event.holds().isEmpty()
                ? "HELD"
                : plan != null && plan.changes().stream().anyMatch(Instructions::movesPositions)
                        ? "ADJUSTED"
                        : "NOT ADJUSTED";
    }

    static String title(AdjustReport.EventReport event) {
        Announcement told = event.announcement();
        return Stream.of(
                        told.company(),
                        told.venue(),
                        told.isin() == null
                                ? null
                                : Text.change(told.isin(), requireNonNullElse(told.newIsin(), told.isin())),
                        told.effectiveDate() == null ? null : "ex " + told.effectiveDate())
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(joining(", "));
    }

    /** Each with its label: the terms, the ratio with its numbers, and what the exchange published. */
    static List<Map.Entry<String, String>> facts(AdjustReport.EventReport event) {
        List<Map.Entry<String, String>> facts = new ArrayList<>();
        Plan plan = event.plan();
        Optional.ofNullable(
                        plan != null
                                ? plan.summary().terms()
                                : event.announcement().terms())
                .ifPresent(terms -> facts.add(Map.entry("Terms", terms.describe())));
        Formula.of(plan).ifPresent(formula -> facts.add(Map.entry(formula.label(), formula.line())));
        if (plan != null) {
            Deliverables.after(plan.changes()).forEach(text -> facts.add(Map.entry("Becomes", text)));
        }
        Reconciliation found = event.reconciliation();
        if (found != null && found.lines().stream().anyMatch(line -> line.published() != null)) {
            facts.add(Map.entry(
                    "Checked",
                    "Of the exchange's published figures, " + found.count(Reconciliation.Verdict.MATCH) + " match and "
                            + found.breaks().size() + " differ. " + found.count(Reconciliation.Verdict.ONLY_PUBLISHED)
                            + " have nothing here to be compared with."));
        }
        event.notes().forEach(note -> facts.add(Map.entry("Note", note.message())));
        return facts;
    }

    static Table contracts(Plan plan, int most) {
        List<SeriesChange> changes =
                plan.changes().stream().filter(Instructions::movesPositions).toList();
        return new Table(
                List.of("Contract", ">Size", ">Strike", ">Price", ""),
                changes.stream()
                        .limit(most)
                        .map(change -> {
                            Contract old = change.before();
                            return RunText.contract(
                                    ContractName.of(old != null ? old : change.after())
                                            .toString(),
                                    change,
                                    change.twinOf() != null ? List.of("new class") : Deliverables.otherRemarks(change));
                        })
                        .toList(),
                changes.size());
    }

    static Table positions(AdjustReport.Totals totals, int most, boolean valued) {
        return new Table(
                List.of("Account", "Contract", "Held", "Becomes", ">Value before", ">Value after", ">Cash", ""),
                totals.positions().stream()
                        .limit(most)
                        .map(position -> {
                            AdjustReport.Value value = position.value();
                            boolean paid = value != null && value.cash().signum() != 0;
                            return List.of(
                                    position.account(),
                                    ContractName.of(position.before().contract())
                                            .toString(),
                                    holding(position, position.before()),
                                    position.after().isEmpty()
                                            ? "closed"
                                            : position.after().stream()
                                                    .map(outcome -> holding(position, outcome))
                                                    .collect(joining(" and ")),
                                    value == null || !valued ? "" : Text.show(value.before()),
                                    value == null || !valued ? "" : Text.show(value.after()),
                                    value != null && paid ? Text.show(value.cash()) : "",
                                    value != null && (valued || paid)
                                            ? value.currency().code()
                                            : "");
                        })
                        .toList(),
                totals.positionCount());
    }

    static Table values(AdjustReport.Totals totals) {
        return new Table(
                List.of("Currency", ">Value before", ">Value after", ">Cash received", ">Difference"),
                totals.values().stream()
                        .map(value -> List.of(
                                value.currency().code(),
                                Text.show(value.before()),
                                Text.show(value.after()),
                                Text.show(value.cash()),
                                Text.show(value.difference())))
                        .toList(),
                0);
    }

    static Table reconciliation(Reconciliation found) {
        return ReconciliationText.table(
                found.lines().stream()
                        .filter(line -> line.published() != null && line.ours() != null)
                        .toList(),
                0);
    }

    /** The statement's defaults, then the exchange's rules that are not verified. */
    static List<Assumed> assumptions(AdjustReport report) {
        Stream<Assumed> rules = report.events().stream()
                .map(AdjustReport.EventReport::plan)
                .filter(Objects::nonNull)
                .flatMap(plan -> plan.summary().rules().stream())
                .filter(rule -> rule.status() == RuleStatus.ASSUMED)
                .map(rule -> new Assumed(
                        rule.text() + ".", "the exchange's published result, or a setting in docs/configuration.md"));
        return Stream.concat(report.assumptions().stream(), rules).distinct().toList();
    }

    static String rows(AdjustReport report) {
        StatementSummary statement = report.statement();
        return "Rows on the notices' shares: " + report.touchedRows() + ". Other positions, which stay as they are: "
                + statement.otherRows() + ". Lines of headings, titles and totals: " + statement.passedLines() + ".";
    }

    static String toBook(AdjustReport.Totals totals) {
        return "Positions that change: " + totals.positionCount() + ". Trades to book: " + totals.trades()
                + ". Cash entries: " + totals.payments() + "."
                + (totals.unvalued() == 0
                        ? ""
                        : " Positions without a price, which the values leave out: " + totals.unvalued() + ".");
    }

    static String unusedColumns(AdjustReport report) {
        List<String> unused = report.statement().columns().unused();
        return unused.isEmpty()
                ? ""
                : "These columns were not read, and the new statement does not recalculate them: "
                        + String.join(", ", unused.subList(0, Math.min(unused.size(), 12)))
                        + (unused.size() > 12 ? " and " + (unused.size() - 12) + " more." : ".");
    }

    /** {@code +250 UO6 x 100}, with the strike if it is new. */
    private static String holding(AdjustReport.Position position, Outcome outcome) {
        Contract old = position.before().contract();
        Contract contract = outcome.contract();
        String quantity = Stream.of(
                        position.longs() == 0 ? "" : "+" + position.longs() * outcome.factor(),
                        position.shorts() == 0 ? "" : "-" + position.shorts() * outcome.factor())
                .filter(side -> !side.isEmpty())
                .collect(joining("/"));
        return quantity + (contract.product().equals(old.product()) ? "" : " " + contract.product()) + " x "
                + contract.size()
                + (Decimals.same(contract.strike(), old.strike()) ? "" : ", strike " + Text.show(contract.strike()));
    }
}
