package dev.exdate.application.action;

import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes an action that is not booked out of the runs, or puts it back as a draft. */
public final class CancelAction {
    private final Transactions transactions;
    private final ActionStore actions;
    private final ActionRecorder recorder;
    private final Clock clock;

    public CancelAction(Transactions transactions, ActionStore actions, ActionRecorder recorder, Clock clock) {
        this.transactions = transactions;
        this.actions = actions;
        this.recorder = recorder;
        this.clock = clock;
    }

    public CorporateAction cancel(UUID id, User user, @Nullable String reason, @Nullable Integer expectedRevision) {
        Stamp by = Stamp.explained(user, clock.instant(), reason);
        return transactions.get(() -> {
            transactions.lock(Transactions.Lock.INTAKE);
            return recorder.revise(
                    actions.needLocked(id).at(expectedRevision).cancel(), EventLog.ActionEvent.CANCELLED, by);
        });
    }

    public CorporateAction reinstate(UUID id, User user, @Nullable String reason) {
        Stamp by = Stamp.explained(user, clock.instant(), reason);
        return transactions.get(() -> {
            transactions.lock(Transactions.Lock.INTAKE);
            return recorder.revise(actions.needLocked(id).reinstate(by), EventLog.ActionEvent.AMENDED, by);
        });
    }
}
