package dev.exdate.domain.adjustment;

import dev.exdate.domain.number.Fraction;
import dev.exdate.domain.rulebook.RuleNote;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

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

    /** For a venue that rounds the new size first, so that the formula itself may miss the ratio's last digit. */
    Working bySize(BigDecimal size, BigDecimal newSize) {
        return new Working(
                size + " / T (T is " + size + " / (" + formula + "), to " + newSize.scale() + " decimals)",
                size + " / " + newSize,
                Stream.concat(inputs.stream(), Stream.of(new Input("T", "theoretical size", newSize)))
                        .toList(),
                new Fraction(size, newSize).shown(),
                rules);
    }

    /** One letter of the formula. */
    public record Input(String symbol, String meaning, BigDecimal value) {}
}
