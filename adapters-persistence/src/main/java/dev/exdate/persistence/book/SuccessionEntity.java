package dev.exdate.persistence.book;

import dev.exdate.domain.market.Venue;
import dev.exdate.domain.settlement.Succession;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An adjusted Eurex product and its successor. */
@Entity
@Table(name = "succession")
public class SuccessionEntity {
    @Id
    public String product;

    @Enumerated(EnumType.STRING)
    public Venue venue;

    public UUID actionId;
    public LocalDate adjustedOn;
    public @Nullable String successor;
    public @Nullable BigDecimal successorSize;
    public @Nullable LocalDate introducedOn;

    @Enumerated(EnumType.STRING)
    public Succession.Stage stage;

    public @Nullable LocalDate stageSince;
}
