package dev.exdate.application.endofday;

import static java.util.stream.Collectors.joining;

import dev.exdate.application.action.ActionRecorder;
import dev.exdate.application.booking.FollowFacts;
import dev.exdate.application.plan.PlanAction;
import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.action.Standing;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.storage.Transactions;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** One action's step in a run: it is booked whole, or held with its reasons. */
public final class BookAction {
    private final Transactions transactions;
    private final ActionStore actions;
    private final PlanAction planning;
    private final Journal journal;
    private final ActionRecorder recorder;
    private final FollowFacts following;

    public BookAction(
            Transactions transactions,
            ActionStore actions,
            PlanAction planning,
            Journal journal,
            ActionRecorder recorder,
            FollowFacts following) {
        this.following = following;
        this.transactions = transactions;
        this.actions = actions;
        this.planning = planning;
        this.journal = journal;
        this.recorder = recorder;
    }

    Run.Result book(UUID id, LocalDate businessDate, Stamp by) {
        transactions.lock(Transactions.Lock.BOOK_SHARED);
        CorporateAction action = actions.needLocked(id);
        // It may have been booked, cancelled or moved to another day since the run listed it.
        if (!action.status().isOpen() || action.announcement().effectiveDate() == null) {
            return unchanged(action);
        }
        Plan plan = planning.forBooking(action);
        if (!plan.summary().businessDate().equals(businessDate)) {
            return unchanged(action);
        }
        List<Finding> findings = plan.summary().findings();
        if (plan.isHeld()) {
            return hold(action, findings, by, false);
        }
        Booking booking = plan.changes().isEmpty() ? null : journal.book(action, plan, by);
        boolean adjusted = plan.summary().adjusts();
        CorporateAction concluded = action.conclude(
                adjusted,
                new Standing.Outcome(businessDate, plan.ratio().orElse(null), booking == null ? null : booking.id()),
                findings);
        recorder.record(concluded, adjusted ? EventLog.ActionEvent.APPLIED : EventLog.ActionEvent.NOT_ADJUSTED, by);
        if (booking != null) {
            following.afterBooking(booking, plan, by);
        }
        return new Run.Result(
                concluded.status(), true, false, actions.need(id).standing().remarks());
    }

    /** Holds an action whose booking broke down and was rolled back. */
    Run.Result fail(UUID id, Finding failure, Stamp by) {
        CorporateAction action = actions.needLocked(id);
        return action.status().isOpen() ? hold(action, List.of(failure), by, true) : unchanged(action);
    }

    static Run.Result unchanged(CorporateAction action) {
        return new Run.Result(action.status(), false, false, action.standing().remarks());
    }

    private Run.Result hold(CorporateAction action, List<Finding> reasons, Stamp by, boolean failed) {
        CorporateAction held = action.hold(reasons);
        if (!held.equals(action)) {
            String why = reasons.stream()
                    .filter(Finding::blocking)
                    .map(Finding::code)
                    .distinct()
                    .collect(joining(", "));
            recorder.record(held, EventLog.ActionEvent.HELD, new Stamp(by.user(), by.at(), why));
        }
        return new Run.Result(ActionStatus.HELD, !held.equals(action), failed, reasons);
    }
}
