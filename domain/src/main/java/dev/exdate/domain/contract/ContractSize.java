package dev.exdate.domain.contract;

import dev.exdate.domain.number.Decimals;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The shares that one contract stands for, such as 107.5811. Sizes of one value are equal, whatever their zeros. */
public record ContractSize(BigDecimal shares) {
    public ContractSize {
        shares = Decimals.positive(shares);
    }

    public static ContractSize parse(String text) {
        return new ContractSize(Decimals.parse(text));
    }

    public boolean exceeds(ContractSize other) {
        return shares.compareTo(other.shares) > 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ContractSize size && shares.compareTo(size.shares) == 0;
    }

    @Override
    public int hashCode() {
        return shares.stripTrailingZeros().hashCode();
    }

    @Override
    public String toString() {
        return shares.toPlainString();
    }
}
