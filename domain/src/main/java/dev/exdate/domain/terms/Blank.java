package dev.exdate.domain.terms;

import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The fields of terms, being filled in. */
final class Blank {
    @Nullable
    Money cash;

    @Nullable
    Money ordinaryDividend;

    @Nullable
    Money subscriptionPrice;

    @Nullable
    Money dividendDisadvantage;

    @Nullable
    CashPer cashPer;

    @Nullable
    BigDecimal sharesPerShare;

    @Nullable
    Money sharePrice;

    @Nullable
    Money acquirerPrice;

    @Nullable
    Isin spunOffIsin;

    @Nullable
    Money offerPrice;

    private @Nullable BigDecimal newShares;
    private @Nullable BigDecimal oldShares;
    private @Nullable BigDecimal heldShares;

    void replacing(BigDecimal count, BigDecimal old) {
        newShares = count;
        oldShares = old;
    }

    void adding(BigDecimal count, BigDecimal held) {
        newShares = count;
        heldShares = held;
    }

    TermsFields of(TermsType type) {
        return new TermsFields(
                type,
                cash,
                ordinaryDividend,
                newShares,
                oldShares,
                heldShares,
                subscriptionPrice,
                dividendDisadvantage,
                cashPer,
                sharesPerShare,
                sharePrice,
                acquirerPrice,
                spunOffIsin,
                offerPrice);
    }
}
