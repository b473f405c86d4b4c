package dev.exdate.application.action;

import dev.exdate.application.plan.PlanAction;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The second person's consent to one revision. */
public final class ApproveAction {
    private final Transactions transactions;
    private final ActionStore actions;
    private final PlanAction planning;
    private final ActionRecorder recorder;
    private final Clock clock;

    public ApproveAction(
            Transactions transactions, ActionStore actions, PlanAction planning, ActionRecorder recorder, Clock clock) {
        this.transactions = transactions;
        this.actions = actions;
        this.planning = planning;
        this.recorder = recorder;
        this.clock = clock;
    }

    public CorporateAction approve(UUID id, User user, @Nullable Integer expectedRevision) {
        return transactions.get(() -> {
            CorporateAction action = actions.needLocked(id).at(expectedRevision);
            Stamp by = new Stamp(
                    user, clock.instant(), "Revision " + action.revision().number());
            CorporateAction approved = action.approve(by, planning.openFindings(action));
            return approved.equals(action) ? action : recorder.record(approved, EventLog.ActionEvent.APPROVED, by);
        });
    }
}
