package dev.exdate.application.action;

import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.action.ActionChecks;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.DocumentStore;
import dev.exdate.domain.action.EventMatch;
import dev.exdate.domain.action.SecondSource;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.internal.finding.PlanCode;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.reconciliation.Reconciler;
import dev.exdate.domain.rulebook.Rulebooks;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Stores each step of an action together with its audit entry and its event, and keeps findings up to date. */
public final class ActionRecorder {
    private final ActionStore actions;
    private final DocumentStore documents;
    private final RelatedActions related;
    private final Journal journal;
    private final Rulebooks rulebooks;
    private final AuditTrail audit;
    private final EventLog events;

    public ActionRecorder(
            ActionStore actions,
            DocumentStore documents,
            RelatedActions related,
            Journal journal,
            Rulebooks rulebooks,
            AuditTrail audit,
            EventLog events) {
        this.actions = actions;
        this.documents = documents;
        this.related = related;
        this.journal = journal;
        this.rulebooks = rulebooks;
        this.audit = audit;
        this.events = events;
    }

    /** Records a step that leaves the findings as they are. */
    public CorporateAction record(CorporateAction action, EventLog.ActionEvent step, Stamp by) {
        actions.save(action);
        audit(action, step.name().toLowerCase(Locale.ROOT), by);
        events.record(step, action, by.at());
        return action;
    }

    public void audit(CorporateAction action, String deed, Stamp by) {
        audit.record(new AuditTrail.Entry(
                by.at(), by.user(), "action." + deed, action.id().toString(), by.reason()));
    }

    /** Records a step that may change its findings or its neighbours'. The caller holds the intake lock. */
    public CorporateAction revise(CorporateAction action, EventLog.@Nullable ActionEvent step, Stamp by) {
        Set<UUID> neighbours = new LinkedHashSet<>();
        actions.find(action.id())
                .ifPresent(
                        before -> related.neighbours(related.of(before)).forEach(other -> neighbours.add(other.id())));
        EventMatch.Case now = related.of(action);
        CorporateAction examined = examine(action, now);
        actions.save(examined);
        actions.index(action.id(), now.keys());
        if (step != null) {
            record(examined, step, by);
        }
        related.neighbours(now).forEach(other -> neighbours.add(other.id()));
        neighbours.remove(action.id());
        neighbours.forEach(this::reexamine);
        return examined;
    }

    /** The action with the findings that its revision gives. Nothing is stored. */
    public CorporateAction examined(CorporateAction action) {
        return examine(action, related.of(action));
    }

    public void reexamine(UUID id) {
        CorporateAction action = actions.needLocked(id);
        EventMatch.Case inHand = related.of(action);
        // What an operator accepted is the finding that they saw, not the next one of its kind.
        CorporateAction examined = examine(
                ActionChecks.withoutOutdatedAcceptance(
                        action, examine(action, inHand).findings()),
                inHand);
        if (!examined.equals(action)) {
            actions.save(examined);
        }
    }

    private CorporateAction examine(CorporateAction action, EventMatch.Case inHand) {
        if (action.status().isVoid()) {
            return action.withFindings(List.of());
        }
        List<CorporateAction> lookAlikes = action.isBooked()
                ? List.of()
                : related.matching(inHand).stream()
                        .map(RelatedActions.Match::action)
                        .filter(other -> !other.id().equals(action.id()))
                        .toList();
        List<SecondSource.Event> swift = SecondSource.events(
                documents.swiftMessagesOn(action.announcement().isins()));
        List<Finding> findings = new ArrayList<>(ActionChecks.of(action, inHand.dossier(), lookAlikes, swift));
        PublishedResult published = inHand.dossier().published();
        action.standing()
                .booking()
                .filter(booking -> !published.equals(PublishedResult.NONE))
                .ifPresent(booking -> {
                    Plan plan = journal.plan(journal.booking(booking));
                    int breaks = Reconciler.reconcile(
                                    published,
                                    plan,
                                    rulebooks.inForce(
                                            plan.summary().venue(),
                                            plan.summary().effectiveDate()),
                                    action.announcement().fxRate())
                            .breaks()
                            .size();
                    if (breaks > 0) {
                        findings.add(
                                PlanCode.RECONCILIATION_BREAK.note(
                                        null,
                                        breaks
                                                + " of the exchange's figures differ from what was booked. See the reconciliation; then correct the action, or acknowledge the breaks."));
                    }
                });
        return action.withFindings(findings);
    }
}
