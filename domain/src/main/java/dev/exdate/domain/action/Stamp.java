package dev.exdate.domain.action;

import dev.exdate.domain.access.User;
import dev.exdate.domain.refusal.Refusal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Who did something, when and why. */
public record Stamp(User user, Instant at, @Nullable String reason) {
    private static final int LONGEST_REASON = 2000;

    /** A stamp for a step that must be explained. */
    public static Stamp explained(User user, Instant at, @Nullable String reason) {
        if (reason == null || reason.isBlank() || reason.length() > LONGEST_REASON || reason.indexOf('\0') >= 0) {
            throw Refusal.field("reason", "REASON_REQUIRED", "Say why, in up to " + LONGEST_REASON + " characters.");
        }
        return new Stamp(user, at, reason.strip());
    }
}
