package dev.exdate.bootstrap.wiring;

import dev.exdate.application.book.BrowseBook;
import dev.exdate.application.book.ExportBook;
import dev.exdate.application.book.ExtendCalendar;
import dev.exdate.application.book.ImportBook;
import dev.exdate.application.book.IntroduceSuccessor;
import dev.exdate.application.book.SettleDividendFuture;
import dev.exdate.application.book.TraceContract;
import dev.exdate.application.book.ValueDeliverable;
import dev.exdate.application.booking.FollowFacts;
import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.book.Book;
import dev.exdate.domain.book.BookFileReader;
import dev.exdate.domain.book.TableWriter;
import dev.exdate.domain.calendar.CalendarStore;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.FactStore;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.plan.ImportedPrices;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.settlement.SuccessionStore;
import dev.exdate.domain.storage.Transactions;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

/** The use cases of the book. */
@Singleton
class BookUseCases {
    @Produces
    @Singleton
    BrowseBook browseBook(Transactions transactions, DatedBook book, CashLedger ledger) {
        return new BrowseBook(transactions, book, ledger);
    }

    @Produces
    @Singleton
    ExportBook exportBook(Transactions transactions, Book book, TableWriter tables) {
        return new ExportBook(transactions, book, tables);
    }

    @Produces
    @Singleton
    ExtendCalendar extendCalendar(Transactions transactions, CalendarStore store, AuditTrail audit, Clock clock) {
        return new ExtendCalendar(transactions, store, audit, clock);
    }

    @Produces
    @Singleton
    ImportBook importBook(
            Transactions transactions,
            BookFileReader reader,
            FactStore facts,
            FollowFacts following,
            AuditTrail audit,
            Clock clock) {
        return new ImportBook(transactions, reader, facts, following, audit, clock);
    }

    @Produces
    @Singleton
    IntroduceSuccessor introduceSuccessor(
            Transactions transactions, SuccessionStore successions, AuditTrail audit, Clock clock) {
        return new IntroduceSuccessor(transactions, successions, audit, clock);
    }

    @Produces
    @Singleton
    SettleDividendFuture settleDividendFuture(
            Transactions transactions,
            Book book,
            Bookings journal,
            ImportedPrices prices,
            ActionStore actions,
            Rulebooks rulebooks,
            Clock clock) {
        return new SettleDividendFuture(transactions, book, journal, prices, actions, rulebooks, clock);
    }

    @Produces
    @Singleton
    TraceContract traceContract(Transactions transactions, Journal journal, DatedBook book, ImportedPrices prices) {
        return new TraceContract(transactions, journal, book, prices);
    }

    @Produces
    @Singleton
    ValueDeliverable valueDeliverable(
            Transactions transactions, DatedBook book, ImportedPrices prices, Rulebooks rulebooks) {
        return new ValueDeliverable(transactions, book, prices, rulebooks);
    }
}
