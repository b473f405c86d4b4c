package dev.exdate.application.statement;

import dev.exdate.application.book.ImportBook;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.FactStore;
import dev.exdate.domain.internal.book.PositionRows;
import dev.exdate.domain.internal.book.SeriesFinder;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.Repeats;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.RowSum;
import dev.exdate.domain.internal.statement.Shell;
import dev.exdate.domain.internal.statement.StatementReader;
import dev.exdate.domain.internal.statement.StatementSummary;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.Transactions;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a firm's statement, whole or not at all. It replaces the positions of its source for its day. */
public final class TakeStatement {
    private final Transactions transactions;
    private final StatementReader reader;
    private final RememberedMapping remembered;
    private final DatedBook book;
    private final ActionStore actions;
    private final ImportBook importing;
    private final Clock clock;

    /**
     * What was taken.
     *
     * @param counts of the positions, against the book of that day
     * @param otherRows those of other venues and kinds of asset, and those whose share is not known
     */
    public record Result(
            String source,
            LocalDate asOf,
            boolean dryRun,
            BookImporter.Counts counts,
            long newSeries,
            long otherRows,
            List<Assumed> assumptions) {}

    public TakeStatement(
            Transactions transactions,
            StatementReader reader,
            RememberedMapping remembered,
            DatedBook book,
            ActionStore actions,
            ImportBook importing,
            Clock clock) {
        this.transactions = transactions;
        this.reader = reader;
        this.remembered = remembered;
        this.book = book;
        this.actions = actions;
        this.importing = importing;
        this.clock = clock;
    }

    /** A request that maps no column gets the mapping that its source has in the console. */
    public Result take(StatementRequest request, Path file, @Nullable String fileName, User user) {
        RememberedMapping.Use use = transactions.get(() -> remembered.applyTo(request, file, () -> scope(request)));
        return take(use, file, fileName, user);
    }

    /** With no other mapping than the request's own, even if that is empty. */
    Result takeAsGiven(StatementRequest request, Path file, @Nullable String fileName, User user) {
        return take(new RememberedMapping.Use(request, List.of(), List.of()), file, fileName, user);
    }

    private Result take(RememberedMapping.Use use, Path file, @Nullable String fileName, User user) {
        StatementRequest request = use.request();
        return transactions.get(() -> {
            transactions.lock(Transactions.Lock.BOOK_EXCLUSIVE);
            BookScope scope = scope(request);
            while (true) {
                try (PositionRows rows = new PositionRows()) {
                    Rows read = read(request, file, scope, rows);
                    if (!scope.widen(request.allowEmpty())) {
                        return take(use, fileName, user, scope, read);
                    }
                }
            }
        });
    }

    private record Rows(
            PositionRows rows, Map<Integer, ReportedContract> contracts, BitSet held, StatementSummary summary) {}

    private Rows read(StatementRequest request, Path file, BookScope scope, PositionRows rows) {
        Map<Integer, ReportedContract> contracts = new LinkedHashMap<>();
        BitSet held = new BitSet();
        StatementSummary summary = reader.read(file, request.options(), scope, row -> {
                    contracts.putIfAbsent(row.contract().index(), row.contract());
                    held.set(
                            row.contract().index(), held.get(row.contract().index()) || row.longs() + row.shorts() > 0);
                    rows.add(new PositionRows.Row(
                            row.contract().index(),
                            row.account(),
                            row.longs(),
                            row.shorts(),
                            row.line(),
                            row.lot(),
                            row.fingerprint()));
                })
                .summary();
        GivenValues days = new GivenValues();
        request.given().forEach(days::add);
        contracts.replaceAll(
                (index, contract) -> days.dated(contract, scope.place(contract).venue()));
        return new Rows(rows, contracts, held, summary);
    }

