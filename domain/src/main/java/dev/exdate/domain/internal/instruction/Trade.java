package dev.exdate.domain.internal.instruction;

import dev.exdate.domain.contract.Contract;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One leg for one side of a position.
 *
 * @param quantity positive for a purchase
 */
public record Trade(String id, String account, long quantity, Leg leg) {
    /** Whether a leg takes the old terms out of the book, or puts the new ones in. */
    public enum Kind {
        CLOSE,
        OPEN
    }

    /** What the trades of all accounts in one series have in common. A future that is only renamed may have no price. */
    public record Leg(
            String action,
            Kind kind,
            Contract contract,
            @Nullable BigDecimal price) {}
}
