package dev.exdate.bootstrap.report;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.exdate.application.adjust.AdjustReport;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.adjustment.Working;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.Outcome;
import dev.exdate.domain.internal.statement.StatementSummary;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.reconciliation.Reconciliation;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.domain.terms.TermsFields;
import dev.exdate.rest.display.Deliverables;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The report of {@code adjust} as JSON.
 *
 * @param positions the first of the {@code positionCount} that change; the files have them all
 */
public record AdjustJson(
        boolean held,
        List<Event> events,
        Statement statement,
        List<Assumed> assumptions,
        List<String> warnings,
        long positionCount,
        long tradeCount,
        long cashCount,
        List<Position> positions,
        List<AdjustReport.Value> values) {
    /** One event, with its working or with what holds it. */
    public record Event(
            String action,
            String status,
            Venue venue,
            @Nullable String company,
            @Nullable Isin isin,
            @Nullable LocalDate effectiveDate,
            @Nullable TermsFields terms,
            List<String> documents,
            @Nullable Ratio ratio,
            @Nullable Working working,
            List<RuleNote> rules,
            List<AdjustReport.Hold> holds,
            List<Finding> notes,
            @Nullable Reconciliation reconciliation) {}

    /** How the statement was read. */
    public record Statement(
            long touchedRows,
            long otherRows,
            long passedLines,
            List<LocalDate> dates,
            String columns,
            List<String> unusedColumns) {}

    /** One account's position in one contract, before and after. */
    public record Position(String account, Holding before, List<Holding> after, AdjustReport.@Nullable Value value) {}

    /** So many of one contract. */
    public record Holding(
            Venue venue,
            ProductCode product,
            Isin underlyingIsin,
            LocalDate expiry,
            @Nullable PutCall putCall,
            @Nullable BigDecimal strike,
            int version,
            ContractSize contractSize,
            long longs,
            long shorts,
            @Nullable BigDecimal price,
            Currency currency,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String deliverable) {}

    public static AdjustJson of(AdjustReport report) {
        StatementSummary read = report.statement();
        AdjustReport.Totals totals =
                requireNonNullElse(report.totals(), new AdjustReport.Totals(List.of(), 0, 0, 0, List.of(), 0));
        return new AdjustJson(
                report.isHeld(),
                report.events().stream().map(AdjustJson::event).toList(),
                new Statement(
                        report.touchedRows(),
                        read.otherRows(),
                        read.passedLines(),
                        List.copyOf(read.dates()),
                        read.columns().used().join(","),
                        read.columns().unused()),
                AdjustParts.assumptions(report),
                report.warnings(),
                totals.positionCount(),
                totals.trades(),
                totals.payments(),
                totals.positions().stream()
                        .map(position -> new Position(
                                position.account(),
                                holding(position, position.before()),
                                position.after().stream()
                                        .map(outcome -> holding(position, outcome))
                                        .toList(),
                                position.value()))
                        .toList(),
                totals.values());
    }

    private static Event event(AdjustReport.EventReport event) {
        Announcement told = event.announcement();
        Optional<Plan.Summary> plan = Optional.ofNullable(event.plan()).map(Plan::summary);
        Optional<Plan.Basis> basis = plan.map(Plan.Summary::basis);
        return new Event(
                event.id(),
                AdjustParts.status(event).replace(' ', '_'),
                told.venue(),
                told.company(),
                told.isin(),
                told.effectiveDate(),
                plan.map(Plan.Summary::terms)
                        .or(() -> Optional.ofNullable(told.terms()))
                        .map(TermsFields::of)
                        .orElse(null),
                event.documents().stream()
                        .map(document -> String.valueOf(document.fileName()))
                        .toList(),
                basis.map(Plan.Basis::ratio).orElse(null),
                basis.map(Plan.Basis::working).orElse(null),
                plan.map(Plan.Summary::rules).orElse(List.of()),
                event.holds(),
                event.notes(),
                event.reconciliation());
    }

    private static Holding holding(AdjustReport.Position position, Outcome outcome) {
        Contract contract = outcome.contract();
        Listing listing = contract.listing();
        return new Holding(
                listing.venue(),
                contract.product(),
                contract.underlying(),
                listing.expiry(),
                listing.putCall(),
                contract.strike(),
                contract.version(),
                contract.size(),
                position.longs() * outcome.factor(),
                position.shorts() * outcome.factor(),
                outcome.price(),
                listing.currency(),
                Deliverables.define(contract)
                        ? contract.deliverable().perContract(contract.size()).toString()
                        : null);
    }
}
