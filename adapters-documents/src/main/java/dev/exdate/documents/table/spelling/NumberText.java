package dev.exdate.documents.table.spelling;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.documents.table.grid.Padding;
import dev.exdate.domain.book.FileOptions.DecimalMark;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it is written, read under each decimal mark. {@code 1.234,5} has one reading, {@code 1,000} two that
 * differ, {@code 1'000} two that agree, and {@code 1,2,3} none.
 */
record NumberText(@Nullable BigDecimal withPoint, @Nullable BigDecimal withComma) {
    private static final int LONGEST = 64;
    private static final Pattern POINT = shape('.', ',');
    private static final Pattern COMMA = shape(',', '.');
    private static final Pattern PLAIN = Pattern.compile("-?\\d++(?:\\.(?:\\d{1,2}|\\d{4,}+))?");

    static NumberText of(String cell) {
        if (cell.length() > LONGEST) {
            return new NumberText(null, null);
        }
        if (PLAIN.matcher(cell).matches()) {
            BigDecimal plain = new BigDecimal(cell);
            return new NumberText(plain, plain.scale() == 0 ? plain : null);
        }
        String text = Padding.plainSpaces(cell)
                .replace('\u2009', ' ')
                .replace('\u2019', '\'')
                .replace('\u2212', '-');
        return new NumberText(read(POINT, text), read(COMMA, text));
    }

    @Nullable
    BigDecimal under(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }

    /** The mark under which alone this is a number. */
    @Nullable
    DecimalMark proves() {
        if ((withPoint == null) == (withComma == null)) {
            return null;
        }
        return withPoint == null ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    /** Whether, under that mark, it is written with decimals. */
    boolean hasDecimals(DecimalMark mark) {
        BigDecimal value = under(mark);
        return value != null && value.scale() > 0;
    }

    boolean isWhole(DecimalMark mark) {
        BigDecimal value = under(mark);
        return value != null && value.stripTrailingZeros().scale() <= 0;
    }

    private static Pattern shape(char decimal, char thousands) {
        return Pattern.compile("(?<sign>[+-]?)(?=[.,]?\\d)"
                + "(?<whole>[1-9]\\d{0,2}(?<group>[" + thousands + "' ])\\d{3}(?:\\k<group>\\d{3})*|\\d*)"
                + "(?:[" + decimal + "](?<decimals>\\d+))?(?<power>[Ee][+-]?\\d{1,2})?");
    }

    private static @Nullable BigDecimal read(Pattern shape, String text) {
        Matcher parts = shape.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String group = parts.group("group");
        String whole =
                group == null ? parts.group("whole") : parts.group("whole").replace(group, "");
        String decimals = requireNonNullElse(parts.group("decimals"), "");
        String power = requireNonNullElse(parts.group("power"), "");
        BigDecimal value = new BigDecimal(parts.group("sign") + whole + "." + decimals + power);
        // 1.549E+01 spells out all its digits, while 1.2E+11 has dropped some.
        return power.isEmpty() || (group == null && value.scale() >= 0) ? value : null;
    }
}
