package dev.exdate.documents.book.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The parts of a written workbook other than its sheets. */
final class Skeleton {
    static final String PROLOG = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    // Indexes into the cellXfs of styles().
    static final int HEADING = 1;
    static final int TEXT = 2;
    static final int LITERAL = 3;
    static final int DATE = 4;
    /** Followed by one style for each further decimal. */
    static final int WHOLE_NUMBER = 5;

    static final int MOST_DECIMALS = 20;

    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final int TEXT_FORMAT = 49;
    private static final int FIRST_CUSTOM_FORMAT = 164;

    record Part(String name, String xml) {}

    private Skeleton() {}

    static String sheetPart(int number) {
        return "xl/worksheets/sheet" + number + ".xml";
    }

    static List<Part> parts(List<String> sheetNames) {
        StringBuilder types = new StringBuilder();
        StringBuilder sheets = new StringBuilder();
        StringBuilder relations = new StringBuilder(relation(0, "styles", "styles.xml"));
        for (int number = 1; number <= sheetNames.size(); number++) {
            types.append(override(sheetPart(number), "worksheet"));
            relations.append(relation(number, "worksheet", sheetPart(number).substring("xl/".length())));
            Escapes.encode(sheetNames.get(number - 1), sheets.append("<sheet name=\""));
            sheets.append("\" sheetId=\"" + number + "\" r:id=\"rId" + number + "\"/>");
        }
        return List.of(
                new Part(
                        "[Content_Types].xml",
                        "<Types xmlns=\"" + PACKAGE + "content-types\">"
                                + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                                + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                                + override("xl/workbook.xml", "sheet.main") + override("xl/styles.xml", "styles")
                                + types + "</Types>"),
                new Part("_rels/.rels", relationships(relation(1, "officeDocument", "xl/workbook.xml"))),
                new Part("xl/_rels/workbook.xml.rels", relationships(relations.toString())),
                new Part(
                        "xl/workbook.xml",
                        "<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + RELATIONS + "\">"
                                + "<bookViews><workbookView/></bookViews><sheets>" + sheets + "</sheets></workbook>"),
                new Part("xl/styles.xml", styles()));
    }

    private static String styles() {
        List<String> codes = new ArrayList<>(List.of("yyyy\\-mm\\-dd", "0"));
        IntStream.rangeClosed(1, MOST_DECIMALS).forEach(decimals -> codes.add("0." + "0".repeat(decimals)));
        StringBuilder formats = new StringBuilder();
        StringBuilder cells = new StringBuilder(style(0, 0, "")
                + style(TEXT_FORMAT, 1, " applyFont=\"1\"")
                + style(TEXT_FORMAT, 0, "")
                + style(TEXT_FORMAT, 0, " quotePrefix=\"1\""));
        for (int index = 0; index < codes.size(); index++) {
            int id = FIRST_CUSTOM_FORMAT + index;
            formats.append("<numFmt numFmtId=\"" + id + "\" formatCode=\"" + codes.get(index) + "\"/>");
            cells.append(style(id, 0, ""));
        }
        String font = "<sz val=\"11\"/><name val=\"Calibri\"/></font>";
        return "<styleSheet xmlns=\"" + MAIN + "\"><numFmts count=\"" + codes.size() + "\">" + formats + "</numFmts>"
                + "<fonts count=\"2\"><font>" + font + "<font><b/>" + font + "</fonts>"
                + "<fills count=\"2\"><fill><patternFill patternType=\"none\"/></fill>"
                + "<fill><patternFill patternType=\"gray125\"/></fill></fills>"
                + "<borders count=\"1\"><border><left/><right/><top/><bottom/><diagonal/></border></borders>"
                + "<cellStyleXfs count=\"1\"><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/></cellStyleXfs>"
                + "<cellXfs count=\"" + (DATE + codes.size()) + "\">" + cells + "</cellXfs>"
                + "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles></styleSheet>";
    }

    private static String style(int format, int font, String more) {
        return "<xf numFmtId=\"" + format + "\" fontId=\"" + font
                + "\" fillId=\"0\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\"" + more + "/>";
    }

    private static String override(String part, String type) {
        return "<Override PartName=\"/" + part + "\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }

    private static String relation(int id, String type, String target) {
        return "<Relationship Id=\"rId" + id + "\" Type=\"" + RELATIONS + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String relationships(String relations) {
        return "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + relations + "</Relationships>";
    }
}
