package dev.exdate.documents.book;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.book.TableWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TablesTest {
    @ParameterizedTest
    @EnumSource(BookKind.class)
    void anExportIsTheCleanFileThatWasImported(BookKind kind) {
        assertThat(Samples.export(kind, FileFormat.CSV, Samples.rows(kind)))
                .asString(UTF_8)
                .isEqualTo(Samples.csv(kind));
    }

    @ParameterizedTest
    @EnumSource(BookKind.class)
    void aWorkbookExportReadsBackAsTheSameRows(BookKind kind) {
        assertThat(Import.of(kind, Samples.export(kind, FileFormat.XLSX, Samples.rows(kind)))
                        .clean())
                .isEqualTo(Samples.rows(kind));
    }

    @Test
    void csvGuardsTextThatASpreadsheetWouldRunAndLeavesNumbersAlone() throws IOException {
        byte[] file = report(
                FileFormat.CSV,
                cells -> cells.text("=1+1")
                        .text("+1")
                        .text("-A")
                        .text("@B")
                        .text("\tC")
                        .text("\rD")
                        .text("'t Hart")
                        .text("007")
                        .text("a,\"b\"")
                        .number(new BigDecimal("-1.50"))
                        .number(new BigDecimal("1E-8"))
                        .text(null));

        try (CSVParser parser = CSVParser.parse(new String(file, UTF_8), CSVFormat.RFC4180)) {
            assertThat(parser.getRecords().get(1).values())
                    .containsExactly(
                            "'=1+1",
                            "'+1",
                            "'-A",
                            "'@B",
                            "'\tC",
                            "'\rD",
                            "'t Hart",
                            "007",
                            "a,\"b\"",
                            "-1.50",
                            "0.00000001",
                            "");
        }
    }

    @Test
    void csvQuotesOnlyWhatASpreadsheetCouldSplit() {
        byte[] file = report(
                FileFormat.CSV,
                cells -> cells.text("#1").text("a;b").text("a\tb").text("a|b").text(""));

        assertThat(file).asString(UTF_8).isEqualTo("a,b\n#1,\"a;b\",\"a\tb\",a|b,\n");
    }

    @Test
    void anotherProgramSeesTextNumbersAndDatesInAWorkbook() throws IOException {
        byte[] file = report(
                FileFormat.XLSX,
                cells -> cells.text("=1<2")
                        .text("007")
                        .number(new BigDecimal("-1.50"))
                        .number(new BigDecimal("0.1234567890123456789"))
                        .date(null)
                        .date(LocalDate.of(2016, 5, 31)));

        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            Row row = workbook.getFirstSheet().read().get(1);
            assertThat(workbook.getFirstSheet().getName()).isEqualTo("Run 7 cash");
            assertThat(row.getCells(0, 4))
                    .extracting(Cell::getType, Cell::getText)
                    .containsExactly(
                            tuple(CellType.STRING, "=1<2"),
                            tuple(CellType.STRING, "007"),
                            tuple(CellType.NUMBER, "-1.50"),
                            tuple(CellType.STRING, "0.1234567890123456789"));
            assertThat(row.getCellAsDate(5)).contains(LocalDateTime.of(2016, 5, 31, 0, 0));
        }
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void rowsReachTheStreamWhileMoreAreComingAndItStaysOpen(FileFormat format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("The stream belongs to the caller");
            }
        };

        new Tables().writeBook(BookKind.POSITIONS, format, out, rows -> {
            IntStream.range(0, 20_000).forEach(count -> rows.accept(Samples.position("A", "S", count, 0)));
            assertThat(out.size()).isPositive();
        });
    }

    @Test
    void aRowOfAnotherKindIsAMistakeOfTheCaller() {
        assertThatThrownBy(() -> Samples.export(BookKind.ORDERS, FileFormat.CSV, Samples.rows(BookKind.CLOSES)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private static byte[] report(FileFormat format, UnaryOperator<TableWriter.Cells> row) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Tables()
                .writeTable(
                        "Run 7: [cash]",
                        List.of("a", "b"),
                        format,
                        out,
                        cells -> row.apply(cells).endRow());
        return out.toByteArray();
    }
}
