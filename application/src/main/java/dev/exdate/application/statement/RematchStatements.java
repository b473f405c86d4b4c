package dev.exdate.application.statement;

import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.ContractFact;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.FactStore;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.PositionRows;
import dev.exdate.domain.internal.book.SeriesEntry;
import dev.exdate.domain.internal.book.SeriesFinder;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.statement.ContractFacts;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.plan.SeriesChange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Ties the rows of statements to their series again, once a booking has changed which series has which terms on their days.
 * The book then ends the same as if the booking had come first.
 */
public final class RematchStatements {
    private final DatedBook book;
    private final FactStore facts;

    public RematchStatements(DatedBook book, FactStore facts) {
        this.book = book;
        this.facts = facts;
    }

    /** Returns whether a row has gone to another series. */
    public boolean since(LocalDate exDay, List<SeriesChange> changes, Stamp by) {
        Set<Isin> shares = SeriesEntry.shares(changes);
        boolean moved = false;
        for (DatedBook.Listed statement : book.statementsFrom(exDay, shares)) {
            try (PositionRows rows = new PositionRows()) {
                moved |= !statement.series().isEmpty() && retake(statement, shares, rows, by);
            }
        }
        facts.join(changes, exDay);
        return moved;
    }

    private boolean retake(DatedBook.Listed statement, Set<Isin> shares, PositionRows rows, Stamp by) {
        LocalDate day = statement.day();
        Map<SeriesId, BigDecimal> prices = book.prices(statement);
        List<SeriesId> had = new ArrayList<>();
        List<ContractSize> sizes = new ArrayList<>();
        List<ReportedContract> contracts = new ArrayList<>();
        for (SeriesHistory history : book.histories(statement.series()).values()) {
            history.reported(statement.source(), day).ifPresent(said -> {
                contracts.add(row(had.size(), said.fact(), prices.get(history.id())));
                had.add(history.id());
                sizes.add(said.contract().size());
            });
        }
        Map<SeriesId, Map<String, List<Held>>> held = book.held(had, Moment.closeOf(day));
        for (int index = 0; index < had.size(); index++) {
            for (Held own : held.getOrDefault(had.get(index), Map.of()).getOrDefault(statement.source(), List.of())) {
                rows.add(new PositionRows.Row(index, own.account(), own.longs(), own.shorts(), 0, false, 0));
            }
        }
        BookScope scope = new BookScope(book, List.of(), Map.of(), day);
        // A row that fits both the booked series and the one that was made for it meanwhile is no fault.
        RowFaults passed = new RowFaults();
        Map<Integer, SeriesFinder.Found> known =
                new SeriesMatching(book, scope, statement.source(), day, passed).match(contracts, rows);
        if (known.size() == had.size()
                && known.entrySet().stream()
                        .allMatch(row -> row.getValue().history().id().equals(had.get(row.getKey())))) {
            return false;
        }
        StatementSeries series = new StatementSeries(List.of(), day);
        known.forEach((index, found) -> series.addKnown(contracts.get(index), found));
        List<ReportedContract> fresh = contracts.stream()
                .filter(contract -> !known.containsKey(contract.index()))
                .toList();
        series.addNew(
                fresh,
                scope,
                fresh.stream()
                        .map(contract -> new Given(
                                contract.name(),
                                ContractFacts.NONE.with(Fact.SIZE, sizes.get(contract.index())),
                                "the book",
                                false))
                        .toList(),
                book,
                day,
                passed);
        facts.retake(
                new DatedBook.Listed(statement.cause(), statement.source(), day, Set.copyOf(had)),
                shares,
                new FactStore.Statement(
                        statement.source(),
                        day,
                        series.listed.values(),
                        series.prices(),
                        rows,
                        series::of,
                        RematchStatements::sum),
                new Stamp(
                        by.user(), by.at(), "Statement as of " + day + ", matched with a booking that came after it"));
        return true;
    }

    private static ReportedContract row(int index, ContractFact said, @Nullable BigDecimal price) {
        Contract contract = said.contract();
        return new ReportedContract(
                index,
                said.line(),
                contract.listing().venue().name(),
                ContractName.of(contract),
                ContractFacts.NONE
                        .with(Fact.VERSION, said.states(ContractFact.Part.VERSION) ? contract.version() : null)
                        .with(Fact.SIZE, said.states(ContractFact.Part.SIZE) ? contract.size() : null)
                        .with(Fact.UNDERLYING, said.states(ContractFact.Part.SHARE) ? contract.underlying() : null)
                        .with(Fact.PRICE, price));
    }

    private static Optional<PositionRows.Row> sum(List<PositionRows.Row> rows) {
        return rows.stream()
                .reduce((one, other) -> new PositionRows.Row(
                        one.name(),
                        one.account(),
                        one.longs() + other.longs(),
                        one.shorts() + other.shorts(),
                        0,
                        false,
                        0));
    }
}
