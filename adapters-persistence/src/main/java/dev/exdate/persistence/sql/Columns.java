package dev.exdate.persistence.sql;

import dev.exdate.domain.access.User;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Isin;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The conversions between columns and the domain's types that the mappers use. */
public final class Columns {
    private Columns() {}

    public static User user(String name) {
        return new User(name);
    }

    public static String name(User user) {
        return user.name();
    }

    public static @Nullable String text(@Nullable Isin isin) {
        return isin == null ? null : isin.value();
    }

    public static @Nullable String text(@Nullable ProductCode code) {
        return code == null ? null : code.value();
    }

    public static @Nullable ProductCode code(@Nullable String text) {
        return text == null ? null : new ProductCode(text);
    }

    public static @Nullable BigDecimal shares(@Nullable ContractSize size) {
        return size == null ? null : size.shares();
    }

    public static @Nullable ContractSize size(@Nullable BigDecimal shares) {
        return shares == null ? null : new ContractSize(shares);
    }
}
