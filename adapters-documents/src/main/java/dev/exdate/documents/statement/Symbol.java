package dev.exdate.documents.statement;

import dev.exdate.domain.market.Venue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A product code with the expiry, right and strike that brokers pack into one cell.
 *
 * @param expiry in a form that {@link CellParser#expiry} reads; empty if the cell is a code alone
 * @param strikeAt where the strike stands in the cell
 * @param mayBeCodeAlone whether the cell could also be a code alone: {@code FZ6} looks like F for December 2016
 * @param size the contract size, in the one form that has it
 * @param venue in the one form that has it
 */
record Symbol(
        String code,
        String expiry,
        String right,
        String strike,
        int strikeAt,
        boolean inThousandths,
        boolean mayBeCodeAlone,
        String size,
        String venue) {
    private static final String CODE = "(?<code>[A-Z0-9][A-Z0-9._&-]{0,15})";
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
    private static final String MONTH = "JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC";
    private static final Pattern KITE_MONTH =
            Pattern.compile(CODE + "(?<year>\\d\\d)(?<month>" + MONTH + ")(?:FUT|" + STRIKE + "(?<right>[CP])E)");
    private static final Pattern KITE_DAY = Pattern.compile(
            CODE + "(?<=[A-Z])(?<year>\\d\\d)(?<month>[1-9OND])(?<day>[0-3]\\d)" + STRIKE + "(?<right>[CP])E");
    private static final Pattern BLOOMBERG = Pattern.compile(
            CODE + " +(?<market>US|IS|AU) +(?<month>\\d\\d?)/(?<day>\\d\\d?)/(?<year>\\d\\d) +(?<right>[CP])" + STRIKE
                    + "(?: +EQUITY)?");
    private static final Map<String, Venue> BLOOMBERG_MARKETS =
            Map.of("US", Venue.OCC, "IS", Venue.NSE, "AU", Venue.ASX);
    /** thinkorswim's, which leaves the code to a row above. {@code 19/100} marks an adjusted contract. */
    private static final Pattern SIZE_FIRST =
            Pattern.compile("(?:" + CODE + " +)??(?<size>\\d++(?:/\\d++)?)(?: +\\([^)]*+\\))* +(?<expiry>\\d\\d? (?:"
                    + MONTH + ") \\d\\d)(?: +\\([^)]*+\\))? +" + STRIKE + " +(?<right>CALL|PUT)");

    private static final int LONGEST = 80;

    private Symbol(String code, String expiry, boolean mayBeCodeAlone) {
        this(code, expiry, "", "", 0, false, mayBeCodeAlone, "", "");
    }

    /** A cell of no known form is taken whole, as a code. */
    static Symbol of(String cell) {
        String text = cell.toUpperCase(Locale.ROOT);
        if (text.length() > LONGEST || text.length() < "ESM6".length()) {
            return whole(text);
        }
        Matcher parts = TERSE.matcher(text);
        if (parts.matches()) {
            return new Symbol(parts.group("code"), parts.group("expiry"), true);
        }
        if (parts.usePattern(SIX_DIGIT_DAY).matches()) {
            return option(parts, "20" + parts.group("expiry"), true, "", "");
        }
        if (parts.usePattern(SHORT_STRIKE).matches()) {
            return option(parts, "20" + parts.group("expiry"), false, "", "");
        }
        if (text.indexOf(' ') < 0) {
            return kite(parts, text);
        }
        if (parts.usePattern(SIZE_FIRST).matches()) {
            return option(parts, parts.group("expiry"), false, parts.group("size"), "");
        }
        for (Pattern form : OPTIONS) {
            if (parts.usePattern(form).matches()) {
                return option(parts, parts.group("expiry"), false, "", "");
            }
        }
        return parts.usePattern(FUTURE).matches()
                ? new Symbol(parts.group("code"), parts.group("expiry"), false)
                : bloomberg(parts, text);
    }

    static Symbol whole(String text) {
        return new Symbol(text, "", false);
    }

    @Nullable
    BigDecimal strikeValue() {
        return strike.isEmpty() ? null : inThousandths ? ofThousandths() : new BigDecimal(strike.replace(',', '.'));
    }

    /** Whether the cell starts with the contract size, and names no product. */
    boolean lacksCode() {
        return code.isEmpty() && !size.isEmpty();
    }

    private BigDecimal ofThousandths() {
        BigDecimal value = new BigDecimal(strike).movePointLeft(3);
        return strike.endsWith("0") ? value.setScale(2) : value;
    }

    private static Symbol kite(Matcher parts, String text) {
        if (parts.usePattern(KITE_MONTH).matches()) {
            String month = parts.group("month") + parts.group("year");
            return parts.group("strike") == null
                    ? new Symbol(parts.group("code"), month, false)
                    : option(parts, month, false, "", "");
        }
        return parts.usePattern(KITE_DAY).matches()
                ? option(parts, day(parts, "123456789OND".indexOf(parts.group("month")) + 1), false, "", "")
                : whole(text);
    }

    private static Symbol bloomberg(Matcher parts, String text) {
        if (parts.usePattern(BLOOMBERG).matches()) {
            return option(
                    parts,
                    day(parts, Integer.parseInt(parts.group("month"))),
                    false,
                    "",
                    String.valueOf(BLOOMBERG_MARKETS.get(parts.group("market"))));
        }
        return whole(text);
    }

    private static String day(Matcher parts, int month) {
        return String.format(
                Locale.ROOT, "20%s-%02d-%02d", parts.group("year"), month, Integer.parseInt(parts.group("day")));
    }

    private static Symbol option(Matcher parts, String expiry, boolean inThousandths, String size, String venue) {
        return new Symbol(
                Objects.requireNonNullElse(parts.group("code"), ""),
                expiry,
                parts.group("right"),
                parts.group("strike"),
                parts.start("strike"),
                inThousandths,
                false,
                size,
                venue);
    }
}
