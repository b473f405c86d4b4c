package dev.exdate.documents.statement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.exdate.documents.book.Tables;
import dev.exdate.documents.table.FileLimits;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.internal.statement.StatementSample;
import dev.exdate.domain.internal.statement.StatementScope;
import dev.exdate.domain.market.Isin;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatementSamplesTest {
    private static final StatementScope ALL = new StatementScope() {
        @Override
        public boolean names(String word) {
            return word.equals("VA6");
        }

        @Override
        public boolean takes(String venue, String product, Isin share) {
            return true;
        }

        @Override
        public LocalDate around() {
            return LocalDate.of(2026, 3, 12);
        }
    };

    @TempDir
    Path folder;

    @Test
    void aHeaderIsFoundUnderItsTitleThoughNoHeadingTellsTheSeparator() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"), "Bestandsliste\nMandant;Wert;Saldo;Notiz\n" + "DESK;VA6;-3;1,5\n".repeat(500));
        assertThat(columns(file))
                .extracting(StatementSample.Column::heading, StatementSample.Column::guess)
                .containsExactly(
                        tuple("Mandant", null),
                        tuple("Wert", StatementColumn.PRODUCT),
                        tuple("Saldo", StatementColumn.QUANTITY),
                        tuple("Notiz", null));
        assertThat(columns(file).get(3).values()).containsExactly("1,5", "1,5", "1,5", "1,5");
    }

    @Test
    void aWorkbookShowsWhichHeadingsAreKnown() throws IOException {
        Path file = folder.resolve("a.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            new Tables()
                    .writeTable(
                            "Open",
                            List.of("Account", "Wert", "Saldo"),
                            FileFormat.XLSX,
                            out,
                            cells -> cells.text("007")
                                    .text("VA6")
                                    .number(BigDecimal.TEN)
                                    .endRow());
        }
        assertThat(columns(file))
                .extracting(StatementSample.Column::meaning, StatementSample.Column::values)
                .containsExactly(
                        tuple(StatementColumn.ACCOUNT, List.of("007")),
                        tuple(null, List.of("VA6")),
                        tuple(null, List.of("10")));
    }

    @Test
    void aFileWithoutAHeaderHasNoColumns() throws IOException {
        assertThat(columns(Files.writeString(folder.resolve("a.csv"), "DESK,VA6,3\nDESK,VA8,4\n")))
                .isEmpty();
    }

    private static List<StatementSample.Column> columns(Path file) {
        return new StatementSamples(FileLimits.DEFAULT)
                .read(file, StatementOptions.NONE, ALL)
                .columns();
    }
}
