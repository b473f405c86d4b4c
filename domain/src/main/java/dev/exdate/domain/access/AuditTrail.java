package dev.exdate.domain.access;

import dev.exdate.domain.storage.Page;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The port that keeps who did what, when and why. It only grows. */
public interface AuditTrail {
    /**
     * One deed.
     *
     * @param deed such as {@code action.approved}
     * @param subject what it was done to: an action's id, a kind of file, a date
     */
    record Entry(
            Instant at,
            User user,
            String deed,
            String subject,
            @Nullable String why) {}

    void record(Entry entry);

    /** Newest first; all subjects if none is given. */
    Page<Entry> entries(@Nullable String subject, Page.Request page);

    /** A number that grows with every entry: a cheap sign that something has happened. */
    long size();
}
