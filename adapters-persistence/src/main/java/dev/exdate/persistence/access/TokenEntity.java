package dev.exdate.persistence.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An API token, by the digest of its secret. */
@Entity
@Table(name = "api_token")
public class TokenEntity {
    @Id
    public UUID id;

    public String digest;
    public String userName;
    public String roles;
    public Instant issuedAt;
    public @Nullable Instant revokedAt;
}
