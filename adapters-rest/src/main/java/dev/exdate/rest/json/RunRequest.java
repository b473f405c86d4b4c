package dev.exdate.rest.json;

import dev.exdate.domain.market.Venue;
import dev.exdate.domain.refusal.Refusal;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The last cum day to run, for one venue or for all. */
@Schema(name = "RunRequest")
public record RunRequest(
        @Nullable LocalDate businessDate, @Nullable Venue venue) {
    public LocalDate day() {
        return Refusal.required("businessDate", businessDate);
    }

    /** Itself, unless it lacks its day. */
    public RunRequest complete() {
        return new RunRequest(day(), venue);
    }
}
