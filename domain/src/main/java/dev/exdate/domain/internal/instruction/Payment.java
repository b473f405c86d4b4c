package dev.exdate.domain.internal.instruction;

import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.market.Currency;
import java.math.BigDecimal;
import java.time.LocalDate;

/** Cash on one position; positive if the account receives it. */
public record Payment(String id, String account, BigDecimal amount, long netPosition, Cause cause) {
    /** What the payments of all accounts in one series have in common. The contract is as it was before. */
    public record Cause(String action, CashKind kind, Currency currency, LocalDate valueDate, Contract contract) {}
}
