package dev.exdate.documents.statement;

import static java.util.Objects.requireNonNull;

import dev.exdate.documents.table.FileLimits;
import dev.exdate.documents.table.TableFile;
import dev.exdate.documents.table.csv.CsvFile;
import dev.exdate.documents.table.grid.Grid;
import dev.exdate.documents.table.spelling.Surveys;
import dev.exdate.documents.table.xlsx.Sheet;
import dev.exdate.documents.table.xlsx.Workbook;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.internal.statement.StatementReader;
import dev.exdate.domain.internal.statement.StatementRow;
import dev.exdate.domain.internal.statement.StatementScope;
import dev.exdate.domain.internal.statement.StatementSummary;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One reading of one statement, which can then write it again. */
final class StatementFile implements StatementReader.Read {
    private final Path file;
    private final FileLimits limits;
    private final FileFormat format;
    private final String stamp;
    private final StatementOptions options;
    private final StatementScope scope;
    private final Headings headings;
    private final Scan.Mode mode;
    private final ReadingNotes notes;
    private final WantedContracts contracts;
    private final Map<String, LinesToRewrite> toRewriteBySheet = new HashMap<>();

    StatementFile(Path file, FileLimits limits, StatementOptions options, StatementScope scope, Scan.Mode mode)
            throws IOException {
        this.file = file;
        this.limits = limits;
        this.format = TableFile.formatOf(file, limits);
        this.stamp = stamp(file);
        this.options = options;
        this.scope = scope;
        this.mode = mode;
        this.headings = new Headings(options.columns());
        this.notes = new ReadingNotes(new ColumnGuess(scope));
        Optional.ofNullable(options.date())
                .filter(day -> mode != Scan.Mode.CONTRACTS)
                .ifPresent(day -> notes.stated = day);
        this.contracts = new WantedContracts(scope, options, notes, mode != Scan.Mode.CONTRACTS);
    }

    /** Returns whether the file has a table to read. */
    boolean read(@Nullable Consumer<StatementRow> sink, LongConsumer progress) throws IOException {
        if (format == FileFormat.CSV) {
            return read(csv(), "", "", sink, progress);
        }
        try (Workbook workbook = Workbook.open(file, limits.expandedBytes())) {
            List<Sheet> sheets = Sheets.choose(
                    workbook.sheets(),
                    options.file().sheet(),
                    visitor -> new Scan(headings, Instruments.NONE, mode, visitor));
            boolean found = false;
            for (Sheet sheet : sheets) {
                found |= read(sheet, sheet.name(), sheets.size() > 1 ? sheet.name() : "", sink, progress);
            }
            return found;
        }
    }

    private boolean read(
            Grid grid, String sheet, String label, @Nullable Consumer<StatementRow> sink, LongConsumer progress)
            throws IOException {
        Instruments instruments = Instruments.of(grid, headings);
        Function<Scan.Visitor, Scan> scans = visitor -> new Scan(headings, instruments, mode, visitor);
        PositionReader positions = new PositionReader(
                options,
                notes,
                contracts,
                new CellParser(
                        grid, options.file(), new Surveys(grid, new StatementSurvey(grid, scans)), scope.around()),
                label,
                sink);
        scans.apply(positions).walk(grid, progress);
        positions.finish();
        toRewriteBySheet.put(sheet, positions.toRewrite);
        return positions.sawTable;
    }

    /** Refuses the file for whatever its reading found. */
    StatementFile checked(boolean hasTable) {
        if (!hasTable) {
            throw Refusal.invalid(
                    "NO_HEADER",
                    null,
                    "No header in the file names "
                            + (mode == Scan.Mode.CONTRACTS
                                    ? "both a product and a fact about it, such as its contract size,"
                                    : "both a product and a quantity")
                            + " in words that Exdate knows.\n" + notes.guess.advice());
        }
        for (String heading : mode == Scan.Mode.CONTRACTS
                ? Set.<String>of()
                : options.columns().byHeading().keySet()) {
            if (notes.sections.stream()
                    .flatMap(section -> section.headings.stream())
                    .noneMatch(found -> Headings.key(found).equals(Headings.key(heading)))) {
                notes.warnings.add("--columns names \"" + Fault.shorten(heading)
                        + "\", which is not a heading of the statement. Check its spelling.");
            }
        }
        if (mode == Scan.Mode.OPEN_TRADES) {
            notes.assume("The file lists trades, and each is taken as still open.", "a report of open positions");
        }
        notes.refuseIfAny();
        contracts.refuseSeveralDays();
        if (contracts.lacksTheDay()) {
            throw Refusal.invalid(
                    "DAY_NOT_IN_FILE",
                    null,
                    "The file is dated "
                            + notes.dates.stream().map(LocalDate::toString).collect(Collectors.joining(", ")) + ", not "
                            + options.date() + ". Correct --date, or leave it out.");
        }
        return this;
    }

    List<ReportedContract> contracts() {
        return contracts.all.stream().map(ContractInFile::contract).toList();
    }

    @Override
    public StatementSummary summary() {
        return notes.summary(format, List.copyOf(contracts.products.others));
    }

    @Override
    public void rewrite(OutputStream out, Function<ReportedContract, Optional<StatementReader.Change>> changes)
            throws IOException {
        List<Optional<AdjustedRow>> adjustedRows = contracts.all.stream()
                .map(inFile -> changes.apply(inFile.contract())
                        .map(change -> new AdjustedRow(inFile, change, options.productCodes())))
                .toList();
        if (format == FileFormat.CSV) {
            new CsvRewrite(
                            csv(),
                            requireNonNull(toRewriteBySheet.get("")),
                            index -> adjustedRows.get(index).orElse(null))
                    .copy(file, out);
        } else {
            rewriteWorkbook(out, adjustedRows);
        }
        if (!stamp(file).equals(stamp)) {
            throw Refusal.conflict(
                    "FILE_CHANGED",
                    file + " changed while it was read. Wait until it is complete, and run the command again.");
        }
    }

    private void rewriteWorkbook(OutputStream out, List<Optional<AdjustedRow>> adjustedRows) throws IOException {
        Map<String, LongToIntFunction> replays = new HashMap<>();
        toRewriteBySheet.forEach((sheet, toRewrite) -> replays.put(sheet, toRewrite.replay()));
        try (Workbook workbook = Workbook.open(file, limits.expandedBytes())) {
            workbook.copy(out, (sheet, row) -> {
                int contract = replays.getOrDefault(sheet.name(), line -> -1).applyAsInt(row.line());
                return contract < 0
                        ? null
                        : adjustedRows
                                .get(contract)
                                .map(adjusted -> adjusted.rows(row::text, row::type))
                                .orElse(null);
            });
        }
    }

    private CsvFile csv() throws IOException {
        return new CsvFile(file, heading -> headings.meaning(heading) != null);
    }

    private static String stamp(Path file) throws IOException {
        return Files.size(file) + " " + Files.getLastModifiedTime(file);
    }
}
