package dev.exdate.rest.console;

import static java.util.Comparator.comparing;

import dev.exdate.application.plan.ActionReport;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.domain.storage.Page;
import dev.exdate.rest.console.form.Form;
import dev.exdate.rest.display.Deliverables;
import dev.exdate.rest.display.Formula;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an action does to the book, a page of each list.
 *
 * @param deliverables what the contracts deliver afterwards, where the venue defines them so
 * @param rules the assumed ones first
 */
public record Effects(
        ActionReport report,
        Plan.@Nullable Summary summary,
        @Nullable Formula formula,
        List<String> deliverables,
        List<RuleNote> rules,
        int contractCount,
        Paged<ContractMove> contracts,
        Paged<PositionChange> positions,
        Paged<BookRow.Order> orders,
        Paged<CashLedger.Entry> cash,
        Form query) {

    static Effects of(ActionReport report, List<BookRow.Order> orders, Page<CashLedger.Entry> cash, Form query) {
        Optional<Plan> plan = Optional.ofNullable(report.plan());
        List<SeriesChange> changes = plan.map(Plan::changes).orElse(List.of());
        Optional<Plan.Summary> summary = plan.map(Plan::summary);
        return new Effects(
                report,
                summary.orElse(null),
                Formula.of(report.plan()).orElse(null),
                Deliverables.after(changes),
                rules(report),
                changes.size(),
                Paged.slice(changes, query, "contracts").map(ContractMove::of),
                Paged.of(report.positions(), query, "positions"),
                Paged.slice(orders, query, "orders"),
                Paged.of(cash, query, "cash"),
                query);
    }

    static List<RuleNote> rules(ActionReport report) {
        return assumedFirst(Stream.ofNullable(report.plan())
                .map(Plan::summary)
                .flatMap(summary -> Stream.concat(
                        Stream.ofNullable(summary.basis()).flatMap(basis -> basis.working().rules().stream()),
                        summary.rules().stream())));
    }

    static List<RuleNote> assumedFirst(Stream<RuleNote> rules) {
        return rules.distinct().sorted(comparing(RuleNote::status).reversed()).toList();
    }

    /** Whether the figures rest on a close that the user is only trying. */
    public boolean isTrial() {
        return query.has("cumPrice") && !report.action().isBooked();
    }
}
