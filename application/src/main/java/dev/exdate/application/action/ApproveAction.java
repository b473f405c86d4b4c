package dev.exdate.application.action;

import dev.exdate.application.access.People;
import dev.exdate.application.plan.PlanAction;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.ApprovedFigures;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Digest;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The second person's consent to one revision and its figures. */
public final class ApproveAction {

    private final Transactions transactions;
    private final ActionStore actions;
    private final PlanAction planning;
    private final ActionRecorder recorder;
    private final People people;
    private final Clock clock;

    public ApproveAction(
            Transactions transactions,
            ActionStore actions,
            PlanAction planning,
            ActionRecorder recorder,
            People people,
            Clock clock) {
        this.people = people;
        this.transactions = transactions;
        this.actions = actions;
        this.planning = planning;
        this.recorder = recorder;
        this.clock = clock;
    }

    /** A digest that changes whenever one of the figures shown to an approver does. */
    public static String digest(List<ApprovedFigures.Figure> figures) {
        return Digest.of(figures.toString());
    }

    /** {@code shown} is the digest of the figures that the approver saw, if they give one. */
    public CorporateAction approve(UUID id, User user, @Nullable Integer expectedRevision, @Nullable String shown) {
        return transactions.get(() -> {
            transactions.lock(Transactions.Lock.BOOK_SHARED);
            CorporateAction action = actions.needLocked(id).at(expectedRevision);
            Approval approval = approved(action, user, shown);
            return approval.action().equals(action)
                    ? action
                    : recorder.record(approval.action(), EventLog.ActionEvent.APPROVED, approval.by());
        });
    }

    private record Approval(CorporateAction action, Stamp by) {}

    // It writes nothing.
    private Approval approved(CorporateAction action, User user, @Nullable String shown) {
        people.requireSecond(user, action.revision().makers(), "entered or amended this action");
        List<ApprovedFigures.Figure> figures = action.status().isOpen() ? planning.figures(action) : List.of();
        Stamp by = new Stamp(
                user,
                clock.instant(),
                "Revision " + action.revision().number()
                        + (figures.isEmpty()
                                ? ""
                                : ", with "
                                        + Wording.some(figures.stream()
                                                .map(figure -> figure.name() + ": " + figure.value())
                                                .toList())));
        CorporateAction approved = action.approve(by, planning.openFindings(action), figures);
        if (shown != null && !shown.equals(digest(figures))) {
            throw Refusal.of(
                    Refusal.Kind.STALE,
                    "STALE_FIGURES",
                    "An imported figure has changed since the action was shown. Check the action again, then approve it.");
        }
        if (!approved.equals(action)) {
            people.requireSecond(
                    user, planning.senders(action, figures), "imported a figure that this approval would cover");
        }
        return new Approval(approved, by);
    }

    /** Why this user may not approve the action, if so. */
    public Optional<Refusal> bar(CorporateAction action, User user) {
        return transactions.get(() -> {
            try {
                approved(action, user, null);
                return Optional.empty();
            } catch (Refusal refusal) {
                return Optional.of(refusal);
            }
        });
    }

    /** Returns it to its makers with a comment, and withdraws any approval. */
    public CorporateAction sendBack(UUID id, User user, @Nullable String reason, @Nullable Integer expectedRevision) {
        Stamp by = Stamp.explained(user, clock.instant(), reason);
        return transactions.get(() -> recorder.record(
                actions.needLocked(id).at(expectedRevision).sendBack(by), EventLog.ActionEvent.SENT_BACK, by));
    }
}
