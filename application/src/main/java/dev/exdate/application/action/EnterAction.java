package dev.exdate.application.action;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.access.User;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes an action that is typed in, without a document. */
public final class EnterAction {
    private final Transactions transactions;
    private final ActionRecorder recorder;
    private final Clock clock;

    public EnterAction(Transactions transactions, ActionRecorder recorder, Clock clock) {
        this.transactions = transactions;
        this.recorder = recorder;
        this.clock = clock;
    }

    public CorporateAction enter(Announcement announcement, User user, @Nullable String reason) {
        Stamp by = Stamp.explained(user, clock.instant(), requireNonNullElse(reason, "Entered without a document"));
        CorporateAction action = CorporateAction.entered(UUID.randomUUID(), announcement, by);
        return transactions.get(() -> {
            transactions.lock(Transactions.Lock.INTAKE);
            return recorder.revise(action, EventLog.ActionEvent.RECEIVED, by);
        });
    }
}
