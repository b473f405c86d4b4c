package dev.exdate.application.booking;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.internal.book.ContractFact;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.SeriesEntry;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.rulebook.Conventions;
import java.util.List;

/**
 * Finds the statements whose shares were divided by a contract size that a booking has changed since. The book keeps only
 * the contracts, so such a statement must be sent again.
 */
final class LotSizeCheck {
    private LotSizeCheck() {}

    static List<Watch.Warning> of(DatedBook book, Booking booking, List<SeriesChange> changes) {
        if (!VenueUsage.has(booking.summary().venue(), Conventions.Trait.COUNTS_SHARES)
                || changes.stream().noneMatch(LotSizeCheck::resizes)) {
            return List.of();
        }
        return book.statementsFrom(booking.summary().effectiveDate(), SeriesEntry.shares(changes)).stream()
                .filter(statement -> book.histories(statement.series()).values().stream()
                        .anyMatch(history -> usedOldSize(statement, history, booking)))
                .map(statement -> new Watch.Warning(
                        Watch.Check.TERMS,
                        Watch.Code.BOOK_DISAGREES,
                        "The statement" + (statement.source().isEmpty() ? "" : " of " + statement.source()) + " as of "
                                + statement.day()
                                + " has no contract sizes, and came before the new size was booked. If it counts shares, they were divided by the old size, and the book has the wrong number of contracts. Send it again, with a contract_size column if you can.",
                        null))
                .toList();
    }

    private static boolean resizes(SeriesChange change) {
        Contract before = change.before();
        return before != null && !before.size().equals(change.after().size());
    }

    private static boolean usedOldSize(DatedBook.Listed statement, SeriesHistory history, Booking booking) {
        Moment close = Moment.closeOf(statement.day());
        Contract now = history.on(close);
        Contract then = history.knownAt(statement.cause()).on(close);
        return now != null
                && now.listing().venue() == booking.summary().venue()
                && history.reported(statement.source(), statement.day())
                        .filter(said -> !said.fact().states(ContractFact.Part.SIZE))
                        .isPresent()
                && (statement.cause() < booking.id()
                        || then == null
                        || !then.size().equals(now.size()));
    }
}
