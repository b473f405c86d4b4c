package dev.exdate.persistence.action;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A document without its bytes. */
@Entity
@Table(name = "document")
public class DocumentEntity {
    @Id
    public String id;

    @Column(insertable = false, updatable = false)
    public @Nullable Long seq;

    public @Nullable UUID actionId;
    public @Nullable String fileName;
    public String receivedBy;
    public Instant receivedAt;
    public @Nullable String isin;
    public @Nullable String senderEventId;
    public @Nullable String officialEventId;
    public String reading;
}
