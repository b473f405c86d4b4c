package dev.exdate.application.warning;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.util.List;

/** Warns, once for each revision, of an action that nobody has approved by the trading day before it is due. */
public final class WarnUnapproved {
    private static final System.Logger LOG = System.getLogger(WarnUnapproved.class.getName());
    private static final String DEED = "action.warned";

    private final Transactions transactions;
    private final ActionAgenda agenda;
    private final AuditTrail audit;
    private final EventLog events;
    private final Clock clock;

    public WarnUnapproved(
            Transactions transactions, ActionAgenda agenda, AuditTrail audit, EventLog events, Clock clock) {
        this.transactions = transactions;
        this.agenda = agenda;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    public void warn() {
        transactions.run(() -> {
            transactions.lock(Transactions.Lock.SCHEDULE);
            for (Agenda.Item item : agenda.unapproved()) {
                CorporateAction action = requireNonNull(item.action());
                String why =
                        "Revision " + action.revision().number() + " is due on " + item.date() + " and not approved";
                List<AuditTrail.Entry> past = audit.entries(
                                action.id().toString(), new Page.Request(null, Page.LARGEST_SIZE))
                        .items();
                if (past.stream().noneMatch(entry -> entry.deed().equals(DEED) && why.equals(entry.why()))) {
                    audit.record(new AuditTrail.Entry(
                            clock.instant(), User.SCHEDULER, DEED, action.id().toString(), why));
                    events.record(EventLog.ActionEvent.AWAITING_APPROVAL, action, clock.instant());
                    LOG.log(System.Logger.Level.WARNING, "Action " + action.id() + ": " + why);
                }
            }
        });
    }
}
