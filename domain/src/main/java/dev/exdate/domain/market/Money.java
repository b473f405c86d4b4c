package dev.exdate.domain.market;

import dev.exdate.domain.number.Decimals;
import java.math.BigDecimal;
import java.util.Optional;

/** An amount with all the decimals it was given, such as GBP 0.5093. */
public record Money(BigDecimal amount, Currency currency) {
    public Money {
        amount = Decimals.bounded(amount);
    }

    public static Money of(String amount, String currency) {
        return new Money(Decimals.parse(amount), Currency.parse(currency));
    }

    /** The exact amount in another currency, where no rate is needed: the same one, or pounds and pence. */
    public Optional<BigDecimal> in(Currency target) {
        if (currency.equals(target)) {
            return Optional.of(amount);
        }
        if (!currency.settlement().equals(target.settlement())) {
            return Optional.empty();
        }
        return Optional.of(amount.movePointRight(target.equals(Currency.GBX) ? 2 : -2));
    }

    /** Whether both are worth the same: GBP 0.61 and GBX 61.0 are. */
    public boolean sameAs(Money other) {
        return other.in(currency).filter(value -> value.compareTo(amount) == 0).isPresent();
    }

    @Override
    public String toString() {
        return currency + " " + amount.toPlainString();
    }
}
