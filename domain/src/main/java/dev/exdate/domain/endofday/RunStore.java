package dev.exdate.domain.endofday;

import dev.exdate.domain.access.User;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.storage.Page;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The port that keeps runs and hands their steps out, each to one node at a time. */
public interface RunStore {
    /** A step that this transaction holds. If the transaction fails, the step is free again. */
    record Claim(
            UUID runId,
            LocalDate businessDate,
            @Nullable Venue venue,
            User startedBy,
            int ordinal,
            @Nullable UUID actionId) {}

    void add(Run run);

    Optional<Run> find(UUID id);

    /** Newest first. */
    Page<Run> page(Page.Request page);

    /** The next step that is free and waits for no other: earlier dates first, each lane in order, the last step last. */
    Optional<Claim> claim();

    /** Takes a step back after its transaction failed, unless it has been done since. */
    boolean reclaim(Claim claim);

    void finish(Claim claim, Run.Result result, Instant at);

    boolean anyRunning();

    /** The latest date for which a run on that venue was started before {@code time}. */
    Optional<LocalDate> latestRunBefore(Venue venue, Instant time);

    /** The date up to which the schedule has dealt with a venue. */
    Optional<LocalDate> scheduledUpTo(Venue venue);

    void scheduleUpTo(Venue venue, LocalDate date);
}
