package dev.exdate.bootstrap.wiring;

import dev.exdate.application.action.RelatedActions;
import dev.exdate.application.booking.BookMargins;
import dev.exdate.application.plan.PlanAction;
import dev.exdate.application.warning.ActionAgenda;
import dev.exdate.application.warning.DeliverAlerts;
import dev.exdate.application.warning.Forecasts;
import dev.exdate.application.warning.ListAgenda;
import dev.exdate.application.warning.LookAhead;
import dev.exdate.application.warning.MissedNotices;
import dev.exdate.application.warning.MissedWork;
import dev.exdate.application.warning.RaiseAlerts;
import dev.exdate.application.warning.TradingDays;
import dev.exdate.application.warning.WarnUnapproved;
import dev.exdate.bootstrap.settings.Settings;
import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.DocumentStore;
import dev.exdate.domain.book.Book;
import dev.exdate.domain.calendar.CalendarStore;
import dev.exdate.domain.endofday.CutOffs;
import dev.exdate.domain.endofday.RunStore;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.internal.alert.Alerts;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.Movements;
import dev.exdate.domain.storage.Transactions;
import dev.exdate.messaging.alert.MailChannel;
import io.quarkus.mailer.Mailer;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

/** The use cases of warnings and alerts. */
@Singleton
class WarningUseCases {
    @Produces
    @Singleton
    TradingDays tradingDays(CalendarStore calendarStore, CutOffs cutOffs, Clock clock) {
        return new TradingDays(calendarStore, cutOffs, clock);
    }

    @Produces
    @Singleton
    ActionAgenda actionAgenda(ActionStore actions, PlanAction planning, TradingDays days) {
        return new ActionAgenda(actions, planning, days);
    }

    @Produces
    @Singleton
    LookAhead lookAhead(
            Transactions transactions,
            ActionStore actions,
            PlanAction planning,
            RelatedActions related,
            Book book,
            TradingDays days) {
        return new LookAhead(transactions, actions, planning, related, book, days);
    }

    @Produces
    @Singleton
    MissedNotices missedNotices(
            Transactions transactions,
            Movements movements,
            DatedBook book,
            ActionStore actions,
            AuditTrail audit,
            Clock clock) {
        return new MissedNotices(transactions, movements, book, actions, audit, clock);
    }

    @Produces
    @Singleton
    MissedWork missedWork(
            RunStore runs,
            ActionStore actions,
            BookMargins margins,
            Movements movements,
            DatedBook book,
            TradingDays days,
            Settings settings) {
        return new MissedWork(runs, actions, margins, movements, book, days, settings.runGrace());
    }

    @Produces
    @Singleton
    Forecasts forecasts(
            Transactions transactions,
            AuditTrail audit,
            RunStore runs,
            TradingDays days,
            LookAhead ahead,
            MissedNotices notices,
            MissedWork work) {
        return new Forecasts(transactions, audit, runs, days, ahead, notices, work);
    }

    @Produces
    @Singleton
    ListAgenda listAgenda(
            Transactions transactions,
            DocumentStore documents,
            Book book,
            Bookings bookings,
            RunStore runs,
            ActionAgenda ofActions,
            MissedWork work,
            Forecasts forecasts) {
        return new ListAgenda(transactions, documents, book, bookings, runs, ofActions, work, forecasts);
    }

    @Produces
    @Singleton
    WarnUnapproved warnUnapproved(
            Transactions transactions, ActionAgenda agenda, AuditTrail audit, EventLog events, Clock clock) {
        return new WarnUnapproved(transactions, agenda, audit, events, clock);
    }

    @Produces
    @Singleton
    RaiseAlerts raiseAlerts(
            Transactions transactions,
            Alerts alerts,
            ListAgenda listing,
            Forecasts forecasts,
            ActionStore actions,
            Settings settings,
            Clock clock) {
        return new RaiseAlerts(
                transactions,
                alerts,
                listing,
                forecasts,
                actions,
                settings.alerts().options(),
                clock);
    }

    @Produces
    @Singleton
    DeliverAlerts deliverAlerts(Transactions transactions, Alerts alerts, Clock clock) {
        return new DeliverAlerts(transactions, alerts, clock);
    }

    @Produces
    @Singleton
    MailChannel mailChannel(Mailer mailer, Settings settings) {
        return new MailChannel(mailer, settings.alerts().recipients());
    }
}
