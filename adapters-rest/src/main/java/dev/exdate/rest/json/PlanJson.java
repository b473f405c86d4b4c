package dev.exdate.rest.json;

import dev.exdate.application.plan.ActionReport;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.adjustment.Working;
import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.domain.storage.Page;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What an action will do to the present book, or did. Positions are paged; orders and cash are those of the first page.
 *
 * @param booked whether this comes from the journal
 * @param held whether a run would hold it now
 */
@Schema(name = "Plan")
public record PlanJson(
        UUID actionId,
        int revision,
        boolean booked,
        boolean held,
        @Nullable LocalDate businessDate,
        @Nullable Ratio ratio,
        @Nullable Money cumPrice,
        @Nullable Working working,
        List<Finding> findings,
        List<RuleNote> rules,
        List<Change> contracts,
        List<ProductCode> notAdjusted,
        List<Plan.Successor> successors,
        long positionCount,
        Page<PositionChange> positions,
        long cancelledOrderCount,
        List<BookJson.OrderJson> cancelledOrders,
        List<CashLedger.Entry> cash) {

    /** One series, before and after. */
    @Schema(name = "ContractChange")
    public record Change(
            BookJson.@Nullable ContractJson before,
            BookJson.ContractJson after,
            @Nullable SeriesId twinOf,
            BigDecimal positionFactor,
            boolean cancelsOrders,
            SeriesChange.Figures figures,

            @Schema(
                    description =
                            "What each old long contract receives, in its own currency; negative if it pays. A short has the opposite.")
            @Nullable
            BigDecimal equalisationToLong,

            @Nullable CashDue cash) {}

    public static PlanJson of(ActionReport report) {
        CorporateAction action = report.action();
        Optional<Plan> plan = Optional.ofNullable(report.plan());
        Optional<Plan.Summary> summary = plan.map(Plan::summary);
        Optional<Plan.Basis> basis = summary.map(Plan.Summary::basis);
        return new PlanJson(
                action.id(),
                action.revision().number(),
                action.isBooked(),
                Finding.anyBlocks(report.findings()),
                summary.map(Plan.Summary::businessDate).orElse(null),
                basis.map(Plan.Basis::ratio).orElse(null),
                basis.map(Plan.Basis::close).orElse(null),
                basis.map(Plan.Basis::working).orElse(null),
                report.findings(),
                summary.map(Plan.Summary::rules).orElse(List.of()),
                plan.map(Plan::changes).orElse(List.of()).stream()
                        .map(ApiJson.MAPPING::toJson)
                        .toList(),
                summary.map(Plan.Summary::skipped).orElse(List.of()),
                summary.map(Plan.Summary::successors).orElse(List.of()),
                report.positionCount(),
                report.positions(),
                report.cancelledOrderCount(),
                report.cancelledOrders().stream().map(BookJson.OrderJson::of).toList(),
                report.cash().items());
    }
}
