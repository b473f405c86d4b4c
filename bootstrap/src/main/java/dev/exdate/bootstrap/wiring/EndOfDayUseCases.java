package dev.exdate.bootstrap.wiring;

import dev.exdate.application.action.ActionRecorder;
import dev.exdate.application.action.RelatedActions;
import dev.exdate.application.booking.BookMargins;
import dev.exdate.application.booking.FollowFacts;
import dev.exdate.application.endofday.BookAction;
import dev.exdate.application.endofday.ExportRunReport;
import dev.exdate.application.endofday.FindRuns;
import dev.exdate.application.endofday.KeepSchedule;
import dev.exdate.application.endofday.RetireProducts;
import dev.exdate.application.endofday.RetryOverdue;
import dev.exdate.application.endofday.RunSignal;
import dev.exdate.application.endofday.StartRun;
import dev.exdate.application.endofday.WorkRuns;
import dev.exdate.application.plan.PlanAction;
import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.book.TableWriter;
import dev.exdate.domain.calendar.CalendarStore;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.endofday.CutOffs;
import dev.exdate.domain.endofday.RunStore;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.journal.MarginLedger;
import dev.exdate.domain.plan.ImportedPrices;
import dev.exdate.domain.settlement.SuccessionStore;
import dev.exdate.domain.storage.Transactions;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

/** The use cases of end of day. */
@Singleton
class EndOfDayUseCases {
    @Produces
    @Singleton
    BookAction bookAction(
            Transactions transactions,
            ActionStore actions,
            PlanAction planning,
            Journal journal,
            ActionRecorder recorder,
            FollowFacts following) {
        return new BookAction(transactions, actions, planning, journal, recorder, following);
    }

    @Produces
    @Singleton
    ExportRunReport exportRunReport(
            Transactions transactions, ActionStore actions, Journal journal, CashLedger ledger, TableWriter tables) {
        return new ExportRunReport(transactions, actions, journal, ledger, tables);
    }

    @Produces
    @Singleton
    FindRuns findRuns(Transactions transactions, RunStore runs) {
        return new FindRuns(transactions, runs);
    }

    @Produces
    @Singleton
    KeepSchedule keepSchedule(
            Transactions transactions,
            RunStore runs,
            ActionStore actions,
            CalendarStore calendarStore,
            CutOffs cutOffs,
            StartRun starting,
            Clock clock) {
        return new KeepSchedule(transactions, runs, actions, calendarStore, cutOffs, starting, clock);
    }

    @Produces
    @Singleton
    RetireProducts retireProducts(
            SuccessionStore successions,
            DatedBook book,
            ImportedPrices prices,
            Journal journal,
            CalendarStore calendars) {
        return new RetireProducts(successions, book, prices, journal, calendars);
    }

    @Produces
    @Singleton
    RetryOverdue retryOverdue(
            Transactions transactions,
            ActionStore actions,
            PlanAction planning,
            RunStore runs,
            MarginLedger ledger,
            BookMargins margins,
            AuditTrail audit,
            StartRun starting) {
        return new RetryOverdue(transactions, actions, planning, runs, ledger, margins, audit, starting);
    }

    @Produces
    @Singleton
    RunSignal runSignal() {
        return new RunSignal();
    }

    @Produces
    @Singleton
    StartRun startRun(
            Transactions transactions,
            ActionStore actions,
            PlanAction planning,
            RelatedActions related,
            RunStore runs,
            AuditTrail audit,
            RunSignal signal,
            Clock clock) {
        return new StartRun(transactions, actions, planning, related, runs, audit, signal, clock);
    }

    @Produces
    @Singleton
    WorkRuns workRuns(
            Transactions transactions,
            RunStore runs,
            BookAction booking,
            BookMargins margins,
            RetireProducts retirement,
            ActionStore actions,
            PlanAction planning,
            RunSignal signal,
            Clock clock) {
        return new WorkRuns(transactions, runs, booking, margins, retirement, actions, planning, signal, clock);
    }
}
