package dev.exdate.domain.journal;

import dev.exdate.domain.plan.Plan;
import java.util.UUID;

/**
 * One application of an action to the book.
 *
 * @param id its place in the journal
 */
public record Booking(long id, UUID actionId, Plan.Summary summary) {}
