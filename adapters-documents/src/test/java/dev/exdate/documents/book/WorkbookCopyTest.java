package dev.exdate.documents.book;

import static dev.exdate.documents.book.Workbooks.number;
import static dev.exdate.documents.book.Workbooks.text;
import static dev.exdate.domain.book.BookKind.POSITIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.exdate.documents.table.xlsx.RowEdit;
import dev.exdate.documents.table.xlsx.Workbook;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.refusal.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookCopyTest {
    private static final RowEdit NONE = (sheet, row) -> null;

    @TempDir
    Path folder;

    @Test
    void sheetsKeepTheirOrderNamesAndVisibility() throws IOException {
        byte[] file = Workbooks.written(workbook -> {
            Workbooks.sheet(workbook, "Old & gone", "a").setVisibilityState(VisibilityState.HIDDEN);
            Workbooks.sheet(workbook, "Empty");
            Workbooks.sheet(workbook, "Keys", "c").setVisibilityState(VisibilityState.VERY_HIDDEN);
        });

        try (ReadableWorkbook copy = open(copy(file, NONE))) {
            assertThat(copy.getSheets())
                    .extracting(Sheet::getName, Sheet::getVisibility)
                    .containsExactly(
                            tuple("Old & gone", SheetVisibility.HIDDEN),
                            tuple("Empty", SheetVisibility.VISIBLE),
                            tuple("Keys", SheetVisibility.VERY_HIDDEN));
            assertThat(copy.getActiveSheet().map(Sheet::getName)).contains("Empty");
        }
    }

    @Test
    void cellsKeepTheirTypeAndAllTheirDigitsAndAFormulaBecomesItsResult() throws IOException {
        byte[] file = Workbooks.withRow(
                POSITIONS,
                text("007") + number("0.30000000000000004") + "<c t='b'><v>1</v></c><c><f>3*4</f><v>12</v></c>"
                        + "<c t='str'><f>Z1</f><v>=S</v></c>");

        assertThat(rows(copy(file, NONE)).get(1))
                .extracting(Cell::getType, Cell::getText)
                .containsExactly(
                        tuple(CellType.STRING, "007"),
                        tuple(CellType.NUMBER, "0.30000000000000004"),
                        tuple(CellType.BOOLEAN, "true"),
                        tuple(CellType.NUMBER, "12"),
                        tuple(CellType.STRING, "=S"));
    }

    @ParameterizedTest
    @CsvSource({"<c t='e'><v>#REF!</v></c>", "<c><f>3*4</f></c>"})
    void anErrorStaysAnError(String cell) throws IOException {
        byte[] file = Workbooks.withRow(POSITIONS, text("A") + text("S") + cell);

        assertThat(Import.of(POSITIONS, copy(file, NONE)).places()).containsExactly("2 long CELL_ERROR");
    }

    @ParameterizedTest
    @CsvSource({
        "0,<c s='4'><v>42521.5</v></c>",
        "1,<c s='4'><v>41059.5</v></c>",
        "1,<c t='d'><v>2016-05-31T12:00:00</v></c>"
    })
    void aDateKeepsItsMeaning(String from1904, String cell) throws IOException {
        byte[] file = Workbooks.edited(
                Workbooks.withRow(POSITIONS, cell),
                "xl/workbook.xml",
                xml -> xml.replace("date1904=\"false\"", "date1904='" + from1904 + "'"));
        Cell date = rows(copy(file, NONE)).get(1).getCell(0);

        assertThat(date.asDate()).isEqualTo(LocalDateTime.of(2016, 5, 31, 12, 0));
        assertThat(date.getDataFormatString()).startsWith("yyyy");
    }

    @Test
    void rowsAreRepeatedOrDroppedAndBlanksStay() throws IOException {
        byte[] file = Workbooks.written(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Book");
            sheet.value(1, 1, "thrice");
            sheet.value(3, 1, "drop");
            sheet.value(5, 1, "keep");
        });
        RowEdit edit = (sheet, row) -> switch (row.text(1)) {
            case "thrice" -> List.of(Map.of(), Map.of(1, "second"), Map.of(1, "", 3, "third"));
            case "drop" -> List.of();
            default -> null;
        };

        assertThat(rows(copy(file, edit)))
                .extracting(Row::getRowNum, row -> row.getCellText(1), row -> row.getCellText(3))
                .containsExactly(
                        tuple(2, "thrice", ""), tuple(3, "second", ""), tuple(4, "", "third"), tuple(7, "keep", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|102.0408|0.0000",
                "0|102.00|0",
                "#,##0.00|1102.5|#,##0.00",
                "#,##0.00|-1102.125|#,##0.000",
                "0.000;(0.0)|-1.25|0.00",
                "0.00 \"a.m.\"|1.25|0.00 \"a.m.\"",
                "0%|0.25|0%",
                "0.00E+00|1234|0",
                "General|102.0408|",
                "General|102.040816326531|0.000000000000"
            })
    void aReplacedNumberShowsAllItsDecimals(String format, String replacement, String shownAs) throws IOException {
        Cell cell = replaced(format, replacement);

        assertThat(cell.asNumber()).isEqualByComparingTo(replacement);
        assertThat(cell.getDataFormatString()).isEqualTo(shownAs);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"=1+1", "1,5", "1E3", "0.1234567890123456789"})
    void anyOtherReplacementIsText(String replacement) throws IOException {
        assertThat(replaced("0", replacement))
                .extracting(Cell::getType, Cell::getText)
                .containsExactly(CellType.STRING, replacement);
    }

    @Test
    void aLongExportWithGuardedTextReadsTheSameOnceCopied() throws IOException {
        List<BookRow> rows = IntStream.range(0, 5000)
                .mapToObj(count -> Samples.position(count % 3 == 0 ? "'=A " : "007", "S", count, 0))
                .toList();

        assertThat(Import.of(POSITIONS, copy(Samples.export(POSITIONS, FileFormat.XLSX, rows), NONE))
                        .clean())
                .isEqualTo(rows);
    }

    @Test
    void aSheetThatOutgrowsExcelIsRefused() throws IOException {
        byte[] file =
                Workbooks.written(workbook -> workbook.newWorksheet("Book").value(Workbook.SHEET_ROWS - 1, 0, "last"));

        assertThat(rows(copy(file, NONE))).extracting(Row::getRowNum).containsExactly(Workbook.SHEET_ROWS);
        assertThatThrownBy(() -> copy(file, (sheet, row) -> List.of(Map.of(), Map.of())))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("\"Book\" would have more than the 1048576 rows");
    }

    private Cell replaced(String format, String replacement) throws IOException {
        byte[] file = Workbooks.written(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Book");
            sheet.value(0, 0, 100);
            sheet.style(0, 0).format(format).set();
        });
        return rows(copy(file, (sheet, row) -> List.of(Map.of(0, replacement))))
                .get(0)
                .getCell(0);
    }

    private byte[] copy(byte[] file, RowEdit edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("The stream belongs to the caller");
            }
        };
        try (Workbook workbook = Workbook.open(Files.write(folder.resolve("book.xlsx"), file), Long.MAX_VALUE)) {
            workbook.copy(out, edit);
        }
        return out.toByteArray();
    }

    private static List<Row> rows(byte[] file) throws IOException {
        try (ReadableWorkbook workbook = open(file)) {
            return workbook.getFirstSheet().read();
        }
    }

    private static ReadableWorkbook open(byte[] file) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, false));
    }
}
