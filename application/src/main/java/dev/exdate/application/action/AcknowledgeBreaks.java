package dev.exdate.application.action;

import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes a booked action off the day's list when its breaks are the exchange's misprints. They stay in the reconciliation. */
public final class AcknowledgeBreaks {
    private final Transactions transactions;
    private final ActionStore actions;
    private final ActionRecorder recorder;
    private final Clock clock;

    public AcknowledgeBreaks(Transactions transactions, ActionStore actions, ActionRecorder recorder, Clock clock) {
        this.transactions = transactions;
        this.actions = actions;
        this.recorder = recorder;
        this.clock = clock;
    }

    public CorporateAction acknowledge(UUID id, User user, @Nullable String reason) {
        Stamp by = Stamp.explained(user, clock.instant(), reason);
        return transactions.get(() -> {
            CorporateAction action = actions.needLocked(id).acknowledgeBreaks(by);
            actions.save(action);
            recorder.audit(action, "breaks-acknowledged", by);
            return action;
        });
    }
}
