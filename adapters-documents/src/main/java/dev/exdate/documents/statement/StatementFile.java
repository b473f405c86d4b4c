package dev.exdate.documents.statement;

import static java.util.Objects.requireNonNull;

import dev.exdate.documents.book.FileLimits;
import dev.exdate.documents.book.TableFile;
import dev.exdate.documents.book.csv.CsvFile;
import dev.exdate.documents.book.grid.Grid;
import dev.exdate.documents.book.xlsx.Sheet;
import dev.exdate.documents.book.xlsx.Workbook;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.LongToIntFunction;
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
    private final Remarks remarks;
    private final WantedContracts contracts;
    private final Map<String, Marks> marksBySheet = new HashMap<>();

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
        this.remarks = new Remarks(new ColumnGuess(scope));
        Optional.ofNullable(options.date())
                .filter(day -> mode != Scan.Mode.CONTRACTS)
                .ifPresent(day -> remarks.stated = day);
        this.contracts = new WantedContracts(scope, options, remarks, mode != Scan.Mode.CONTRACTS);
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
        Positions positions = new Positions(
                options,
                remarks,
                contracts,
                new Spellings(grid, options.file(), new Surveys(grid, scans), scope.around()),
                label,
                sink);
        scans.apply(positions).walk(grid, progress);
        positions.finish();
        marksBySheet.put(sheet, positions.marks);
        return positions.sawTable;
    }

    /** Refuses the file for whatever its reading found. */
    StatementFile checked(boolean hasTable) {
        if (!hasTable) {
            throw Refusal.invalid(
                    "NO_HEADER",
                    null,
                    "No header of " + Fault.shorten(String.valueOf(file.getFileName())) + " names "
                            + (mode == Scan.Mode.CONTRACTS
                                    ? "a product and something to say of it"
                                    : "both a product and a quantity")
                            + " in words that Exdate knows.\n" + remarks.guess.advice());
        }
        for (String heading : mode == Scan.Mode.CONTRACTS
                ? Set.<String>of()
                : options.columns().byHeading().keySet()) {
            if (remarks.sections.stream()
                    .flatMap(section -> section.headings.stream())
                    .noneMatch(found -> Headings.key(found).equals(Headings.key(heading)))) {
                remarks.warnings.add("--columns names \"" + Fault.shorten(heading)
                        + "\", which is not a heading of the statement. Check its spelling.");
            }
        }
        if (mode == Scan.Mode.OPEN_TRADES) {
            remarks.assume("The file lists trades, and each is taken as still open.", "a report of open positions");
        }
        remarks.refuseIfAny();
        contracts.refuseSeveralDays();
        if (contracts.lacksTheDay()) {
            throw Refusal.invalid(
                    "DAY_NOT_IN_FILE",
                    null,
                    Fault.shorten(String.valueOf(file.getFileName())) + " is of " + remarks.dates + ", not of "
                            + options.date() + ". Correct --date, or leave it out.");
        }
        return this;
    }

    List<ReportedContract> contracts() {
        return contracts.all.stream().map(Spelled::contract).toList();
    }

    @Override
    public StatementSummary summary() {
        return remarks.summary(format, List.copyOf(contracts.products.others));
    }

    @Override
    public void rewrite(OutputStream out, Function<ReportedContract, Optional<StatementReader.Change>> changes)
            throws IOException {
        List<Optional<Respelling>> respellings = contracts.all.stream()
                .map(spelled -> changes.apply(spelled.contract()).map(change -> new Respelling(spelled, change, options.productCodes())))
                .toList();
        if (format == FileFormat.CSV) {
            new CsvRewrite(
                            csv(),
                            requireNonNull(marksBySheet.get("")),
                            index -> respellings.get(index).orElse(null))
                    .copy(file, out);
        } else {
            rewriteWorkbook(out, respellings);
        }
        if (!stamp(file).equals(stamp)) {
            throw Refusal.conflict(
                    "FILE_CHANGED",
                    file + " changed while it was read. Wait until it is complete, and run the command again.");
        }
    }

    private void rewriteWorkbook(OutputStream out, List<Optional<Respelling>> respellings) throws IOException {
        Map<String, LongToIntFunction> replays = new HashMap<>();
        marksBySheet.forEach((sheet, marks) -> replays.put(sheet, marks.replay()));
        try (Workbook workbook = Workbook.open(file, limits.expandedBytes())) {
            workbook.copy(out, (sheet, row) -> {
                int contract = replays.getOrDefault(sheet.name(), line -> -1).applyAsInt(row.line());
                return contract < 0
                        ? null
                        : respellings
                                .get(contract)
                                .map(respelling -> respelling.rows(row::text, row::type))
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
