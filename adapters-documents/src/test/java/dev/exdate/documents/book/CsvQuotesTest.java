package dev.exdate.documents.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.exdate.documents.table.csv.CsvFile;
import dev.exdate.documents.table.grid.Grid;
import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.refusal.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvQuotesTest {
    private static final String STRAY = "\"5\" disk\",1\nb,2\n";

    @TempDir
    Path folder;

    @Test
    void textAfterAClosingQuoteSpoilsOnlyItsOwnRow() throws IOException {
        assertThat(rows(STRAY)).containsExactly("1 [5 disk\", 1] STRAY_QUOTE", "2 [b, 2] LINE_END");
    }

    @Test
    @SuppressWarnings("removal") // That the option is going is one more reason not to use it.
    void fastCsvAloneGivesUpOrSwallowsTheNextRow() {
        assertThatThrownBy(() -> CsvReader.builder().ofSingleCsvRecord(STRAY)).isInstanceOf(CsvParseException.class);
        assertThat(CsvReader.builder()
                        .allowExtraCharsAfterClosingQuote(true)
                        .ofSingleCsvRecord(STRAY)
                        .getFields())
                .containsExactly("5 disk\",1\nb,2\n");
    }

    @Test
    void paddingAroundQuotesAndQuotesInsideACellAreNoFault() throws IOException {
        assertThat(rows("\u00A0\"a,b\"\u00A0,5\" disk\r\r\"c\rd\r\ne\"\"\"\nf,"))
                .containsExactly(
                        "1 [a,b\u00A0, 5\" disk] LINE_END",
                        "2 [] LINE_END",
                        "3 [c\rd\r\ne\"] LINE_END",
                        "6 [f, ] FILE_END");
    }

    @Test
    void anUnclosedQuoteIsFlaggedOnTheLastRowOnly() throws IOException {
        assertThat(rows("a\n\"b\nc\"\"")).containsExactly("1 [a] LINE_END", "2 [b\nc\"] OPEN_QUOTE");
    }

    @Test
    void quotesAreReadTheSameWhereverABufferEnds() throws IOException {
        int count = 20_000;

        assertThat(rows(" \"a\"\",\" ,\"b\"c,d\r\n".repeat(count)))
                .isEqualTo(IntStream.rangeClosed(1, count)
                        .mapToObj(line -> line + " [a\", , bc, d] STRAY_QUOTE")
                        .toList());
    }

    @Test
    void aQuoteThatRunsOnIsRefusedAtItsLine() {
        String text = Samples.POSITIONS + "A,S,1,0\nB,\"" + "S,1,0\n".repeat(100_000);

        assertThat(Import.refusal(() -> Import.of(BookKind.POSITIONS, text)).faults())
                .extracting(Fault::code, Fault::line)
                .containsExactly(tuple("CELL_TOO_LONG", 3L));
    }

    private List<String> rows(String text) throws IOException {
        List<String> read = new ArrayList<>();
        try (Grid.Rows rows = new CsvFile(Files.writeString(folder.resolve("a.csv"), text), name -> false).open()) {
            Row row = new Row();
            while (rows.next(row)) {
                read.add(row.line() + " "
                        + IntStream.range(0, row.size()).mapToObj(row::raw).toList() + " " + row.ending());
            }
        }
        return read;
    }
}
