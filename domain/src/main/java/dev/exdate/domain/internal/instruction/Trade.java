package dev.exdate.domain.internal.instruction;

import dev.exdate.domain.contract.Contract;
import java.math.BigDecimal;

/**
 * One leg for one side of a position.
 *
 * @param quantity positive for a purchase
 */
public record Trade(
        String id, String action, String account, Leg leg, Contract contract, long quantity, BigDecimal price) {
    /** Whether it takes the old terms out of the book, or puts the new ones in. */
    public enum Leg {
        CLOSE,
        OPEN
    }
}
