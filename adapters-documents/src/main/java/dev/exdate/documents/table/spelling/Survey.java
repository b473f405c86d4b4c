package dev.exdate.documents.table.spelling;

import dev.exdate.domain.book.FileOptions.DateOrder;
import dev.exdate.domain.book.FileOptions.DecimalMark;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the cells of a file prove about its decimal mark and its order of day and month. */
public final class Survey {

    private final @Nullable DecimalMark usualMark;
    private final Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
    private final Set<DecimalMark> implied = EnumSet.noneOf(DecimalMark.class);
    private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    private boolean countsHaveDecimals;

    /** The usual mark is the one that goes with the file's separator. */
    Survey(@Nullable DecimalMark usualMark) {
        this.usualMark = usualMark;
    }

    public void seeDecimal(String text) {
        DecimalMark mark = NumberText.of(text).proves();
        if (mark != null) {
            proven.add(mark);
        }
    }

    public void seeCount(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return;
        }
        NumberText number = NumberText.of(text);
        DecimalMark mark = number.proves();
        if (mark != null) {
            proven.add(mark);
            countsHaveDecimals |= number.hasDecimals(mark);
        } else if (number.isAmbiguous()) {
            // 1,250 contracts are 1250, unless the separator suggests that this is a fraction by mistake.
            DecimalMark asDecimal = text.indexOf('.') >= 0 ? DecimalMark.POINT : DecimalMark.COMMA;
            if (!number.isWhole(asDecimal) && asDecimal != usualMark) {
                implied.add(asDecimal == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT);
            }
        }
    }

    public void seeDate(String text) {
        DateOrder order = DateText.of(text).proves();
        if (order != null) {
            orders.add(order);
        }
    }

    Set<DecimalMark> marks() {
        return proven.isEmpty() ? implied : proven;
    }

    Set<DateOrder> orders() {
        return orders;
    }

    /** Whether whole numbers are written like {@code 12.0} in this file. */
    boolean countsHaveDecimals() {
        return countsHaveDecimals;
    }
}
