package dev.exdate.domain.adjustment;

import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.number.Rounding;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one series before an adjustment.
 *
 * @param settlementPrice on the last cum day; without it there is no reference price or equalisation
 */
public record Series(
        String id,
        ContractKind kind,
        ContractSize contractSize,
        @Nullable BigDecimal strike,
        @Nullable Integer strikeDecimals,
        @Nullable BigDecimal settlementPrice,
        @Nullable Integer priceDecimals) {
    public Series {
        if (kind.isOption()) {
            BigDecimal given = Refusal.required("strike", strike);
            Refusal.at("strike", () -> Decimals.positive(given));
        }
        if (kind == ContractKind.OPTION) {
            int decimals = Refusal.required("strikeDecimals", strikeDecimals);
            Refusal.at("strikeDecimals", () -> Rounding.checkDecimals(decimals));
        }
        if (settlementPrice != null) {
            Refusal.at("settlementPrice", () -> Decimals.notNegative(settlementPrice));
            if (!kind.isOption()) {
                int decimals = Refusal.required("priceDecimals", priceDecimals);
                Refusal.at("priceDecimals", () -> Rounding.checkDecimals(decimals));
            }
        }
    }

    public static Series option(String id, String size, String strike, int strikeDecimals) {
        return new Series(
                id, ContractKind.OPTION, ContractSize.parse(size), Decimals.parse(strike), strikeDecimals, null, null);
    }

    public static Series future(String id, String size, String settlementPrice, int priceDecimals) {
        return new Series(
                id,
                ContractKind.FUTURE,
                ContractSize.parse(size),
                null,
                null,
                Decimals.parse(settlementPrice),
                priceDecimals);
    }
}
