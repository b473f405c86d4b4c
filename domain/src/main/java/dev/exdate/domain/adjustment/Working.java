package dev.exdate.domain.adjustment;

import dev.exdate.domain.rulebook.RuleNote;
import java.math.BigDecimal;
import java.util.List;

/**
 * How a ratio came about.
 *
 * @param formula in letters: {@code (S - D - E) / (S - D)}
 * @param withNumbers the same, filled in: {@code (15.49 - 0.60 - 0.25) / (15.49 - 0.60)}
 * @param unrounded the exact value, cut off after 16 decimals
 */
public record Working(
        String formula, String withNumbers, List<Input> inputs, BigDecimal unrounded, List<RuleNote> rules) {
    public Working {
        inputs = List.copyOf(inputs);
        rules = List.copyOf(rules);
    }

    /** One letter of the formula. */
    public record Input(String symbol, String meaning, BigDecimal value) {}
}
