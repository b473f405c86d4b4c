package dev.exdate.application.book;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.book.Book;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.internal.check.DividendCheck;
import dev.exdate.domain.internal.check.InputCheck;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Lineage;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.plan.ImportedPrices;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.settlement.Edsp;
import dev.exdate.domain.storage.Transactions;
import dev.exdate.domain.terms.Terms;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The running or final settlement price of a dividend future. */
public final class SettleDividendFuture {
    private final Transactions transactions;
    private final Book book;
    private final Bookings journal;
    private final ImportedPrices prices;
    private final ActionStore actions;
    private final Rulebooks rulebooks;
    private final Clock clock;

    public SettleDividendFuture(
            Transactions transactions,
            Book book,
            Bookings journal,
            ImportedPrices prices,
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
            Function<List<BookRow.Dividend>, Edsp> price = dividends -> Edsp.of(
                    future,
                    lineage,
                    new MissedRatios(actions, prices, rulebooks).of(future, lineage, isins, dividends, day),
                    dividends,
                    book::sameShare,
                    rulebooks.inForce(venue, day).scalesDividends(),
                    day);
            // One share at a time: the store takes equal dividends of one day for one, under a share's old and new
            // ISIN.
            List<BookRow.Dividend> imported = isins.stream()
                    .sorted(Comparator.comparing(Isin::value))
                    .map(book::sameShare)
                    .distinct()
                    .flatMap(share -> prices.dividends(share).stream())
                    .toList();
            List<BookRow.Dividend> dividends = new ArrayList<>(imported);
            List<DividendCheck.Conflict> open = new ArrayList<>();
            for (Booking booking : journal.bookingsOn(venue, isins)) {
                Announcement event = actions.need(booking.actionId()).announcement();
                Isin isin = requireNonNull(event.isin());
                Set<Isin> share = book.sameShare(isin);
                for (DividendCheck.Conflict conflict : DividendCheck.conflicts(
                        booking.summary().terms(),
                        booking.summary().effectiveDate(),
                        event.fxRate(),
                        imported.stream()
                                .filter(dividend -> share.contains(dividend.isin()))
                                .toList())) {
                    if (!isSettled(booking, event)) {
                        open.add(conflict);
                    } else if (conflict.excluded()) {
                        dividends.remove(conflict.imported());
                    }
                }
                // A dividend that a notice states counts even if nobody has imported it.
                if (booking.summary().terms() instanceof Terms.SpecialDividend special
                        && special.ordinaryDividend() != null
                        && special.ordinaryDividend().amount().signum() > 0) {
                    dividends.add(
                            new BookRow.Dividend(isin, booking.summary().effectiveDate(), special.ordinaryDividend()));
                }
            }
            Edsp edsp = price.apply(dividends);
            for (DividendCheck.Conflict conflict : open) {
                if (!price.apply(dividends.stream()
                                .filter(dividend -> !dividend.equals(conflict.imported()))
                                .toList())
                        .price()
                        .equals(edsp.price())) {
                    throw Refusal.conflict(
                            InputCheck.DIVIDEND_DISAGREES.name(),
                            conflict.description()
                                    + " Correct the dividends or the action. If they must stay as they are, clear the action's warning.");
                }
            }
            return edsp;
        });
    }

    /** Whether someone has seen the import disagree, before the booking or after it, and kept to the terms. */
    private boolean isSettled(Booking booking, Announcement event) {
        Watch watch = journal.standing(booking.id()).watch();
        Predicate<Watch.Warning> disputes = warning ->
                warning.code() == Watch.Code.DIVIDEND_DISAGREES || warning.code() == Watch.Code.BOOKING_STALE;
        return event.decisions().accept().contains(InputCheck.DIVIDEND_DISAGREES.name())
                || (watch.warnings().stream().anyMatch(disputes)
                        && watch.open().stream().noneMatch(disputes));
    }
}
