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
 */
public record Standing(
        ActionStatus status,
        @Nullable Stamp approval,
        List<Finding> remarks,
        @Nullable Outcome outcome,
        @Nullable Stamp reversalRequest) {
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

    static Standing of(ActionStatus status) {
        return new Standing(status, null, List.of(), null, null);
    }

    /** The journal's entry, while it stands. */
    public Optional<Long> booking() {
        return Optional.ofNullable(outcome).map(Outcome::booking);
    }
}
