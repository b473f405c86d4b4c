package dev.exdate.application.book;

import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.journal.Cause;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.journal.Lineage;
import dev.exdate.domain.plan.ImportedPrices;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Transactions;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Answers "why did this contract change?", and restates its prices across its adjustments. */
public final class TraceContract {
    private final Transactions transactions;
    private final Journal journal;
    private final DatedBook book;
    private final ImportedPrices prices;

    public TraceContract(Transactions transactions, Journal journal, DatedBook book, ImportedPrices prices) {
        this.book = book;
        this.transactions = transactions;
        this.journal = journal;
        this.prices = prices;
    }

    /** A settlement price as it was, and in today's terms. */
    public record RestatedPrice(LocalDate date, BigDecimal raw, BigDecimal adjusted) {}

    /** The cumulative factor between two dates, and the adjustments in it. */
    public record Factor(BigDecimal value, List<Cause> adjustments) {}

    /** Its lineage. A series that has left the book keeps one. */
    public Lineage lineage(SeriesId series) {
        Lineage lineage = transactions.get(() -> Lineage.of(series, journal::history));
        if (lineage.steps().isEmpty()) {
            throw Refusal.of(
                    Refusal.Kind.NOT_FOUND,
                    "UNKNOWN_SERIES",
                    "The book has never had a series " + Fault.shorten(series.value())
                            + ". Search the contracts for its id.");
        }
        return lineage;
    }

    public List<DatedBook.Traced> position(SeriesId series, String account) {
        return transactions.read(() -> book.trace(book.resolve(series), account));
    }

    public Factor factor(SeriesId series, LocalDate from, LocalDate to) {
        if (to.isBefore(from)) {
            throw Refusal.field(
                    "to", "INVALID_DATE", "This date is before " + from + ". Give the earlier date as from.");
        }
        Lineage lineage = lineage(series);
        return new Factor(lineage.factor(from, to), lineage.ratiosBetween(from, to));
    }

    public List<RestatedPrice> prices(SeriesId series) {
        Lineage lineage = lineage(series);
        List<RestatedPrice> restated = new ArrayList<>();
        for (BookRow.Settlement settlement : transactions.get(() -> prices.settlementHistory(book.resolve(series)))) {
            BigDecimal raw = settlement.price();
            if (raw != null) {
                restated.add(new RestatedPrice(
                        settlement.date(),
                        raw,
                        raw.multiply(lineage.factor(settlement.date(), LocalDate.MAX))
                                .setScale(Math.max(raw.scale(), 4), RoundingMode.HALF_UP)));
            }
        }
        return restated;
    }
}
