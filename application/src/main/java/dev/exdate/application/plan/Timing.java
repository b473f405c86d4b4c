package dev.exdate.application.plan;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.endofday.RunStore;
import dev.exdate.domain.internal.finding.ActionCode;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.MarketData;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.terms.Terms;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks an action's place in time: its calendar, the days already run, and the other actions on its share. */
public final class Timing {
    private static final String LATE_NOTICE = "LATE_NOTICE";
    private static final String EARLIER_ACTION_OPEN = "EARLIER_ACTION_OPEN";

    private final ActionStore actions;
    private final RunStore runs;
    private final Clock clock;

    public Timing(ActionStore actions, RunStore runs, Clock clock) {
        this.actions = actions;
        this.runs = runs;
        this.clock = clock;
    }

    List<Finding> findings(CorporateAction action, Set<Isin> share, LocalDate due, Rulebook rulebook, boolean booking) {
        Announcement event = action.announcement();
        List<Finding> findings = new ArrayList<>();
        String decide = " Check that the book has that evening's contracts and positions. To book it now, "
                + Decisions.toAccept(LATE_NOTICE) + "; otherwise cancel it.";

        runs.latestRunBefore(event.venue(), action.revision().datedAt())
                .filter(due::isBefore)
                .ifPresent(run -> findings.add(ActionCode.LATE_NOTICE.blocking(
                        null, "It was due on " + due + ", but came after " + run + " had been run." + decide)));
        List<CorporateAction> neighbours = actions.onShare(share).stream()
                .filter(other -> other.announcement().venue() == event.venue())
                .toList();
        neighbours.stream()
                .filter(other -> (other.status().isOpen() || other.status() == ActionStatus.REVERSED)
                        && share.contains(other.announcement().isin())
                        && CorporateAction.BOOKING_ORDER.compare(other, action) < 0)
                .findFirst()
                .ifPresent(other -> findings.add(ActionCode.EARLIER_ACTION_OPEN.finding(
                        booking,
                        null,
                        "Action " + other.id() + " on this share, effective "
                                + other.announcement().effectiveDate()
                                + ", comes first and is not booked; this one applies to its result. Book or cancel that action first or, to go ahead of it, "
                                + Decisions.toAccept(EARLIER_ACTION_OPEN) + ".")));
        neighbours.stream()
                .filter(other -> !other.id().equals(action.id())
                        && !other.status().isVoid()
                        && other.status() != ActionStatus.REVERSED
                        && share.contains(other.announcement().isin())
                        && Objects.equals(other.announcement().effectiveDate(), event.effectiveDate()))
                .flatMap(other -> together(event.terms(), other, rulebook).stream())
                .limit(1)
                .forEach(findings::add);
        return Stream.concat(
                        findings.stream().map(event.decisions()::weigh),
                        neighbours.stream()
                                .filter(other -> movedHereThatEvening(other, share, due))
                                .map(
                                        offer -> ActionCode.OFFER_BOOKED_FIRST.blocking(
                                                null,
                                                "Action " + offer.id()
                                                        + " moved contracts to this share on the same evening, and their prices are not this share's. Reverse it, and give it a later sequence than this one.")))
                .toList();
    }

    private static Optional<Finding> together(@Nullable Terms terms, CorporateAction other, Rulebook rulebook) {
        return SameEvening.howToCombine(terms, other.announcement().terms(), rulebook.conventions())
                .map(advice -> ActionCode.SAME_DAY_EVENTS.blocking(
                        null,
                        "Action " + other.id()
                                + " is on the same share and day, and the exchange adjusts for both at once. Cancel one of them, and "
                                + advice + ". To book them one after the other, "
                                + Decisions.toAccept(ActionCode.SAME_DAY_EVENTS.name()) + "."));
    }

    private static boolean movedHereThatEvening(CorporateAction other, Set<Isin> share, LocalDate due) {
        Announcement event = other.announcement();
        return other.isBooked()
                && event.terms() instanceof Terms.ShareOffer
                && event.newIsin() != null
                && share.contains(event.newIsin())
                && requireNonNull(other.standing().outcome()).businessDate().equals(due);
    }

    /** A mistyped date must not book early, and some events need no price whose absence would stop it. */
    List<Finding> ofClock(Venue venue, LocalDate due, MarketData market) {
        boolean early = due.isAfter(LocalDate.ofInstant(clock.instant(), venue.zone()))
                && market.close() == null
                && market.settlements().isEmpty();
        return early
                ? List.of(ActionCode.DAY_NOT_CLOSED.blocking(
                        null,
                        due + " has not come yet, and the book has no price of that day. Run it after its close."))
                : List.of();
    }

    static List<Finding> ofCalendar(Announcement event, Set<Mic> markets, Calendars calendars) {
        LocalDate printed = event.lastCumDate();
        List<Mic> unknown = markets.stream()
                .filter(market -> !calendars.knows(market, requireNonNull(event.effectiveDate())))
                .toList();
        if (!unknown.isEmpty()) {
            return printed != null
                    ? List.of()
                    : List.of(
                            ActionCode.CALENDAR_UNKNOWN.blocking(
                                    "lastCumDate",
                                    "The holidays of " + unknown.get(0)
                                            + " are not known for that year, so neither is the last cum day. Add that calendar, or amend lastCumDate."));
        }
        LocalDate reckoned = calendars.before(markets, requireNonNull(event.effectiveDate()));
        return (printed == null || printed.equals(reckoned))
                ? List.of()
                : List.of(ActionCode.CALENDAR_DISAGREES.note(
                        "lastCumDate",
                        "The last cum date is given as " + printed + ", and that counts. The calendar would make it "
                                + reckoned + "."));
    }
}
