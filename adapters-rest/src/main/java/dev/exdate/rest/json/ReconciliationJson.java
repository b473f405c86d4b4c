package dev.exdate.rest.json;

import dev.exdate.application.plan.ReconcileAction;
import dev.exdate.domain.reconciliation.Reconciliation;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The exchange's figures against Exdate's, breaks first.
 *
 * @param published whether the exchange has published any figure for this action
 * @param booked whether Exdate's are the booked figures, or else the planned ones
 */
@Schema(name = "Reconciliation")
public record ReconciliationJson(
        UUID actionId,
        @Nullable String company,
        boolean published,
        boolean booked,
        long breaks,
        long matches,
        long onlyPublished,
        long onlyOurs,
        List<String> explanations,
        List<Reconciliation.Line> lines) {
    public static ReconciliationJson of(ReconcileAction.Result result) {
        Reconciliation found = result.reconciliation();
        return new ReconciliationJson(
                result.action().id(),
                result.action().announcement().company(),
                result.published(),
                result.action().isBooked(),
                found.count(Reconciliation.Verdict.BREAK),
                found.count(Reconciliation.Verdict.MATCH),
                found.count(Reconciliation.Verdict.ONLY_PUBLISHED),
                found.count(Reconciliation.Verdict.ONLY_OURS),
                found.explanations(),
                found.lines());
    }
}
