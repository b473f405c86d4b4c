package dev.exdate.documents.table.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What a workbook's cell formats say of the values under them. */
final class Styles {
    private static final int MOST = 100_000;
    private static final Style PLAIN = new Style(Formats.GENERAL, false, 0, false);
    private static final int LONGEST_FORMAT = 255;
    private static final Pattern DATE_PLACEHOLDER = Pattern.compile("[dmyhsDMYHS]");
    private static final Pattern ZEROS = Pattern.compile("0{2,15}");

    /**
     * One format.
     *
     * @param digits the width to which a whole number is filled with zeros, so that 7 shows as 007
     * @param literal the cell was typed with a leading apostrophe, or has the format that stands for one
     */
    record Style(String code, boolean date, int digits, boolean literal) {}

    private final List<Style> styles = new ArrayList<>();

    /** Adds the formats of that part. */
    void load(Xml xml) {
        Map<Integer, Style> custom = new HashMap<>();
        while (xml.nextWithin(0)) {
            boolean ofCells = xml.is("cellXfs");
            if (ofCells || xml.is("numFmts")) {
                int list = xml.depth();
                while (xml.nextWithin(list)) {
                    add(xml, ofCells, custom);
                }
            }
        }
    }

    Style get(String index) {
        int number = index.isEmpty() ? 0 : Xml.index(index);
        return number < styles.size() ? styles.get(number) : PLAIN;
    }

    private void add(Xml xml, boolean ofCells, Map<Integer, Style> custom) {
        if (styles.size() + custom.size() > MOST) {
            throw Refusals.tooLarge("it has more than " + MOST + " cell formats");
        }
        int id = xml.attribute("numFmtId").isEmpty() ? 0 : Xml.index(xml.attribute("numFmtId"));
        if (!ofCells) {
            custom.put(id, ofCode(xml.attribute("formatCode")));
        } else if (xml.is("xf")) {
            Style format = custom.getOrDefault(id, builtIn(id));
            styles.add(new Style(
                    format.code(), format.date(), format.digits(), format.literal() || xml.flag("quotePrefix")));
        }
    }

    private static Style ofCode(String code) {
        if (code.length() > LONGEST_FORMAT) {
            return PLAIN;
        }
        boolean date = DATE_PLACEHOLDER.matcher(Formats.placeholders(code)).find();
        return new Style(
                code.isEmpty() ? Formats.GENERAL : code,
                date,
                ZEROS.matcher(code).matches() ? code.length() : 0,
                code.equals(Formats.LITERAL));
    }

    private static Style builtIn(int id) {
        boolean date = isBuiltInDate(id);
        return new Style(Formats.builtIn(id, date ? Formats.DATE : Formats.GENERAL), date, 0, false);
    }

    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    }
}
