package dev.exdate.domain.access;

import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What is kept of a token: never its secret. */
public record ApiToken(
        UUID id,
        User user,
        Set<Role> roles,
        Instant issuedAt,
        @Nullable Instant revokedAt) {}
