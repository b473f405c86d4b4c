package dev.exdate.application.booking;

import dev.exdate.application.access.People;
import dev.exdate.application.action.ActionRecorder;
import dev.exdate.application.action.AmendAction;
import dev.exdate.application.action.RelatedActions;
import dev.exdate.application.plan.PlanAction;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Revision;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.action.Standing;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.Replanning;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Digest;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Books an action again on the facts as they are now: one person asks and sees before and after, and another approves. */
public final class CorrectAction {
    private static final Set<String> FIXED = Set.of("isin", "newIsin", "effectiveDate", "lastCumDate", "sequence");

    private final Transactions transactions;
    private final ActionStore actions;
    private final Bookings bookings;
    private final PlanAction planning;
    private final RelatedActions related;
    private final ActionRecorder recorder;
    private final BookMargins margins;
    private final BookingWarnings bookingWarnings;
    private final FollowFacts following;
    private final People people;
    private final Clock clock;

    /**
     * A correction's figures.
     *
     * @param request absent while nobody has asked for it
     * @param amendments what the request changes in the action
     */
    public record Proposal(
            CorporateAction action,
            @Nullable Stamp request,
            List<Revision.Difference> amendments,
            Plan before,
            Plan after,
            List<BookMargins.MovedPrice> marginPrices) {
        /** One series as it is booked and as it would be. Either is absent where the plan leaves the series alone. */
        public record Line(
                SeriesId seriesId,
                @Nullable SeriesChange booked,
                @Nullable SeriesChange corrected) {}

        public List<Line> lines() {
            SortedMap<SeriesId, Line> lines = new TreeMap<>();
            before.changes()
                    .forEach(change -> lines.put(
                            change.after().seriesId(), new Line(change.after().seriesId(), change, null)));
            after.changes()
                    .forEach(change -> lines.merge(
                            change.after().seriesId(),
                            new Line(change.after().seriesId(), null, change),
                            (old, now) -> new Line(old.seriesId(), old.booked(), change)));
            return lines.values().stream()
                    .filter(line -> !Objects.equals(line.booked(), line.corrected()))
                    .toList();
        }

        /** A digest that changes whenever one of its figures does. */
        public String digest() {
            return Digest.of(after.ratio() + " " + marginPrices + " "
                    + lines().stream().map(line -> Digest.of(line.toString())).toList());
        }
    }

    public CorrectAction(
            Transactions transactions,
            ActionStore actions,
            Bookings bookings,
            PlanAction planning,
            RelatedActions related,
            ActionRecorder recorder,
            BookMargins margins,
            BookingWarnings bookingWarnings,
            FollowFacts following,
            People people,
            Clock clock) {
        this.people = people;
        this.transactions = transactions;
        this.actions = actions;
        this.bookings = bookings;
        this.planning = planning;
        this.related = related;
        this.recorder = recorder;
        this.margins = margins;
        this.bookingWarnings = bookingWarnings;
        this.following = following;
        this.clock = clock;
    }

    /** The one that was asked for, or else what one would do now. */
    public Proposal show(UUID id) {
        return transactions.read(() -> {
            CorporateAction action = actions.need(id);
            Watch.Correction asked = booking(action).watch().correction();
            return asked == null ? propose(action, null, null) : propose(action, asked.amended(), asked.request());
        });
    }

    public Proposal request(UUID id, User user, @Nullable String reason, AmendAction.@Nullable Amendment amendment) {
        Stamp by = Stamp.explained(user, clock.instant(), reason);
        return transactions.get(() -> {
            transactions.lock(Transactions.Lock.BOOK_SHARED);
            CorporateAction action = actions.needLocked(id);
            Booking booking = booking(action).booking();
            Revision amended = amendment == null ? null : amend(action, amendment, by);
            Proposal proposal = sound(propose(action, amended, by));
            bookingWarnings.update(
                    booking,
                    watch -> watch.with(
                            new Watch.Correction(by, action.revision().number(), amended, proposal.digest())),
                    by);
            recorder.audit(action, "correction-requested", by);
            return proposal;
        });
    }

    public CorporateAction withdraw(UUID id, User user) {
        return transactions.get(() -> {
            CorporateAction action = actions.needLocked(id);
            Stamp by = new Stamp(user, clock.instant(), null);
            if (booking(action).watch().correction() != null) {
                bookingWarnings.update(booking(action).booking(), watch -> watch.with(null), by);
                recorder.audit(action, "correction-withdrawn", by);
            }
            return action;
        });
    }

