package dev.exdate.domain.access;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The port that keeps tokens under the digests of their secrets. */
public interface TokenStore {
    void add(ApiToken token, String digest);

    Optional<ApiToken> withDigest(String digest);

    List<ApiToken> all();

    void revoke(UUID id, Instant at);
}
