package dev.exdate.documents.book;

import static dev.exdate.documents.book.Workbooks.number;
import static dev.exdate.documents.book.Workbooks.text;
import static dev.exdate.domain.book.BookKind.CLOSES;
import static dev.exdate.domain.book.BookKind.POSITIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exdate.documents.table.FileLimits;
import dev.exdate.documents.table.xlsx.XlsxWriter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.book.FileOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    @Test
    void twoRowsWithOneNumberAreRefused() throws IOException {
        String row = "<row r=\"5\">" + Workbooks.text("DESK") + "</row>";
        byte[] file = Workbooks.edited(
                Samples.export(BookKind.POSITIONS, FileFormat.XLSX, List.of()),
                Workbooks.SHEET,
                xml -> xml.replace("</sheetData>", row + row + "</sheetData>"));

        assertThatThrownBy(() -> Import.of(BookKind.POSITIONS, file)).hasMessageContaining("row 5 follows row 5");
    }

    @Test
    void anotherProgramsDatesNumbersAndTextAreRead() throws IOException {
        byte[] file = Workbooks.written(workbook -> {
            Worksheet sheet = Workbooks.sheet(
                    workbook,
                    "May",
                    "Closing prices",
                    "",
                    "Date,ISIN,Price,Currency",
                    "," + Samples.ISIN + ",,EUR",
                    "31.05.2016," + Samples.ISIN + ",1'000.5,EUR");
            sheet.value(3, 0, LocalDate.of(2016, 5, 30));
            sheet.style(3, 0).format("dd/mm/yyyy").set();
            sheet.value(3, 2, 0.1 + 0.2);
        });
        Import read = Import.of(CLOSES, file);

        assertThat(read.clean())
                .containsExactly(Samples.close("2016-05-30", "0.3"), Samples.close("2016-05-31", "1000.5"));
        assertThat(read.lines()).containsExactly(4L, 5L);
    }

    @Test
    void textTypedWithALeadingApostropheIsReadToTheLetter() throws IOException {
        byte[] file = Workbooks.withRow(
                POSITIONS, "<c s='3' t='inlineStr'><is><t>'=A </t></is></c>" + text("S") + number("1"));

        assertThat(Import.of(POSITIONS, file).clean()).containsExactly(Samples.position("'=A ", "S", 1, 0));
    }

    @Test
    void aNumberInAnIdColumnIsReadAsItShows() throws IOException {
        byte[] file = Workbooks.written(workbook -> {
            Worksheet sheet = Workbooks.sheet(workbook, "Book", Samples.POSITIONS, ",,1,0");
            sheet.value(1, 0, 7.0);
            sheet.style(1, 0).format("000").set();
            sheet.value(1, 1, 1.2E11);
        });

        assertThat(Import.of(POSITIONS, file).clean()).containsExactly(Samples.position("007", "120000000000", 1, 0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<c s='4'><v>41059</v></c>", "<c><v>41059</v></c>", "<c t='d'><v>2016-05-31T00:00:00</v></c>"})
    void theDateSystemOf1904IsHonoured(String date) throws IOException {
        byte[] file = Workbooks.edited(
                Workbooks.withRow(CLOSES, date + text(Samples.ISIN) + number("2.125") + text("EUR")),
                "xl/workbook.xml",
                xml -> xml.replace("<bookViews>", "<workbookPr date1904='1'/><bookViews>"));

        assertThat(Import.of(CLOSES, file).clean()).containsExactly(Samples.close("2016-05-31", "2.125"));
    }

    @Test
    void aFormulaStandsForItsSavedResultAndRunsOfTextAreJoined() throws IOException {
        byte[] file = Workbooks.withRow(
                POSITIONS,
                "<c t='inlineStr'><is><r><t>DE</t></r><r><t>SK</t></r><rPh><t>x</t></rPh></is></c>"
                        + "<c t='str'><f>Z1</f><v>S</v></c><c><f>3*4</f><v>12</v></c><c t='str'><f>Z2</f><v></v></c>");

        assertThat(Import.of(POSITIONS, file).clean()).containsExactly(Samples.position("DESK", "S", 12, 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<c><f>3*4</f></c>|2 short CELL_ERROR",
                "<c t='e'><v>#REF!</v></c>|2 short CELL_ERROR",
                "<c s='4'><v>42491</v></c>|2 short INVALID_NUMBER",
                "<c><v>1.5</v></c>|2 short NOT_WHOLE",
                "<c><v>1E+999999999</v></c>|2 short CELL_ERROR",
                "<c r='F2'><v>1</v></c>|2 null TOO_MANY_CELLS"
            })
    void aCellWithNoSoundNumberIsAFault(String cell, String place) throws IOException {
        byte[] file = Workbooks.withRow(POSITIONS, text("A") + text("S") + number("1") + cell);

        assertThat(Import.of(POSITIONS, file).places()).containsExactly(place);
    }

    @Test
    void theZeroOfAFormulaThatAwaitsCalculationIsAFault() throws IOException {
        byte[] file = Workbooks.edited(
                Workbooks.withRow(POSITIONS, text("A") + text("S") + "<c><f>3*4</f><v>0</v></c>"),
                "xl/workbook.xml",
                xml -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));

        assertThat(Import.of(POSITIONS, file).places()).containsExactly("2 long CELL_ERROR");
    }

    @Test
    void anIdSavedAsAFloatIsReadOnlyIfItIsWhole() throws IOException {
        byte[] whole = Workbooks.withRow(POSITIONS, number("1001.0") + text("S") + number("1.0"));
        byte[] fraction = Workbooks.withRow(POSITIONS, number("1001.1") + text("S") + number("1.0"));

        assertThat(Import.of(POSITIONS, whole).clean()).containsExactly(Samples.position("1001", "S", 1, 0));
        assertThat(Import.of(POSITIONS, fraction).places()).containsExactly("2 account MANGLED_TEXT");
    }

    @Test
    void anIdThatBecameADateOrLostDigitsIsAFault() throws IOException {
        byte[] file = Workbooks.withRow(
                POSITIONS, number("1.23456789012346E+17") + "<c s='4'><v>42430</v></c>" + number("1"));

        assertThat(Import.of(POSITIONS, file).places())
                .containsExactly("2 account MANGLED_TEXT", "2 series_id MANGLED_TEXT");
    }

    @Test
    void theOneVisibleSheetWithTheColumnsIsRead() throws IOException {
        byte[] file = Workbooks.written(workbook -> {
            Workbooks.sheet(workbook, "Cover", "Account", "DESK");
            Workbooks.sheet(workbook, "Old", Samples.POSITIONS, "A,S,1,0").setVisibilityState(VisibilityState.HIDDEN);
            Workbooks.sheet(workbook, "Data", Samples.POSITIONS, "A,S,2,0");
        });

        assertThat(Import.of(POSITIONS, file).clean()).containsExactly(Samples.position("A", "S", 2, 0));
    }

    @Test
    void twoFittingSheetsNeedTheOption() throws IOException {
        byte[] file = Workbooks.written(workbook -> {
            Workbooks.sheet(workbook, "Book", Samples.POSITIONS, "A,S,1,0");
            Workbooks.sheet(workbook, "Book (2)", Samples.POSITIONS, "A,S,2,0");
        });

        assertThat(Import.refusal(() -> Import.of(POSITIONS, file)).summary())
                .contains("\"Book\", \"Book (2)\"", "sheet=NAME", "--sheet");
        assertThat(sheet(file, "book (2)").clean()).containsExactly(Samples.position("A", "S", 2, 0));
        assertThat(Import.refusal(() -> sheet(file, "June")).code()).isEqualTo("UNKNOWN_SHEET");
    }

    @Test
    void aFullSheetGoesOnInTheNextAndIsReadBackAsOneTable() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<BookRow> rows = IntStream.range(0, 4)
                .mapToObj(count -> Samples.position("A", "S", count, 0))
                .toList();
        XlsxWriter writer =
                new XlsxWriter(out, "positions", Layout.of(POSITIONS).labels(), 3);
        rows.forEach(new RowPrinter(POSITIONS, false, writer)::print);
        writer.finish();
        Import read = Import.of(POSITIONS, out.toByteArray());

        assertThat(read.clean()).isEqualTo(rows);
        assertThat(read.lines()).containsExactly(2L, 3L, 1_048_578L, 1_048_579L);
    }

    private static Import sheet(byte[] file, String name) {
        return Import.of(POSITIONS, file, new FileOptions(null, null, name), FileLimits.DEFAULT);
    }
}
