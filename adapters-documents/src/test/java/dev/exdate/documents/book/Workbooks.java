package dev.exdate.documents.book;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.FileFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.dhatim.fastexcel.Workbook;

/** Workbooks from another library's writer, and with parts replaced by XML that no library would write. */
final class Workbooks {
    static final String SHEET = "xl/worksheets/sheet1.xml";

    private static final String STYLES = "<styleSheet><cellXfs><xf/><xf/><xf/>"
            + "<xf numFmtId='49' quotePrefix='1'/><xf numFmtId='14'/></cellXfs></styleSheet>";

    private Workbooks() {}

    static byte[] written(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", "1.0")) {
            content.accept(workbook);
        }
        return out.toByteArray();
    }

    static org.dhatim.fastexcel.Worksheet sheet(Workbook workbook, String name, String... lines) {
        org.dhatim.fastexcel.Worksheet sheet = workbook.newWorksheet(name);
        for (int row = 0; row < lines.length; row++) {
            String[] cells = lines[row].strip().split(",");
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
        return sheet;
    }

    /** An export with one more row, whose cells are given as XML. Style 3 is a leading apostrophe, and 4 a date. */
    static byte[] withRow(BookKind kind, String cells) throws IOException {
        return edited(
                edited(Samples.export(kind, FileFormat.XLSX, List.of()), "xl/styles.xml", xml -> STYLES),
                SHEET,
                xml -> xml.replace("</sheetData>", "<row>" + cells + "</row></sheetData>"));
    }

    static String text(String text) {
        return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    static String number(String number) {
        return "<c><v>" + number + "</v></c>";
    }

    static byte[] edited(byte[] workbook, String part, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipArchiveInputStream in = new ZipArchiveInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String xml = new String(in.readAllBytes(), UTF_8);
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write((entry.getName().equals(part) ? edit.apply(xml) : xml).getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }
}
