package dev.exdate.domain.endofday;

import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a business date. A date may be run any number of times.
 *
 * @param venue absent for all venues
 */
public record Run(
        UUID id,
        LocalDate businessDate,
        @Nullable Venue venue,
        Stamp started,
        @Nullable Instant finishedAt,
        List<Step> steps) {
    /** A run is complete even if it held actions; it has failed if a step broke down. */
    public enum Status {
        RUNNING,
        COMPLETED,
        FAILED
    }

    /**
     * One piece of a run, done in one transaction.
     *
     * @param actionId absent for the last step, which books margins and retires products
     * @param lane steps in one lane are on one share, and go in order
     * @param result absent until it is done
     */
    public record Step(
            int ordinal,
            @Nullable UUID actionId,
            int lane,
            @Nullable Result result) {}

    /**
     * What a step came to.
     *
     * @param status the action's, afterwards
     * @param changed false if an earlier run had already come to the same
     */
    public record Result(@Nullable ActionStatus status, boolean changed, boolean failed, List<Finding> findings) {}

    public Status status() {
        if (steps.stream().anyMatch(step -> step.result() == null)) {
            return Status.RUNNING;
        }
        return results().anyMatch(Result::failed) ? Status.FAILED : Status.COMPLETED;
    }

    public long count(ActionStatus status) {
        return results().filter(result -> result.status() == status).count();
    }

    /** {@code 7 applied, 1 held, 0 not adjusted}. */
    public String tally() {
        return count(ActionStatus.APPLIED) + " applied, " + count(ActionStatus.HELD) + " held, "
                + count(ActionStatus.NOT_ADJUSTED) + " not adjusted";
    }

    /** What the last step has to say. */
    public List<Finding> remarks() {
        return steps.stream()
                .filter(step -> step.actionId() == null)
                .map(Step::result)
                .filter(Objects::nonNull)
                .flatMap(result -> result.findings().stream())
                .toList();
    }

    private Stream<Result> results() {
        return steps.stream().map(Step::result).filter(Objects::nonNull);
    }
}
