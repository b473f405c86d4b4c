package dev.exdate.application.action;

import dev.exdate.application.plan.PlanAction;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.ApprovedFigures;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Document;
import dev.exdate.domain.action.DocumentStore;
import dev.exdate.domain.action.Revision;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.Transactions;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads actions, their revisions and their documents. */
public final class FindActions {
    private final Transactions transactions;
    private final ActionStore actions;
    private final DocumentStore documents;
    private final PlanAction planning;

    public FindActions(Transactions transactions, ActionStore actions, DocumentStore documents, PlanAction planning) {
        this.transactions = transactions;
        this.actions = actions;
        this.documents = documents;
        this.planning = planning;
    }

    /**
     * An action with its documents and the evening on which it is due.
     *
     * @param figures what an approval would cover now, besides its fields; once it has been run, what the approval covered
     */
    public record Detail(
            CorporateAction action,
            List<Document> documents,
            @Nullable LocalDate dueDate,
            List<Finding> findings,
            List<ApprovedFigures.Figure> figures) {
        /** The figures that differ from those of its last approval. */
        public List<ApprovedFigures.Change> changes() {
            ApprovedFigures covered = action.standing().figures();
            return covered == null ? List.of() : covered.changesTo(figures);
        }

        public String digest() {
            return ApproveAction.digest(figures);
        }
    }

    public Detail one(UUID id) {
        return transactions.get(() -> {
            CorporateAction action = actions.need(id);
            List<Finding> findings = action.status().isOpen()
                    ? action.withFindings(planning.openFindings(action)).allFindings()
                    : action.allFindings();
            return new Detail(
                    action,
                    documents.ofAction(id),
                    planning.dueDate(action).orElse(null),
                    findings,
                    action.status().isOpen()
                            ? planning.figures(action)
                            : Optional.ofNullable(action.standing().figures())
                                    .map(ApprovedFigures::figures)
                                    .orElse(List.of()));
        });
    }

    public Page<CorporateAction> list(ActionStore.Filter filter, Page.Request page) {
        return transactions.get(() -> actions.page(filter, page));
    }

    public List<Revision> revisions(UUID id) {
        return transactions.get(() -> actions.revisions(actions.need(id).id()));
    }

    public Document document(String id) {
        return transactions.get(() -> documents.withId(id).orElseThrow(FindActions::unknownDocument));
    }

    public byte[] bytes(String id) {
        return transactions.get(() -> documents.bytes(id).orElseThrow(FindActions::unknownDocument));
    }

    private static Refusal unknownDocument() {
        return Refusal.of(
                Refusal.Kind.NOT_FOUND,
                "UNKNOWN_DOCUMENT",
                "There is no such document. Open an action to find the ids of its documents.");
    }
}
