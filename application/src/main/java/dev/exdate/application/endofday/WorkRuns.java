package dev.exdate.application.endofday;

import dev.exdate.application.booking.BookMargins;
import dev.exdate.application.plan.PlanAction;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.endofday.RunStore;
import dev.exdate.domain.internal.finding.RunCode;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.storage.StorageUnavailable;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

/** Takes the steps of running runs, one transaction each. Any number of threads and nodes may call it at once. */
public final class WorkRuns {
    private static final System.Logger LOG = System.getLogger(WorkRuns.class.getName());

    private final Transactions transactions;
    private final RunStore runs;
    private final BookAction booking;
    private final BookMargins margins;
    private final RetireProducts retirement;
    private final ActionStore actions;
    private final PlanAction planning;
    private final RunSignal signal;
    private final Clock clock;
    private final Set<RunStore.Claim> stumbled = ConcurrentHashMap.newKeySet();

    public WorkRuns(
            Transactions transactions,
            RunStore runs,
            BookAction booking,
            BookMargins margins,
            RetireProducts retirement,
            ActionStore actions,
            PlanAction planning,
            RunSignal signal,
            Clock clock) {
        this.transactions = transactions;
        this.runs = runs;
        this.booking = booking;
        this.margins = margins;
        this.retirement = retirement;
        this.actions = actions;
        this.planning = planning;
        this.signal = signal;
        this.clock = clock;
    }

    /**
     * Does one step, and says whether there was one to do.
     *
     * @throws StorageUnavailable if the database failed; the step is then still to be done
     */
    public boolean step() {
        AtomicReference<RunStore.Claim> taken = new AtomicReference<>();
        try {
            transactions.run(() -> runs.claim().ifPresent(claim -> {
                taken.set(claim);
                runs.finish(claim, work(claim), clock.instant());
            }));
        } catch (RuntimeException failure) {
            RunStore.Claim claim = taken.get();
            if (claim == null || failure instanceof StorageUnavailable) {
                throw failure;
            }
            // A database that dies can fail a statement in any number of ways. A bug in Exdate fails it a second time.
            if (stumbled.add(claim)) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "Step " + claim.ordinal() + " of run " + claim.runId()
                                + " was rolled back and is tried once more",
                        failure);
                return true;
            }
            stumbled.remove(claim);
            LOG.log(
                    System.Logger.Level.ERROR,
                    "Step " + claim.ordinal() + " of run " + claim.runId() + " failed and was rolled back",
                    failure);
            transactions.run(() -> giveUp(claim));
        }
        if (taken.get() == null) {
            return false;
        }
        signal.raise();
        return true;
    }

    private Run.Result work(RunStore.Claim claim) {
        Stamp by = new Stamp(claim.startedBy(), clock.instant(), "End of day " + claim.businessDate());
        UUID action = claim.actionId();
        if (action != null) {
            return booking.book(action, claim.businessDate(), by);
        }
        transactions.lock(Transactions.Lock.BOOK_SHARED);
        List<Finding> remarks = new ArrayList<>(margins.book(claim.businessDate(), claim.venue(), by));
        remarks.addAll(retirement.retire(claim.businessDate(), claim.venue(), by));
        remarks.addAll(overdue(claim));
        return new Run.Result(null, false, false, remarks);
    }

    private List<Finding> overdue(RunStore.Claim claim) {
        List<Finding> overdue = new ArrayList<>();
        for (CorporateAction action : actions.open()) {
            Announcement event = action.announcement();
            if (event.effectiveDate() != null
                    && !event.effectiveDate().isAfter(claim.businessDate())
                    && (claim.venue() == null || claim.venue() == event.venue())) {
                LocalDate due = planning.dueDate(action).orElseThrow();
                overdue.add(RunCode.OVERDUE.note(
                        null,
                        event.title() + " (action " + action.id() + ") was due on " + due + " and is still "
                                + action.status() + ". Approve it or clear its hold, then run end of day for " + due
                                + "."));
            }
        }
        return overdue;
    }

    private void giveUp(RunStore.Claim claim) {
        if (runs.reclaim(claim)) {
            Finding failure = RunCode.STEP_FAILED.blocking(
                    null,
                    "An internal error stopped this step, and nothing of it was booked. The log has the cause under run "
                            + claim.runId() + ". Run the day again once it is fixed.");
            UUID action = claim.actionId();
            Stamp by = new Stamp(claim.startedBy(), clock.instant(), null);
            runs.finish(
                    claim,
                    action == null
                            ? new Run.Result(null, false, true, List.of(failure))
                            : booking.fail(action, failure, by),
                    by.at());
        }
    }
}
