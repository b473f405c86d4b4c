package dev.exdate.application.booking;

import dev.exdate.application.action.ActionRecorder;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.action.Standing;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a booking's warnings, and shows them on its action. */
public final class BookingWarnings {
    private static final Set<String> CODES =
            Stream.of(Watch.Code.values()).map(Watch.Code::name).collect(Collectors.toSet());

    private final Transactions transactions;
    private final Bookings bookings;
    private final ActionStore actions;
    private final ActionRecorder recorder;
    private final Clock clock;

    public BookingWarnings(
            Transactions transactions, Bookings bookings, ActionStore actions, ActionRecorder recorder, Clock clock) {
        this.transactions = transactions;
        this.bookings = bookings;
        this.actions = actions;
        this.recorder = recorder;
        this.clock = clock;
    }

    public Watch of(UUID id) {
        return transactions.get(() -> actions.need(id)
                .standing()
                .booking()
                .map(booking -> bookings.standing(booking).watch())
                .orElse(Watch.NONE));
    }

    /** A person accepts the open warnings. One that says something new is raised again. */
    public CorporateAction clear(UUID id, User user, @Nullable String reason) {
        Stamp by = Stamp.explained(user, clock.instant(), reason);
        return transactions.get(() -> {
            CorporateAction action = actions.needLocked(id);
            if (of(id).open().isEmpty()) {
                throw Refusal.conflict(
                        "NO_OPEN_WARNING", "This action's booking has no open warning, so there is nothing to clear.");
            }
            recorder.audit(action, "warnings-cleared", by);
            update(bookings.booking(action.standing().booking().orElseThrow()), Watch::accepted, by);
            return actions.need(id);
        });
    }

    /** Puts one check's warnings in place of its earlier ones. Returns the first new message of each code. */
    public List<String> set(Booking booking, Watch.Check check, List<Watch.Warning> warnings, Stamp by) {
        return update(booking, watch -> watch.with(check, warnings), by);
    }

    List<String> update(Booking booking, UnaryOperator<Watch> change, Stamp by) {
        CorporateAction action = actions.needLocked(booking.actionId());
        Watch before = bookings.standing(booking.id()).watch();
        Watch after = change.apply(before);
        if (after.equals(before)) {
            return List.of();
        }
        bookings.watch(booking, after);
        if (!after.findings().equals(before.findings())) {
            Standing old = action.standing();
            List<Finding> remarks = Stream.concat(
                            after.findings().stream(),
                            old.remarks().stream().filter(remark -> !CODES.contains(remark.code())))
                    .toList();
            recorder.record(
                    with(action, old.at(old.status(), remarks, old.outcome())), EventLog.ActionEvent.REVIEWED, by);
        }
        return after.findings().stream()
                .filter(finding -> !before.findings().contains(finding))
                .map(finding -> finding.code() + ", action " + action.id() + ": " + finding.message())
                .toList();
    }

    /** The action once its booking stands at this plan. */
    static CorporateAction booked(CorporateAction action, Booking booking, Plan plan) {
        Standing old = action.standing();
        List<Finding> remarks = Stream.concat(
                        old.remarks().stream().filter(remark -> CODES.contains(remark.code())),
                        plan.summary().findings().stream())
                .toList();
        return with(
                action,
                old.at(
                        plan.summary().adjusts() ? ActionStatus.APPLIED : ActionStatus.NOT_ADJUSTED,
                        remarks,
                        new Standing.Outcome(
                                plan.summary().businessDate(), plan.ratio().orElse(null), booking.id())));
    }

    static CorporateAction with(CorporateAction action, Standing standing) {
        return new CorporateAction(action.id(), action.receivedAt(), action.revision(), standing, action.findings());
    }
}
