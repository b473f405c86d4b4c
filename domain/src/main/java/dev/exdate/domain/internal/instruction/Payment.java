package dev.exdate.domain.internal.instruction;

import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.market.Money;
import java.time.LocalDate;

/** Cash on one position, in the contract as it was; positive if the account receives it. */
public record Payment(
        String id,
        String action,
        String account,
        CashKind kind,
        Money amount,
        LocalDate valueDate,
        Contract contract,
        long netPosition) {}
