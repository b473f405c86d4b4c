package dev.exdate.application.book;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.book.Book;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.MarketPrices;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.journal.Lineage;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.settlement.Edsp;
import dev.exdate.domain.storage.Transactions;
import dev.exdate.domain.terms.Terms;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The running or final settlement price of a dividend future. */
public final class SettleDividendFuture {
    private final Transactions transactions;
    private final Book book;
    private final Journal journal;
    private final MarketPrices prices;
    private final ActionStore actions;
    private final Rulebooks rulebooks;
    private final Clock clock;

    public SettleDividendFuture(
            Transactions transactions,
            Book book,
            Journal journal,
            MarketPrices prices,
            ActionStore actions,
            Rulebooks rulebooks,
            Clock clock) {
        this.transactions = transactions;
        this.book = book;
        this.journal = journal;
        this.prices = prices;
        this.actions = actions;
        this.rulebooks = rulebooks;
        this.clock = clock;
    }

    /** As of a date, or of today. */
    public Edsp edsp(SeriesId series, @Nullable LocalDate asOf) {
        return transactions.get(() -> {
            Contract future = book.need(series);
            Venue venue = future.listing().venue();
            LocalDate day = asOf != null ? asOf : LocalDate.ofInstant(clock.instant(), venue.zone());
            Lineage lineage = Lineage.of(series, journal::history);
            Set<Isin> isins = lineage.isins().stream()
                    .flatMap(isin -> book.sameShare(isin).stream())
                    .collect(toSet());
            List<BookRow.Dividend> dividends = new ArrayList<>(prices.dividends(isins));
            // A dividend that a notice states counts even if nobody has imported it; an imported one comes first.
            for (Booking booking : journal.bookingsOn(venue, isins)) {
                if (booking.summary().terms() instanceof Terms.SpecialDividend special
                        && special.ordinaryDividend() != null
                        && special.ordinaryDividend().amount().signum() > 0) {
                    dividends.add(new BookRow.Dividend(
                            requireNonNull(actions.need(booking.actionId())
                                    .announcement()
                                    .isin()),
                            booking.summary().effectiveDate(),
                            special.ordinaryDividend()));
                }
            }
            return Edsp.of(
                    future,
                    lineage,
                    dividends,
                    book::sameShare,
                    rulebooks.inForce(venue, day).scalesDividends(),
                    day);
        });
    }
}
