package dev.exdate.documents.table.xlsx;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a workbook carries the characters that XML cannot: a carriage return is {@code _x000D_}. */
final class Escapes {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private Escapes() {}

    static String decode(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** Escapes what fastexcel would drop, and what a reader would take for an escape. */
    static String encode(String text) {
        StringBuilder encoded = new StringBuilder(text.length());
        int index = 0;
        while (index < text.length()) {
            int point = text.codePointAt(index);
            if (!fitsXml(point) || (point == '_' && startsEscape(text, index))) {
                encoded.append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits((char) point))
                        .append('_');
            } else {
                encoded.appendCodePoint(point);
            }
            index += Character.charCount(point);
        }
        return encoded.length() == text.length() ? text : encoded.toString();
    }

    // The closing underscore is not asked for: the escape of the next character could supply it.
    private static boolean startsEscape(String text, int index) {
        return text.startsWith("_x", index)
                && index + 6 < text.length()
                && text.substring(index + 2, index + 6).chars().allMatch(HexFormat::isHexDigit);
    }

    private static boolean fitsXml(int point) {
        return point < ' '
                ? point == '\t' || point == '\n'
                : point < 0xD800 || (point >= 0xE000 && point < 0xFFFE) || point > 0xFFFF;
    }
}