    /** {@code shown} is the digest of the proposal that the approver saw, if they give one. */
    public CorporateAction approve(UUID id, User user, @Nullable String shown) {
        return transactions.get(() -> {
            transactions.lock(Transactions.Lock.INTAKE);
            transactions.lock(Transactions.Lock.BOOK_EXCLUSIVE);
            CorporateAction action = actions.needLocked(id);
            Booking booking = booking(action).booking();
            Watch.Correction asked = booking(action).watch().correction();
            if (asked == null) {
                throw Refusal.conflict(
                        "NO_CORRECTION_REQUESTED",
                        "Nobody has asked to correct this action. Request the correction first, with a reason.");
            }
            people.requireSecond(user, List.of(asked.request().user()), "asked for this correction");
            Proposal proposal = propose(action, asked.amended(), asked.request());
            if (asked.revision() != action.revision().number()
                    || !asked.result().equals(proposal.digest())
                    || (shown != null && !shown.equals(asked.result()))) {
                throw Refusal.conflict(
                        "CORRECTION_OUTDATED",
                        "The figures have changed since this correction was shown. Ask for it again, and look at the new ones.");
            }
            Stamp by = new Stamp(
                    user,
                    clock.instant(),
                    "Correction asked for by " + asked.request().user() + ": "
                            + asked.request().reason());
            bookings.enter(booking, proposal.before(), sound(proposal).after(), by);
            margins.adopt(booking, proposal.marginPrices());
            recorder.revise(
                    BookingWarnings.booked(proposal.action(), booking, proposal.after()),
                    EventLog.ActionEvent.CORRECTED,
                    by);
            bookingWarnings.update(booking, watch -> watch.with(null), by);
            following.follow(bookings.booking(booking.id()), by);
            following.followLater(booking, by);
            return actions.need(id);
        });
    }

    private Proposal propose(CorporateAction action, @Nullable Revision amended, @Nullable Stamp request) {
        Booking booking = booking(action).booking();
        CorporateAction next = amended == null
                ? action
                : recorder.examined(new CorporateAction(
                        action.id(), action.receivedAt(), amended, action.standing(), action.findings()));
        Plan booked = bookings.plan(booking);
        Plan fresh = planning.again(next, Moment.before(booking), null);
        return new Proposal(
                next,
                request,
                amended == null ? List.of() : amended.since(action.revision()),
                booked,
                new Plan(fresh.summary(), Replanning.corrected(booked, fresh)),
                margins.moved(booking));
    }

    private Revision amend(CorporateAction action, AmendAction.Amendment amendment, Stamp by) {
        amendment.paths().stream().filter(FIXED::contains).findFirst().ifPresent(field -> {
            throw cannotBeCorrected(field);
        });
        Revision amended = BookingWarnings.with(action, new Standing(ActionStatus.DRAFT, null, List.of(), null, null))
                .amend(amendment.change().apply(action.announcement()), amendment.paths(), related.dossier(action), by)
                .revision();
        // At ASX the type of event decides on which evening it is booked, and on which day's prices.
        if (!planning.appliesFrom(amended.announcement()).equals(planning.appliesFrom(action.announcement()))) {
            throw cannotBeCorrected("terms");
        }
        return amended;
    }

    private static Refusal cannotBeCorrected(String field) {
        return Refusal.field(
                field,
                "CANNOT_BE_CORRECTED",
                "A correction cannot change the action's share, its sequence, or the day on which it is booked. To change this, reverse the action and amend it.");
    }

    private static Proposal sound(Proposal proposal) {
        List<Fault> blocks = proposal.after().summary().findings().stream()
                .filter(Finding::blocking)
                .map(finding -> new Fault(finding.code(), finding.field(), null, null, finding.message()))
                .toList();
        if (!blocks.isEmpty()) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "The action cannot be corrected yet. " + blocks.get(0).message(),
                    blocks);
        }
        if (proposal.lines().isEmpty() && proposal.marginPrices().isEmpty()) {
            throw Refusal.conflict(
                    "NOTHING_TO_CORRECT",
                    "A correction would change no figure. Import the right figure first, or put the amendment in the request.");
        }
        return proposal;
    }

    private Bookings.Standing booking(CorporateAction action) {
        return bookings.standing(
                action.standing()
                        .booking()
                        .orElseThrow(
                                () -> Refusal.conflict(
                                        "WRONG_STATUS",
                                        "An action that is " + action.status()
                                                + " cannot be corrected. Only a booked action can be corrected, so amend this one instead.")));
    }
}
