package dev.exdate.domain.cash;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.rulebook.Assumptions;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * What one long contract of a series receives; a short one pays the same.
 *
 * @param perLong exact, in the currency of payment; negative if the holder pays
 * @param decimals to which each position's amount is rounded
 * @param roundingPerLong beside a margin: the value that the adjustment's rounding added to the contract
 */
public record CashDue(
        SeriesId series,
        CashKind kind,
        BigDecimal perLong,
        Currency currency,
        int decimals,
        @Nullable BigDecimal roundingPerLong) {

    /** From an amount in the contract's own currency: pence become pounds. */
    public static CashDue of(
            Contract contract,
            CashKind kind,
            BigDecimal quoted,
            @Nullable BigDecimal rounding,
            Assumptions assumptions) {
        Currency currency = contract.listing().currency();
        return new CashDue(
                contract.seriesId(),
                kind,
                quoted.divide(currency.perSettlementUnit()),
                currency.settlement(),
                assumptions.cashRounding(currency).decimals(),
                rounding == null ? null : rounding.divide(currency.perSettlementUnit()));
    }

    /** A position's amount. Halves round away from zero, so that a holder's and a writer's mirror each other. */
    public BigDecimal on(long longs, long shorts) {
        return perLong.multiply(BigDecimal.valueOf(longs - shorts)).setScale(decimals, RoundingMode.HALF_UP);
    }
}
