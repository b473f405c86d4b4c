package dev.exdate.persistence.access;

import dev.exdate.domain.access.ApiToken;
import dev.exdate.domain.access.TokenStore;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** API tokens in PostgreSQL. */
@Singleton
class TokenRepository implements TokenStore, PanacheRepositoryBase<TokenEntity, UUID> {
    private static final AccessMapper MAPPER = new AccessMapperImpl();

    @Override
    public void add(ApiToken token, String digest) {
        persist(MAPPER.toEntity(token, digest));
    }

    @Override
    public Optional<ApiToken> withDigest(String digest) {
        return find("digest", digest).firstResultOptional().map(MAPPER::toToken);
    }

    @Override
    public List<ApiToken> all() {
        return list("order by issuedAt").stream().map(MAPPER::toToken).toList();
    }

    @Override
    public void revoke(UUID id, Instant at) {
        findById(id).revokedAt = at;
    }
}
