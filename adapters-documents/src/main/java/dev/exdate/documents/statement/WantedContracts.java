package dev.exdate.documents.statement;

import static dev.exdate.domain.internal.statement.StatementColumn.DATE;
import static dev.exdate.domain.internal.statement.StatementColumn.VENUE;
import static java.util.stream.Collectors.joining;

import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.Shell;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.internal.statement.StatementScope;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The contracts of a file that the scope takes. A long file spells few, so each spelling is read once. */
final class WantedContracts {
    private static final int MOST_ON_SHARES = 50_000;
    private static final int MOST = 250_000;

    final List<ContractInFile> all = new ArrayList<>();
    final ProductFinder products;
    private final StatementScope scope;
    private final StatementOptions options;
    private final ReadingNotes notes;
    private final boolean needsExpiry;
    private final Map<String, Optional<ReportedContract>> bySpelling = new HashMap<>();
    private final Map<LocalDate, Long> firstLineOfDay = new TreeMap<>();
    private final StringBuilder spelling = new StringBuilder();
    private List<String> headings = List.of();

    WantedContracts(StatementScope scope, StatementOptions options, ReadingNotes notes, boolean needsExpiry) {
        this.scope = scope;
        this.options = options;
        this.notes = notes;
        this.needsExpiry = needsExpiry;
        this.products = new ProductFinder(scope, options.productCodes());
    }

    Optional<ReportedContract> of(Cells cells, ProductFinder.ProductCell named, CellParser parser) {
        if (headings != cells.section.headings && !headings.equals(cells.section.headings)) {
            bySpelling.clear();
        }
        headings = cells.section.headings;
        spelling.setLength(0);
        for (int index : cells.section.ofContract) {
            spelling.append(cells.row.raw(index)).append('\0');
        }
        // Only under a group can the code come from another row.
        String key = spelling.append(cells.group.isEmpty() ? "" : named.code())
                .append(cells.opensGroup ? '1' : '0')
                .append(cells.saysFlex() ? '1' : '0')
                .toString();
        Optional<ReportedContract> known = bySpelling.getOrDefault(key, Optional.empty());
        if (known.isEmpty() && !bySpelling.containsKey(key)) {
            known = read(cells, named, parser);
            if (known.isPresent() || bySpelling.size() < all.size() + MOST_ON_SHARES) {
                bySpelling.put(key, known);
            }
        }
        return known;
    }

    /** The same position on two days must not be added up. */
    void refuseSeveralDays() {
        if (firstLineOfDay.size() > 1) {
            throw Refusal.invalid(
                    "SEVERAL_DAYS",
                    null,
                    "The file has rows of several days: "
                            + firstLineOfDay.entrySet().stream()
                                    .limit(5)
                                    .map(day -> day.getKey() + " on line " + day.getValue())
                                    .collect(joining(", "))
                            + ". Choose one with --date. If that column is not the day of the statement, add --columns "
                            + Shell.quote(Fault.shorten(all.get(0).section().heading(DATE)) + "=ignore") + ".");
        }
    }

    private Optional<ReportedContract> read(Cells cells, ProductFinder.ProductCell named, CellParser parser) {
        ContractCells contract = new ContractCells(cells, parser, products, notes);
        String venue = cells.text(VENUE).isEmpty() ? named.symbol().venue() : CellParser.plain(cells.text(VENUE));
        String code = named.isCode() ? contract.code(named) : products.wordLookedFor(named);
        if (contract.isNoDerivative(named, needsExpiry)) {
            return Optional.empty();
        }
        Set<VenueUsage.Habit> habits = scope.venueOf(venue, code, contract.share())
                .map(found -> VenueUsage.of(found).habits())
                .orElse(Set.of());
        if ((needsExpiry && habits.contains(VenueUsage.Habit.TICKERS) && contract.isTheShare(named))
                || !(scope.takes(venue, code, contract.share())
                        || contract.delivered().anyMatch(part -> scope.takes(venue, code, part)))) {
            return Optional.empty();
        }
        LocalDate day = cells.read(DATE, parser::date);
        if (day != null) {
            notes.date(day);
            if (options.date() != null && !day.equals(options.date())) {
                return Optional.empty();
            }
            firstLineOfDay.putIfAbsent(day, cells.row.line());
        }
        if (all.size() == (scope.looksForAll() ? MOST : MOST_ON_SHARES)) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    Fault.of(
                                    "TOO_MANY_SERIES",
                                    "The file has more than " + all.size() + " different contracts and prices"
                                            + (scope.looksForAll()
                                                    ? ". Split it into several sources"
                                                    : " on the notices' shares. Give fewer notices at once")
                                            + ", or check that its price is the settlement price.")
                            .onLine(cells.row.line()));
        }
        ReportedContract reported = new ReportedContract(
                all.size(),
                cells.row.line(),
                venue,
                contract.name(named, needsExpiry, habits.contains(VenueUsage.Habit.MONTH_FIRST)),
                contract.facts(named));
        all.add(new ContractInFile(reported, cells.section, parser));
        return Optional.of(reported);
    }

    /** Whether a day was asked for, and the file has only others. */
    boolean lacksTheDay() {
        return options.date() != null
                && firstLineOfDay.isEmpty()
                && !notes.dates.isEmpty()
                && !notes.dates.contains(options.date());
    }
}
