package dev.exdate.application.access;

import static java.util.stream.Collectors.joining;

import dev.exdate.domain.access.ApiToken;
import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.access.Role;
import dev.exdate.domain.access.TokenStore;
import dev.exdate.domain.access.User;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Digest;
import dev.exdate.domain.storage.Transactions;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Issues, checks and revokes API tokens. A secret is shown once; only its digest is kept. */
public final class Tokens {
    public static final String PREFIX = "exd_";
    private static final int SECRET_BYTES = 32;

    private final Transactions transactions;
    private final TokenStore store;
    private final AuditTrail audit;
    private final Clock clock;

    public Tokens(Transactions transactions, TokenStore store, AuditTrail audit, Clock clock) {
        this.transactions = transactions;
        this.store = store;
        this.audit = audit;
        this.clock = clock;
    }

    /** Returns the secret. It is random, so a plain digest is as hard to reverse as a slow one. */
    public String issue(User user, Set<Role> roles, User by) {
        if (user.equals(User.SCHEDULER)) {
            throw Refusal.field(
                    "user", "RESERVED_NAME", "That name is reserved for Exdate's own scheduled runs. Choose another.");
        }
        String secret = PREFIX + randomSecret();
        ApiToken token = new ApiToken(UUID.randomUUID(), user, Set.copyOf(roles), clock.instant(), null);
        transactions.run(() -> {
            store.add(token, Digest.of(secret));
            audit.record(new AuditTrail.Entry(
                    token.issuedAt(),
                    by,
                    "token.issued",
                    token.id().toString(),
                    "For " + user + " as "
                            + roles.stream().sorted().map(Role::label).collect(joining(", "))));
        });
        return secret;
    }

    static String randomSecret() {
        byte[] random = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(random);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(random);
    }

    public Optional<ApiToken> authenticate(String secret) {
        return transactions.get(() -> store.withDigest(Digest.of(secret))).filter(token -> token.revokedAt() == null);
    }

    public List<ApiToken> all() {
        return transactions.get(store::all);
    }

    public void revoke(UUID id, User by) {
        transactions.run(() -> {
            ApiToken token = store.all().stream()
                    .filter(known -> known.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> Refusal.of(
                            Refusal.Kind.NOT_FOUND,
                            "UNKNOWN_TOKEN",
                            "There is no token " + id + ". List the tokens to find its id."));
            if (token.revokedAt() == null) {
                store.revoke(id, clock.instant());
                audit.record(new AuditTrail.Entry(
                        clock.instant(), by, "token.revoked", id.toString(), "Of " + token.user()));
            }
        });
    }
}
