package dev.exdate.application.adjust;

import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.book.TableWriter;
import dev.exdate.domain.book.TableWriter.Cells;
import dev.exdate.domain.internal.statement.ColumnMapping;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.internal.statement.StatementReader;
import dev.exdate.domain.internal.statement.StatementRow;
import dev.exdate.domain.internal.statement.StatementScope;
import dev.exdate.domain.internal.statement.StatementSummary;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A statement whose rows a test gives, and the tables that {@code adjust} writes, each row by its headings. */
final class InMemoryFiles implements StatementReader, StatementReader.Read, TableWriter {
    final List<StatementRow> rows = new ArrayList<>();

    private final Map<String, List<List<String>>> tables = new ConcurrentHashMap<>();

    List<String> table(String title, String... columns) {
        List<List<String>> lines = tables.get(title);
        return lines.stream()
                .skip(1)
                .map(cells -> Stream.of(columns)
                        .map(column -> cells.get(lines.get(0).indexOf(column)))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Override
    public Read read(Path file, StatementOptions options, StatementScope scope, Consumer<StatementRow> wanted) {
        rows.forEach(wanted);
        return this;
    }

    @Override
    public StatementSummary readContracts(
            Path file, StatementOptions options, StatementScope scope, Consumer<ReportedContract> wanted) {
        throw new UnsupportedOperationException();
    }

    @Override
    public StatementSummary summary() {
        return new StatementSummary(
                FileFormat.CSV,
                0,
                0,
                Set.of(),
                List.of(),
                new StatementSummary.Columns(ColumnMapping.NONE, List.of(), ColumnMapping.NONE),
                List.of(),
                List.of());
    }

    @Override
    public void rewrite(OutputStream out, Function<ReportedContract, Optional<Change>> changes) {}

    @Override
    public void writeBook(BookKind kind, FileFormat format, OutputStream out, Consumer<Consumer<BookRow>> source) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void writeTable(
            String title, List<String> columns, FileFormat format, OutputStream out, Consumer<Cells> source) {
        List<List<String>> lines = new ArrayList<>(List.of(columns));
        tables.put(title, lines);
        source.accept(new Cells() {
            private List<String> row = new ArrayList<>();

            @Override
            public Cells text(String value) {
                row.add(value);
                return this;
            }

            @Override
            public Cells number(BigDecimal value) {
                return text(value == null ? null : value.toPlainString());
            }

            @Override
            public Cells date(LocalDate value) {
                return text(String.valueOf(value));
            }

            @Override
            public void endRow() {
                lines.add(row);
                row = new ArrayList<>();
            }
        });
    }
}
