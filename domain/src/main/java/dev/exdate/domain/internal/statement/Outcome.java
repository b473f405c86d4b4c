package dev.exdate.domain.internal.statement;

import dev.exdate.domain.contract.Contract;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a position becomes, or one part of that.
 *
 * @param factor the new contracts for each old one
 * @param price the last cum settlement price in the new terms
 */
public record Outcome(
        Contract contract, long factor, @Nullable BigDecimal price) {}
