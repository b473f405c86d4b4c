package dev.exdate.application.adjust;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.application.instruction.InstructionTables;
import dev.exdate.application.instruction.InstrumentTable;
import dev.exdate.application.statement.Defaults;
import dev.exdate.application.statement.Given;
import dev.exdate.application.statement.GivenValues;
import dev.exdate.application.statement.ReportedBook;
import dev.exdate.domain.action.Filing;
import dev.exdate.domain.book.BookFileReader;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.book.TableWriter;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.Outcome;
import dev.exdate.domain.internal.statement.Repeats;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.StatementReader;
import dev.exdate.domain.internal.statement.StatementSummary;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Rulebooks;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Adjusts a firm's statement for some notices, and writes what its back office must book. */
public final class AdjustStatement {
    private static final int OPTION_PRICE_DECIMALS = 4;

    private final StatementReader reader;
    private final BookFileReader bookFiles;
    private final TableWriter tables;
    private final Rulebooks rulebooks;
    private final Clock clock;

    /** Where the files go. It is asked for none while an event is held, and for each at most once, by any thread. */
    public interface Output {
        OutputStream open(String name) throws IOException;
    }

    public AdjustStatement(
            StatementReader reader, BookFileReader bookFiles, TableWriter tables, Rulebooks rulebooks, Clock clock) {
        this.reader = reader;
        this.bookFiles = bookFiles;
        this.tables = tables;
        this.rulebooks = rulebooks;
        this.clock = clock;
    }

    public AdjustReport adjust(AdjustRequest request, Repeats repeats, Output output) throws IOException {
        List<Event> events = events(request);
        EventScope scope = scope(events, request);
        GivenValues givenValues = new GivenValues();
        request.given().forEach(givenValues::add);
        List<StatementSummary> further = request.contractFiles().stream()
                .map(file -> readContracts(file, request, scope, givenValues))
                .toList();
        try (BufferedRows rows = new BufferedRows()) {
            StatementReader.Read statement = reader.read(request.statement(), request.options(), scope, rows::add);
            StatementSummary summary = statement.summary();
            Defaults defaults = new Defaults();
            List<AdjustedHolding> holdings = new ReportedBook(scope::place, givenValues, defaults)
                    .series(rows.contracts()).stream().map(AdjustedHolding::new).toList();
            EventPlanner planner =
                    new EventPlanner(events, holdings, scope, request, dividends(request), rulebooks, summary);
            List<AdjustReport.EventReport> reports =
                    events.stream().map(planner::plan).toList();
            Set<Assumed> assumptions = new LinkedHashSet<>(summary.assumptions());
            further.forEach(file -> assumptions.addAll(file.assumptions()));
            Stream.of(scope.assumptions.stream(), planner.assumptions.stream(), defaults.assumptions())
                    .flatMap(more -> more)
                    .forEach(assumptions::add);
            AdjustReport.Totals totals = null;
            if (reports.stream().allMatch(report -> report.holds().isEmpty())) {
                // The new statement and the instructions do not depend on each other.
                try (BackgroundWrite writing = new BackgroundWrite(() -> write(reports, statement, holdings, output))) {
                    totals = book(rows, holdings, repeats, output, assumptions);
                    writing.finish();
                }
            }
            List<String> warnings = Stream.of(
                            summary.warnings().stream(),
                            scope.warnings.stream(),
                            planner.warnings.stream(),
                            givenValues.warnings(),
                            otherDays(further, reports))
                    .flatMap(more -> more)
                    .toList();
            return new AdjustReport(summary, rows.count(), reports, List.copyOf(assumptions), warnings, totals);
        }
    }

    // Eurex's pages and messages name products but no share. The statement may have it.
    private List<Event> events(AdjustRequest request) {
        List<Event> events = Notices.events(request, UnaryOperator.identity());
        if (events.stream().allMatch(event -> event.announcement().isin() != null)) {
            return events;
        }
        Map<ProductCode, Set<Isin>> shares = new HashMap<>();
        Consumer<ReportedContract> learn =
                contract -> Optional.ofNullable(contract.facts().get(Fact.UNDERLYING))
                        .ifPresent(isin -> shares.computeIfAbsent(contract.product(), code -> new HashSet<>())
                                .add(isin));
        reader.read(
                request.statement(), request.options(), scope(events, request), row -> learn.accept(row.contract()));
        request.contractFiles()
                .forEach(file -> reader.readContracts(file, request.options(), scope(events, request), learn));
        return Notices.events(request, reading -> {
            List<Isin> found = Stream.concat(
                            reading.products().stream().map(NoticeProduct::code),
                            requireNonNullElse(reading.result(), PublishedResult.NONE).products().stream())
                    .flatMap(code -> shares.getOrDefault(code, Set.of()).stream())
                    .distinct()
                    .toList();
            return reading.isin() == null && found.size() == 1
                    ? Filing.withIsinFromBook(reading, found.get(0))
                    : reading;
        });
    }

