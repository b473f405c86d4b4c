package dev.exdate.bootstrap.wiring;

import dev.exdate.application.access.People;
import dev.exdate.application.action.AcknowledgeBreaks;
import dev.exdate.application.action.ActionRecorder;
import dev.exdate.application.action.AmendAction;
import dev.exdate.application.action.ApproveAction;
import dev.exdate.application.action.CancelAction;
import dev.exdate.application.action.EnterAction;
import dev.exdate.application.action.FindActions;
import dev.exdate.application.action.IngestNotice;
import dev.exdate.application.action.RelatedActions;
import dev.exdate.application.plan.Markets;
import dev.exdate.application.plan.PlanAction;
import dev.exdate.application.plan.ReconcileAction;
import dev.exdate.application.plan.ReportAction;
import dev.exdate.application.plan.Timing;
import dev.exdate.bootstrap.settings.Settings;
import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.DocumentStore;
import dev.exdate.domain.book.Book;
import dev.exdate.domain.calendar.CalendarStore;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.endofday.RunStore;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.DatedPrices;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.notice.NoticeReader;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.storage.Transactions;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

/** The use cases of actions and their plans. */
@Singleton
class ActionUseCases {
    @Produces
    @Singleton
    AcknowledgeBreaks acknowledgeBreaks(
            Transactions transactions, ActionStore actions, ActionRecorder recorder, Clock clock) {
        return new AcknowledgeBreaks(transactions, actions, recorder, clock);
    }

    @Produces
    @Singleton
    ActionRecorder actionRecorder(
            ActionStore actions,
            DocumentStore documents,
            RelatedActions related,
            Journal journal,
            Rulebooks rulebooks,
            AuditTrail audit,
            EventLog events) {
        return new ActionRecorder(actions, documents, related, journal, rulebooks, audit, events);
    }

    @Produces
    @Singleton
    AmendAction amendAction(
            Transactions transactions,
            ActionStore actions,
            RelatedActions related,
            ActionRecorder recorder,
            Clock clock) {
        return new AmendAction(transactions, actions, related, recorder, clock);
    }

    @Produces
    @Singleton
    ApproveAction approveAction(
            Transactions transactions,
            ActionStore actions,
            PlanAction planning,
            ActionRecorder recorder,
            People people,
            Clock clock) {
        return new ApproveAction(transactions, actions, planning, recorder, people, clock);
    }

    @Produces
    @Singleton
    CancelAction cancelAction(
            Transactions transactions,
            ActionStore actions,
            ActionRecorder recorder,
            AuditTrail audit,
            Settings settings,
            People people,
            Clock clock) {
        return new CancelAction(transactions, actions, recorder, audit, settings.cancelNeedsApproval(), people, clock);
    }

    @Produces
    @Singleton
    RelatedActions related(ActionStore actions, DocumentStore documents, Book book) {
        return new RelatedActions(actions, documents, book);
    }

    @Produces
    @Singleton
    EnterAction enterAction(Transactions transactions, ActionRecorder recorder, Clock clock) {
        return new EnterAction(transactions, recorder, clock);
    }

    @Produces
    @Singleton
    FindActions findActions(
            Transactions transactions, ActionStore actions, DocumentStore documents, PlanAction planning) {
        return new FindActions(transactions, actions, documents, planning);
    }

    @Produces
    @Singleton
    IngestNotice ingestNotice(
            NoticeReader reader,
            Transactions transactions,
            ActionStore actions,
            DocumentStore documents,
            RelatedActions related,
            ActionRecorder recorder,
            Book book,
            AuditTrail audit,
            Clock clock) {
        return new IngestNotice(reader, transactions, actions, documents, related, recorder, book, audit, clock);
    }

    @Produces
    @Singleton
    PlanAction planAction(
            RelatedActions related,
            DatedBook book,
            DatedPrices prices,
            Journal journal,
            ActionStore actions,
            CalendarStore calendarStore,
            Rulebooks rulebooks,
            Timing timing) {
        return new PlanAction(
                related,
                book,
                prices,
                new Markets(prices, journal, actions, calendarStore),
                calendarStore,
                rulebooks,
                timing);
    }

    @Produces
    @Singleton
    ReconcileAction reconcileAction(
            Transactions transactions,
            ActionStore actions,
            RelatedActions related,
            PlanAction planning,
            Journal journal,
            Rulebooks rulebooks) {
        return new ReconcileAction(transactions, actions, related, planning, journal, rulebooks);
    }

    @Produces
    @Singleton
    ReportAction reportAction(
            Transactions transactions,
            ActionStore actions,
            PlanAction planning,
            DatedBook book,
            Journal journal,
            CashLedger ledger) {
        return new ReportAction(transactions, actions, planning, book, journal, ledger);
    }

    @Produces
    @Singleton
    Timing timing(ActionStore actions, RunStore runs, Clock clock) {
        return new Timing(actions, runs, clock);
    }
}
