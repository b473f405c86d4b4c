package dev.exdate.application.action;

import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes an action, with a reason. Any approval is withdrawn. */
public final class AmendAction {
    private final Transactions transactions;
    private final ActionStore actions;
    private final RelatedActions related;
    private final ActionRecorder recorder;
    private final Clock clock;

    public AmendAction(
            Transactions transactions,
            ActionStore actions,
            RelatedActions related,
            ActionRecorder recorder,
            Clock clock) {
        this.transactions = transactions;
        this.actions = actions;
        this.related = related;
        this.recorder = recorder;
        this.clock = clock;
    }

    /**
     * An amendment.
     *
     * @param paths the JSON paths that it sets, such as {@code terms.cash}; setting a value as it is confirms it
     * @param expectedRevision the revision that its author saw
     */
    public record Amendment(
            UnaryOperator<Announcement> change,
            Set<String> paths,
            @Nullable String reason,
            @Nullable Integer expectedRevision) {
        public Amendment {
            if (paths.isEmpty()) {
                throw Refusal.invalid(
                        "NOTHING_AMENDED",
                        null,
                        "The amendment sets no field. Give at least one field to change, besides the reason.");
            }
        }
    }

    public CorporateAction amend(UUID id, Amendment amendment, User user) {
        Stamp by = Stamp.explained(user, clock.instant(), amendment.reason());
        return transactions.get(() -> {
            transactions.lock(Transactions.Lock.INTAKE);
            CorporateAction action = actions.needLocked(id).at(amendment.expectedRevision());
            CorporateAction amended = action.amend(
                    amendment.change().apply(action.announcement()), amendment.paths(), related.dossier(action), by);
            return recorder.revise(amended, EventLog.ActionEvent.AMENDED, by);
        });
    }
}
