package dev.exdate.rest.console;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One figure before and after; either is empty where there is none. */
public record Move(String before, String after) {
    static Move of(@Nullable BigDecimal before, @Nullable BigDecimal after) {
        return new Move(before == null ? "" : before.toPlainString(), after == null ? "" : after.toPlainString());
    }

    public boolean moved() {
        return !before.isEmpty() && !after.isEmpty() && new BigDecimal(before).compareTo(new BigDecimal(after)) != 0;
    }
}
