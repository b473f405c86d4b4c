package dev.exdate.persistence.action;

import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.market.Venue;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An action's records as JSON, beside the columns by which it is looked up. */
@Entity
@Table(name = "action")
public class ActionEntity {
    @Id
    public UUID id;

    @Column(insertable = false, updatable = false)
    public @Nullable Long seq;

    public Instant receivedAt;

    @Enumerated(EnumType.STRING)
    public Venue venue;

    public @Nullable String isin;
    public @Nullable String newIsin;

    @Enumerated(EnumType.STRING)
    public ActionStatus status;

    public @Nullable LocalDate businessDate;
    public boolean needsAttention;
    public String revision;
    public String standing;
    public String findings;
}
