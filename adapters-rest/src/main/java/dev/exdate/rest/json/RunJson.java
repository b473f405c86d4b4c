package dev.exdate.rest.json;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A run, and what it has made of each action so far. */
@Schema(name = "Run")
public record RunJson(
        UUID id,
        Run.Status status,
        LocalDate businessDate,
        @Nullable Venue venue,
        User startedBy,
        Instant startedAt,
        @Nullable Instant finishedAt,
        long applied,
        long held,
        long notAdjusted,
        List<Step> actions,
        List<Finding> findings) {

    /**
     * One action of the run.
     *
     * @param status absent until the run has come to it
     * @param changed false if an earlier run had already come to the same
     */
    @Schema(name = "RunAction")
    public record Step(UUID actionId, @Nullable ActionStatus status, boolean changed, List<Finding> findings) {}

    public static RunJson of(Run run) {
        List<Step> steps = run.steps().stream()
                .filter(step -> step.actionId() != null)
                .map(step -> {
                    Run.Result result =
                            requireNonNullElse(step.result(), new Run.Result(null, false, false, List.of()));
                    return new Step(
                            requireNonNull(step.actionId()), result.status(), result.changed(), result.findings());
                })
                .toList();
        return new RunJson(
                run.id(),
                run.status(),
                run.businessDate(),
                run.venue(),
                run.started().user(),
                run.started().at(),
                run.finishedAt(),
                run.count(ActionStatus.APPLIED),
                run.count(ActionStatus.HELD),
                run.count(ActionStatus.NOT_ADJUSTED),
                steps,
                run.remarks());
    }
}
