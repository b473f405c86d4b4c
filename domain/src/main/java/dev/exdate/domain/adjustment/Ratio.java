package dev.exdate.domain.adjustment;

import dev.exdate.domain.number.Decimals;
import java.math.BigDecimal;

/** R, or the R-factor: what prices are multiplied and sizes divided by, such as 0.98321021. */
public record Ratio(BigDecimal value) {
    public static final Ratio ONE = new Ratio(BigDecimal.ONE);

    public Ratio {
        value = Decimals.positive(value);
    }

    public static Ratio parse(String text) {
        return new Ratio(Decimals.parse(text));
    }

    @Override
    public String toString() {
        return value.toPlainString();
    }
}
