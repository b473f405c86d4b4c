package dev.exdate.bootstrap.wiring;

import dev.exdate.application.access.People;
import dev.exdate.application.action.ActionRecorder;
import dev.exdate.application.action.RelatedActions;
import dev.exdate.application.book.ImportBook;
import dev.exdate.application.booking.BookMargins;
import dev.exdate.application.booking.BookingWarnings;
import dev.exdate.application.booking.CorrectAction;
import dev.exdate.application.booking.FollowFacts;
import dev.exdate.application.booking.ReverseAction;
import dev.exdate.application.instruction.WriteInstructions;
import dev.exdate.application.plan.PlanAction;
import dev.exdate.application.statement.RematchStatements;
import dev.exdate.application.statement.RememberedMapping;
import dev.exdate.application.statement.TakeStatement;
import dev.exdate.bootstrap.settings.Settings;
import dev.exdate.documents.statement.StatementFiles;
import dev.exdate.documents.statement.StatementSamples;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.book.TableWriter;
import dev.exdate.domain.calendar.CalendarStore;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.FactStore;
import dev.exdate.domain.internal.statement.SourceMapping;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.journal.MarginLedger;
import dev.exdate.domain.plan.ImportedPrices;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.storage.Transactions;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

/** The use cases of statements, and of a booking's life after its run. */
@Singleton
class BookingUseCases {
    @Produces
    @Singleton
    TakeStatement takeStatement(
            Transactions transactions,
            Settings settings,
            SourceMapping.Store mappings,
            DatedBook book,
            ActionStore actions,
            ImportBook importing,
            Clock clock) {
        return new TakeStatement(
                transactions,
                new StatementFiles(settings.fileLimits(), lines -> {}),
                new RememberedMapping(new StatementSamples(settings.fileLimits()), mappings),
                book,
                actions,
                importing,
                clock);
    }

    @Produces
    @Singleton
    BookingWarnings bookingWarnings(
            Transactions transactions, Bookings bookings, ActionStore actions, ActionRecorder recorder, Clock clock) {
        return new BookingWarnings(transactions, bookings, actions, recorder, clock);
    }

    @Produces
    @Singleton
    BookMargins bookMargins(
            MarginLedger ledger,
            Bookings bookings,
            ActionStore actions,
            RelatedActions related,
            ImportedPrices prices,
            CalendarStore calendars,
            Rulebooks rulebooks,
            BookingWarnings bookingWarnings) {
        return new BookMargins(ledger, bookings, actions, related, prices, calendars, rulebooks, bookingWarnings);
    }

    @Produces
    @Singleton
    FollowFacts followFacts(
            DatedBook book,
            FactStore facts,
            Bookings bookings,
            ActionStore actions,
            PlanAction planning,
            BookMargins margins,
            BookingWarnings bookingWarnings,
            ActionRecorder recorder) {
        return new FollowFacts(
                book,
                new RematchStatements(book, facts),
                bookings,
                actions,
                planning,
                margins,
                bookingWarnings,
                recorder);
    }

    @Produces
    @Singleton
    CorrectAction correctAction(
            Transactions transactions,
            ActionStore actions,
            Bookings bookings,
            PlanAction planning,
            RelatedActions related,
            ActionRecorder recorder,
            BookMargins margins,
            BookingWarnings bookingWarnings,
            FollowFacts following,
            People people,
            Clock clock) {
        return new CorrectAction(
                transactions,
                actions,
                bookings,
                planning,
                related,
                recorder,
                margins,
                bookingWarnings,
                following,
                people,
                clock);
    }

    @Produces
    @Singleton
    WriteInstructions writeInstructions(
            Transactions transactions, ActionStore actions, Bookings bookings, DatedBook book, TableWriter tables) {
        return new WriteInstructions(transactions, actions, bookings, book, tables);
    }

    @Produces
    @Singleton
    ReverseAction reverseAction(
            Transactions transactions,
            ActionStore actions,
            Journal journal,
            ActionRecorder recorder,
            FollowFacts following,
            People people,
            Clock clock) {
        return new ReverseAction(transactions, actions, journal, recorder, following, people, clock);
    }
}
