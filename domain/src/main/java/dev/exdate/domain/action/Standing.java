package dev.exdate.domain.action;

import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.notice.Finding;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far an action has come.
 *
 * @param remarks what the last run said: why it held the action, or what it noticed
 * @param reversalRequest a request that waits for a second person
 * @param figures what the last approval of this revision covered; absent for one from before schema version 4
 * @param cancellationRequest a request that waits for a second person
 */
public record Standing(
        ActionStatus status,
        @Nullable Stamp approval,
        List<Finding> remarks,
        @Nullable Outcome outcome,
        @Nullable Stamp reversalRequest,
        @Nullable ApprovedFigures figures,
        @Nullable Stamp cancellationRequest) {
    static final Standing DRAFT = of(ActionStatus.DRAFT);

    /**
     * What a run made of an action.
     *
     * @param booking the journal's entry, unless nothing in the book changed
     */
    public record Outcome(
            LocalDate businessDate,
            @Nullable Ratio ratio,
            @Nullable Long booking) {}

    public Standing {
        remarks = List.copyOf(remarks);
    }

    public Standing(
            ActionStatus status,
            @Nullable Stamp approval,
            List<Finding> remarks,
            @Nullable Outcome outcome,
            @Nullable Stamp reversalRequest) {
        this(status, approval, remarks, outcome, reversalRequest, null, null);
    }

    /** What a run or a later fact makes of it. What people have decided stays. */
    public Standing at(ActionStatus next, List<Finding> said, @Nullable Outcome reached) {
        return new Standing(next, approval, said, reached, reversalRequest, figures, cancellationRequest);
    }

    Standing approvedBy(@Nullable Stamp by, @Nullable ApprovedFigures covered) {
        return new Standing(status, by, remarks, outcome, reversalRequest, covered, cancellationRequest);
    }

    Standing withReversalRequest(@Nullable Stamp request) {
        return new Standing(status, approval, remarks, outcome, request, figures, cancellationRequest);
    }

    Standing withCancellationRequest(@Nullable Stamp request) {
        return new Standing(status, approval, remarks, outcome, reversalRequest, figures, request);
    }

    static Standing of(ActionStatus status) {
        return new Standing(status, null, List.of(), null, null);
    }

    /** The journal's entry, while it stands. */
    public Optional<Long> booking() {
        return Optional.ofNullable(outcome).map(Outcome::booking);
    }
}
