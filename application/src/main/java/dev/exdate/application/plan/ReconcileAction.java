package dev.exdate.application.plan;

import dev.exdate.application.action.RelatedActions;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.reconciliation.Reconciler;
import dev.exdate.domain.reconciliation.Reconciliation;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.Transactions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Compares the exchange's figures with Exdate's: the booked ones, or before the run the planned ones. */
public final class ReconcileAction {
    private final Transactions transactions;
    private final ActionStore actions;
    private final RelatedActions related;
    private final PlanAction planning;
    private final Journal journal;
    private final Rulebooks rulebooks;

    public ReconcileAction(
            Transactions transactions,
            ActionStore actions,
            RelatedActions related,
            PlanAction planning,
            Journal journal,
            Rulebooks rulebooks) {
        this.transactions = transactions;
        this.actions = actions;
        this.related = related;
        this.planning = planning;
        this.journal = journal;
        this.rulebooks = rulebooks;
    }

    /** A reconciliation, and whether the exchange has published anything to reconcile with. */
    public record Result(CorporateAction action, boolean published, Reconciliation reconciliation) {}

    public Result reconcile(UUID id) {
        return transactions.get(() -> reconcile(actions.need(id)));
    }

    /** Every action that has published figures and is not void, oldest first; only those of one last cum day if given. */
    public List<Result> all(@Nullable LocalDate businessDate) {
        List<Result> results = new ArrayList<>();
        String after = null;
        do {
            Page.Request request = new Page.Request(after, Page.USUAL_SIZE);
            Page<CorporateAction> page = transactions.get(() -> actions.page(ActionStore.Filter.ALL, request));
            for (CorporateAction action : page.items()) {
                transactions.run(() -> {
                    boolean wanted = !action.status().isVoid()
                            && (businessDate == null
                                    || planning.dueDate(action)
                                            .filter(businessDate::equals)
                                            .isPresent());
                    if (wanted && !related.dossier(action).published().equals(PublishedResult.NONE)) {
                        results.add(0, reconcile(action));
                    }
                });
            }
            after = page.next();
        } while (after != null);
        return results;
    }

    private Result reconcile(CorporateAction action) {
        PublishedResult published = related.dossier(action).published();
        Announcement event = action.announcement();
        LocalDate effective = event.effectiveDate();
        boolean any = !published.equals(PublishedResult.NONE);
        if (effective == null) {
            return new Result(action, any, Reconciler.alone(published));
        }
        Plan plan = action.standing()
                .booking()
                .map(journal::booking)
                .map(journal::plan)
                .orElseGet(() -> planning.preview(action, null));
        return new Result(
                action,
                any,
                Reconciler.reconcile(published, plan, rulebooks.inForce(event.venue(), effective), event.fxRate()));
    }
}
