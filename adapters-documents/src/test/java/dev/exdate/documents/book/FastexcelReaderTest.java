package dev.exdate.documents.book;

import static dev.exdate.documents.book.Workbooks.text;
import static dev.exdate.domain.book.BookKind.POSITIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

/** Why imports do not use fastexcel-reader. Once a new version fails these tests, it may replace our reader. */
class FastexcelReaderTest {
    @Test
    void itGivesUpAtAnIsoDate() {
        assertThatThrownBy(() -> row("<c t='d'><v>2016-05-31T00:00:00</v></c>"))
                .hasMessageContaining("Unknown cell type");
    }

    @Test
    void itJoinsAPhoneticHintToTheText() throws IOException {
        assertThat(row("<c t='inlineStr'><is><t>DESK</t><rPh><t>x</t></rPh></is></c>")
                        .getCellText(0))
                .isEqualTo("DESKx");
    }

    @Test
    void itDoesNotShowALeadingApostrophe() throws IOException {
        Row row = row("<c s='3' t='inlineStr'><is><t>A</t></is></c>" + text("A"));

        assertThat(row.getCell(0))
                .usingRecursiveComparison()
                .ignoringFields("address", "workbook")
                .isEqualTo(row.getCell(1));
    }

    @Test
    void itLetsACellOverwriteAnother() throws IOException {
        assertThat(row("<c r='A2'><v>1</v></c><c r='A2'><v>2</v></c>").getCellText(0))
                .isEqualTo("2");
    }

    @Test
    void itGivesAnUnnumberedRowTheNumberOfTheRowAbove() throws IOException {
        assertThat(row(text("A")).getRowNum()).isEqualTo(1);
    }

    @Test
    void itHasNoLimitOnACell() throws IOException {
        assertThat(row(text("x".repeat(300_000))).getCellText(0)).hasSize(300_000);
    }

    @Test
    void itIgnoresAWrongChecksum() throws IOException {
        byte[] file = Workbooks.withRow(POSITIONS, text("A"));
        int entry = new String(file, StandardCharsets.ISO_8859_1).indexOf("PK\001\002");
        Arrays.fill(file, entry + 16, entry + 20, (byte) 0);

        assertThat(secondRow(file).getCellText(0)).isEqualTo("A");
    }

    private static Row row(String cells) throws IOException {
        return secondRow(Workbooks.withRow(POSITIONS, cells));
    }

    private static Row secondRow(byte[] file) throws IOException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
            return workbook.getFirstSheet().read().get(1);
        }
    }
}
