package dev.exdate.documents.statement;

import dev.exdate.documents.notice.draft.Rows;
import dev.exdate.documents.table.FileLimits;
import dev.exdate.documents.table.TableFile;
import dev.exdate.documents.table.csv.CsvFile;
import dev.exdate.documents.table.grid.Grid;
import dev.exdate.documents.table.grid.Row;
import dev.exdate.documents.table.xlsx.Sheet;
import dev.exdate.documents.table.xlsx.Workbook;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.internal.statement.StatementSample;
import dev.exdate.domain.internal.statement.StatementScope;
import dev.exdate.domain.refusal.Fault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a statement's header and first rows, even if no heading is known, for a person to map its columns. */
public final class StatementSamples implements StatementSample.Reader {
    private static final int LINES_READ = 200;
    private static final int ROWS_SHOWN = 4;
    private static final int MOST_COLUMNS = 200;
    private static final int LONGEST_HEADING = 200;

    private final FileLimits limits;

    public StatementSamples(FileLimits limits) {
        this.limits = limits;
    }

    @Override
    public StatementSample read(Path file, StatementOptions options, StatementScope scope) {
        Headings headings = new Headings(options.columns());
        try {
            if (TableFile.formatOf(file, limits) == FileFormat.CSV) {
                StatementSample known =
                        sample(new CsvFile(file, heading -> headings.meaning(heading) != null), headings, scope);
                // Known headings tell the separator. Without any, it is the one that splits a line into the most words.
                return known.columns().stream().anyMatch(column -> column.meaning() != null)
                        ? known
                        : sample(new CsvFile(file, cell -> !cell.isBlank() && !Titles.isFigure(cell)), headings, scope);
            }
            try (Workbook workbook = Workbook.open(file, limits.expandedBytes())) {
                for (Sheet sheet : Sheets.choose(
                        workbook.sheets(),
                        options.file().sheet(),
                        visitor -> new Scan(headings, Instruments.NONE, Scan.Mode.POSITIONS, visitor))) {
                    StatementSample sample = sample(sheet, headings, scope);
                    if (!sample.columns().isEmpty()) {
                        return sample;
                    }
                }
                return StatementSample.NONE;
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static StatementSample sample(Grid grid, Headings headings, StatementScope scope) throws IOException {
        Grid start = new Start(grid);
        FirstRows rows = new FirstRows(new ColumnGuess(scope));
        new Scan(headings, Instruments.of(start, headings), Scan.Mode.POSITIONS, rows).walk(start);
        return rows.sample();
    }

    /** A grid's first lines. */
    private record Start(Grid whole) implements Grid {
        @Override
        public Rows open() throws IOException {
            Rows rows = whole.open();
            return new Rows() {
                @Override
                public boolean next(Row row) throws IOException {
                    return rows.next(row) && row.line() <= LINES_READ;
                }

                @Override
                public void close() throws IOException {
                    rows.close();
                }
            };
        }

        @Override
        public Optional<FileOptions.DecimalMark> usualDecimalMark() {
            return whole.usualDecimalMark();
        }
    }

    /** Keeps the first header of positions or else the widest, with the rows under it. */
    private static final class FirstRows implements Scan.Visitor {
        private final ColumnGuess guess;
        private final List<List<String>> rows = new ArrayList<>();
        private @Nullable Section header;
        private boolean ofPositions;
        private boolean underHeader;

        FirstRows(ColumnGuess guess) {
            this.guess = guess;
        }

        @Override
        public void header(Section section, boolean read) {
            guess.consider(section, read);
            underHeader = !ofPositions && (read || header == null || section.headings.size() > header.headings.size());
            if (underHeader) {
                header = section;
                ofPositions = read;
                rows.clear();
            }
        }

        @Override
        public boolean row(Cells cells) {
            elsewhere(cells.row, true);
            return true;
        }

        @Override
        public void elsewhere(Row row, boolean headed) {
            guess.see(row);
            if (underHeader && rows.size() < ROWS_SHOWN) {
                rows.add(IntStream.range(0, MOST_COLUMNS)
                        .mapToObj(index -> Fault.shorten(row.text(index)))
                        .toList());
            }
        }

        StatementSample sample() {
            Section section = header;
            if (section == null) {
                return StatementSample.NONE;
            }
            Map<String, StatementColumn> meanings = section.mapping();
            Map<String, StatementColumn> guesses = guess.mapping().byHeading();
            List<StatementSample.Column> columns = new ArrayList<>();
            IntStream.range(0, Math.min(section.headings.size(), MOST_COLUMNS)).forEach(index -> {
                String heading = section.headings.get(index);
                if (!heading.isEmpty() && heading.length() <= LONGEST_HEADING) {
                    columns.add(new StatementSample.Column(
                            heading,
                            rows.stream().map(row -> row.get(index)).toList(),
                            meanings.get(heading),
                            guesses.get(heading)));
                }
            });
            return new StatementSample(columns);
        }
    }
}
