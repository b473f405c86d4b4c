package dev.exdate.documents.statement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A product code with the expiry, right and strike that brokers pack into one cell.
 *
 * @param expiry in a form that {@link Spellings#expiry} reads; empty if the cell is a code alone
 * @param strikeAt where the strike stands in the cell
 * @param terse whether it could also be a code alone: {@code FZ6} looks like F for December 2016
 */
record Symbol(
        String code, String expiry, String right, String strike, int strikeAt, boolean inThousandths, boolean terse) {
    private static final String CODE = "(?<code>[A-Z0-9][A-Z0-9._-]{0,15})";
    private static final String RIGHT = "(?<right>C|P|CALL|PUT)";
    private static final String STRIKE = "(?<strike>\\d++(?:[.,]\\d++)?)";
    private static final String EXPIRY =
            "(?<expiry>\\d{8}|\\d{6}|\\d{4}-\\d\\d(?:-\\d\\d)?|\\d\\d?[./]\\d\\d?[./]\\d{2,4}|\\d\\d?[./]\\d{4}|(?:\\d\\d?[ -]?)?\\p{L}{3}[ -]?'?(?:\\d{4}|\\d\\d)|[FGHJKMNQUVXZ]\\d\\d?)";
    private static final String CYCLE = "(?: +[MWDQ])?";
    private static final Pattern SIX_DIGIT_DAY =
            Pattern.compile(CODE + " *(?<expiry>\\d{6})(?<right>[CP])(?<strike>\\d{8})");
    private static final Pattern SHORT_STRIKE =
            Pattern.compile("\\.?" + CODE + "(?<expiry>\\d{6})(?<right>[CP])" + STRIKE);
    private static final List<Pattern> OPTIONS = List.of(
            Pattern.compile(RIGHT + " +" + CODE + " +" + EXPIRY + " +" + STRIKE + CYCLE),
            Pattern.compile(CODE + " +" + EXPIRY + " +" + STRIKE + " *" + RIGHT),
            Pattern.compile(CODE + " +" + EXPIRY + " +" + RIGHT + " *" + STRIKE),
            Pattern.compile(CODE + " +" + RIGHT + " *" + STRIKE + " +" + EXPIRY));
    private static final Pattern FUTURE = Pattern.compile(CODE + " +" + EXPIRY + "(?: +(?:[MWDQF]|FUT|FUTURE))?");
    private static final Pattern TERSE = Pattern.compile("/?(?<code>[A-Z0-9]{2,8})(?<expiry>[FGHJKMNQUVXZ]\\d\\d?)");
    private static final int LONGEST = 64;

    /** A cell of no known form is taken whole, as a code. */
    static Symbol of(String cell) {
        String text = cell.toUpperCase(Locale.ROOT);
        if (text.length() > LONGEST || text.length() < "ESM6".length()) {
            return whole(text);
        }
        Matcher parts = TERSE.matcher(text);
        if (parts.matches()) {
            return new Symbol(parts.group("code"), parts.group("expiry"), "", "", 0, false, true);
        }
        if (parts.usePattern(SIX_DIGIT_DAY).matches()) {
            return option(parts, "20", true);
        }
        if (parts.usePattern(SHORT_STRIKE).matches()) {
            return option(parts, "20", false);
        }
        if (text.indexOf(' ') < 0) {
            return whole(text);
        }
        for (Pattern form : OPTIONS) {
            if (parts.usePattern(form).matches()) {
                return option(parts, "", false);
            }
        }
        return parts.usePattern(FUTURE).matches()
                ? new Symbol(parts.group("code"), parts.group("expiry"), "", "", 0, false, false)
                : whole(text);
    }

    static Symbol whole(String text) {
        return new Symbol(text, "", "", "", 0, false, false);
    }

    @Nullable
    BigDecimal strikeValue() {
        return strike.isEmpty()
                ? null
                : inThousandths ? new BigDecimal(strike).movePointLeft(3) : new BigDecimal(strike.replace(',', '.'));
    }

    private static Symbol option(Matcher parts, String century, boolean inThousandths) {
        return new Symbol(
                parts.group("code"),
                century + parts.group("expiry"),
                parts.group("right"),
                parts.group("strike"),
                parts.start("strike"),
                inThousandths,
                false);
    }
}