    private Result take(RememberedMapping.Use use, @Nullable String fileName, User user, BookScope scope, Rows read) {
        StatementRequest request = use.request();
        PositionRows rows = read.rows();
        Map<Integer, ReportedContract> contracts = read.contracts();
        StatementSummary summary = read.summary();
        LocalDate day = day(summary);
        RowFaults faults = new RowFaults();
        Map<Integer, SeriesFinder.Found> known =
                new SeriesMatching(book, scope, request.source(), day, faults).match(contracts.values(), rows);
        StatementSeries series = new StatementSeries(request.given(), day);
        contracts
                .values()
                .forEach(contract -> Optional.ofNullable(known.get(contract.index()))
                        .ifPresent(found -> series.addKnown(contract, found)));
        series.addNew(
                contracts.values().stream()
                        .filter(contract -> !known.containsKey(contract.index())
                                && read.held().get(contract.index()))
                        .toList(),
                scope,
                request.given(),
                book,
                day,
                faults);
        faults.refuseIfAny();
        List<Assumed> added = new ArrayList<>();
        FactStore.Statement statement = new FactStore.Statement(
                request.source(),
                day,
                series.listed.values(),
                series.prices(),
                rows,
                series::of,
                own -> sum(series.inContracts(own), request.repeats(), added));
        BookImporter.Counts counts = importing.take(statement, fileName, user, request.dryRun());
        if (rows.size() == 0 && !request.allowEmpty() && (counts.removed() > 0 || summary.otherRows() > 0)) {
            throw empty(scope);
        }
        List<String> warnings = Stream.of(
                        use.warnings(), summary.warnings(), leftOut(scope), series.warnings(), counts.warnings())
                .flatMap(Collection::stream)
                .toList();
        return new Result(
                request.source(),
                day,
                request.dryRun(),
                new BookImporter.Counts(counts.rows(), counts.added(), counts.changed(), counts.removed(), warnings),
                series.newSeries,
                summary.otherRows(),
                Stream.of(
                                use.assumptions().stream(),
                                summary.assumptions().stream(),
                                scope.assumptions.stream(),
                                unopened(scope),
                                series.defaults.assumptions(),
                                added.stream())
                        .flatMap(more -> more)
                        .toList());
    }

    private BookScope scope(StatementRequest request) {
        List<CorporateAction> unbooked = Stream.concat(
                        actions.open().stream(),
                        actions
                                .page(new ActionStore.Filter(ActionStatus.NOT_ADJUSTED, null, null), Page.Request.FIRST)
                                .items()
                                .stream())
                .toList();
        return new BookScope(
                book,
                unbooked,
                request.venues(),
                Objects.requireNonNullElseGet(
                        request.options().date(), () -> LocalDate.ofInstant(clock.instant(), clock.getZone())));
    }

    private LocalDate day(StatementSummary summary) {
        if (summary.dates().size() != 1) {
            throw Refusal.field(
                    "asOf",
                    "REQUIRED",
                    "The statement "
                            + (summary.dates().isEmpty() ? "has no date" : "names several days")
                            + ". Give its business date with asOf (--as-of).");
        }
        LocalDate day = summary.dates().iterator().next();
        if (day.isAfter(LocalDate.ofInstant(clock.instant(), clock.getZone()).plusYears(1))) {
            throw Refusal.field(
                    "asOf",
                    "OUT_OF_RANGE",
                    day + " is more than a year ahead, and would hide every statement until then. Correct the date.");
        }
        return day;
    }

    private static Optional<PositionRows.Row> sum(
            List<PositionRows.Row> rows, Repeats repeats, List<Assumed> assumptions) {
        PositionRows.Row total = rows.get(0);
        if (rows.size() > 1) {
            RowSum sum = new RowSum(total, repeats);
            for (PositionRows.Row row : rows.subList(1, rows.size())) {
                sum = sum.add(row);
            }
            sum.assumed().filter(assumed -> assumptions.isEmpty()).ifPresent(assumptions::add);
            total = sum.total();
        }
        return total.longs() + total.shorts() > 0 ? Optional.of(total) : Optional.empty();
    }

    private static Stream<Assumed> unopened(BookScope scope) {
        return scope.unopened.entrySet().stream()
                .map(venue -> new Assumed(
                        "The rows of " + venue.getKey()
                                + " are left out, because neither the book nor an action has their products.",
                        "--venue "
                                + Shell.quote((venue.getValue().isEmpty() ? "" : Fault.shorten(venue.getValue()) + "=")
                                        + venue.getKey())));
    }

    private static Refusal empty(BookScope scope) {
        return Refusal.invalid(
                "EMPTY_SNAPSHOT",
                null,
                "The statement has no position that Exdate can import. " + String.join(" ", leftOut(scope))
                        + " If its source really has none on that day, say so with allowEmpty (--allow-empty).");
    }

    private static List<String> leftOut(BookScope scope) {
        List<String> warnings = new ArrayList<>();
        if (!scope.withoutShare.isEmpty()) {
            warnings.add(
                    "The rows of " + Wording.some(scope.withoutShare)
                            + " were left out, because their underlying share is not known. If they are on a share, add an underlying_isin column or import their contracts, and send the statement again.");
        }
        if (!scope.withoutVenue.isEmpty()) {
            warnings.add(
                    "The rows of " + Wording.some(scope.withoutVenue)
                            + " were left out, because their venue is not known. If Exdate covers it, name it with venue (--venue), and send the statement again.");
        }
        return warnings;
    }
}