    private EventScope scope(List<Event> events, AdjustRequest request) {
        EventScope scope =
                new EventScope(events, request.venues(), LocalDate.ofInstant(clock.instant(), clock.getZone()));
        request.given().forEach(given -> scope.learn(given.contracts(), given.facts()));
        return scope;
    }

    private StatementSummary readContracts(
            Path file, AdjustRequest request, EventScope scope, GivenValues givenValues) {
        try {
            return reader.readContracts(file, request.options(), scope, contract -> {
                scope.learn(contract);
                givenValues.add(new Given(
                        contract.name(), contract.facts(), file.getFileName() + ", line " + contract.line(), false));
            });
        } catch (Refusal refusal) {
            throw new Refusal(refusal.kind(), "In " + file.getFileName() + ": " + refusal.summary(), refusal.faults());
        }
    }

    private static Stream<String> otherDays(List<StatementSummary> further, List<AdjustReport.EventReport> reports) {
        return reports.stream()
                .map(AdjustReport.EventReport::plan)
                .filter(Objects::nonNull)
                .map(plan -> plan.summary().businessDate())
                .distinct()
                .flatMap(day -> further.stream()
                        .filter(file -> !file.dates().isEmpty() && !file.dates().contains(day))
                        .map(file -> "A file given with --contracts is dated " + Wording.some(file.dates())
                                + ", but the event is booked on the prices of " + day
                                + ". Its prices are right only if they are that day's."));
    }

    private List<BookRow.Dividend> dividends(AdjustRequest request) {
        List<BookRow.Dividend> dividends = new ArrayList<>();
        Path file = request.dividends();
        if (file != null) {
            RowFaults faults = new RowFaults();
            FileOptions given = request.options().file();
            bookFiles.read(
                    BookKind.DIVIDENDS,
                    file,
                    new FileOptions(given.dateOrder(), given.decimalMark(), null),
                    (line, row) -> dividends.add((BookRow.Dividend) row),
                    faults);
            Refusal.at("--dividends", () -> {
                faults.refuseIfAny();
                return faults;
            });
        }
        return dividends.stream().distinct().toList();
    }

    private AdjustReport.Totals book(
            BufferedRows rows, List<AdjustedHolding> holdings, Repeats repeats, Output output, Set<Assumed> assumptions)
            throws IOException {
        AtomicReference<AdjustReport.Totals> totals = new AtomicReference<>();
        try (OutputStream tradesOut = output.open("trades.csv");
                OutputStream cashOut = output.open("cash.csv")) {
            tables.writeTable(
                    "trades",
                    InstructionTables.TRADES,
                    FileFormat.CSV,
                    tradesOut,
                    trades -> tables.writeTable("cash", InstructionTables.CASH, FileFormat.CSV, cashOut, cash -> {
                        PositionSums bookings = new PositionSums(
                                holdings, repeats, InstructionTables.trades(trades), InstructionTables.payments(cash));
                        rows.inBatches(bookings::add);
                        assumptions.addAll(bookings.assumptions);
                        totals.set(bookings.totals());
                    }));
        }
        return requireNonNull(totals.get());
    }

    private void write(
            List<AdjustReport.EventReport> reports,
            StatementReader.Read statement,
            List<AdjustedHolding> holdings,
            Output output)
            throws IOException {
        InstrumentTable table = InstrumentTable.of(
                reports.stream().map(report -> report.announcement().venue()));
        try (OutputStream out = output.open("instruments.csv")) {
            tables.writeTable(
                    "instruments",
                    table.columns(),
                    FileFormat.CSV,
                    out,
                    cells -> reports.forEach(report -> Optional.ofNullable(report.plan())
                            .ifPresent(plan -> table.write(report.id(), plan, cells))));
        }
        Map<Integer, StatementReader.Change> changes = new HashMap<>();
        for (AdjustedHolding holding : holdings) {
            StatementReader.Change change = new StatementReader.Change(
                    holding.before,
                    holding.latest().stream().map(AdjustStatement::asQuoted).toList());
            holding.series.spellings().stream()
                    .filter(spelling -> !holding.steps.isEmpty())
                    .forEach(spelling -> changes.put(spelling.index(), change));
        }
        try (OutputStream out =
                output.open(statement.summary().format() == FileFormat.XLSX ? "positions.xlsx" : "positions.csv")) {
            statement.rewrite(out, contract -> Optional.ofNullable(changes.get(contract.index())));
        }
    }

    // No exchange publishes an option's price in the new terms, so the statement gets the old one times the ratio.
    private static Outcome asQuoted(Outcome outcome) {
        BigDecimal price = outcome.price();
        return price == null || outcome.contract().strike() == null || price.scale() <= OPTION_PRICE_DECIMALS
                ? outcome
                : new Outcome(
                        outcome.contract(),
                        outcome.factor(),
                        price.setScale(OPTION_PRICE_DECIMALS, RoundingMode.HALF_UP));
    }
}
