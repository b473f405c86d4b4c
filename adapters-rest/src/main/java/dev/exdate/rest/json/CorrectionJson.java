package dev.exdate.rest.json;

import dev.exdate.application.booking.BookMargins;
import dev.exdate.application.booking.CorrectAction;
import dev.exdate.domain.action.Revision;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.adjustment.Working;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A booking as it stands, beside what a correction makes of it. */
@Schema(name = "Correction")
public record CorrectionJson(
        UUID actionId,

        @Schema(description = "Who asked, when and why; absent while nobody has.") @Nullable
        Stamp request,

        @Schema(description = "What the request amends in the action.")
        List<Revision.Difference> amendments,

        Figures before,
        Figures after,

        @Schema(description = "The series whose result changes.")
        List<Line> contracts,

        @Schema(description = "The ex day's prices that the margin was booked on, and that have changed.")
        List<BookMargins.MovedPrice> marginPrices,

        @Schema(description = "What the new plan notices. One that blocks stands in the correction's way.")
        List<Finding> findings) {

    /** The ratio, and the share's close that went into it. */
    @Schema(name = "CorrectionFigures")
    public record Figures(
            @Nullable Ratio ratio,
            @Nullable Money cumPrice,
            @Nullable Working working) {
        static Figures of(Plan plan) {
            Plan.Basis basis = plan.summary().basis();
            return basis == null
                    ? new Figures(null, null, null)
                    : new Figures(basis.ratio(), basis.close(), basis.working());
        }
    }

    /** One series. Either side is absent where that plan leaves it alone. */
    @Schema(name = "CorrectionLine")
    public record Line(SeriesId seriesId, PlanJson.@Nullable Change booked, PlanJson.@Nullable Change corrected) {}

    public static CorrectionJson of(CorrectAction.Proposal proposal) {
        return new CorrectionJson(
                proposal.action().id(),
                proposal.request(),
                proposal.amendments(),
                Figures.of(proposal.before()),
                Figures.of(proposal.after()),
                proposal.lines().stream()
                        .map(line -> new Line(line.seriesId(), change(line.booked()), change(line.corrected())))
                        .toList(),
                proposal.marginPrices(),
                proposal.after().summary().findings());
    }

    private static PlanJson.@Nullable Change change(@Nullable SeriesChange change) {
        return change == null ? null : ApiJson.MAPPING.toJson(change);
    }
}
