package dev.exdate.application.adjust;

import dev.exdate.application.plan.Inputs;
import dev.exdate.application.plan.SameEvening;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.internal.finding.ActionCode;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.rulebook.Conventions;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.rulebook.Treatment;
import dev.exdate.domain.terms.Terms;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds an event that cannot be worked out on what an earlier one of the same run has left. */
final class EarlierEvents {
    private static final String CODE = "EARLIER_EVENT";

    private EarlierEvents() {}

    static Optional<AdjustReport.Hold> hold(Inputs inputs, List<AdjustedHolding> reached) {
        return reached.stream()
                .flatMap(holding -> holding.last().stream())
                .flatMap(earlier -> reason(inputs, earlier).stream())
                .findFirst()
                .map(reason -> new AdjustReport.Hold(CODE, reason, List.of()));
    }

    /** An earlier event counts here even if it changed nothing, as a dividend below the threshold does. */
    static Optional<Finding> ofSameDay(Event event, List<Event> events, EventScope scope, Rulebook rulebook) {
        Announcement told = event.announcement();
        return events.subList(0, events.indexOf(event)).stream()
                .filter(other -> other.venue() == event.venue()
                        && scope.share(event).contains(other.share())
                        && Objects.equals(other.announcement().effectiveDate(), told.effectiveDate()))
                .flatMap(other ->
                        SameEvening.howToCombine(
                                told.terms(), other.announcement().terms(), rulebook.conventions())
                                .stream())
                .findFirst()
                .map(advice -> ActionCode.SAME_DAY_EVENTS.blocking(
                        null,
                        "Another of the events is on the same share and day, and the exchange adjusts for both at once. Leave one of them out, and "
                                + advice + ". To adjust for one after the other, "
                                + Decisions.toAccept(ActionCode.SAME_DAY_EVENTS.name()) + "."))
                .map(told.decisions()::weigh)
                .filter(Finding::blocking);
    }

    private static Optional<String> reason(Inputs inputs, Plan.Summary earlier) {
        Conventions conventions = inputs.rulebook().conventions();
        Terms terms = inputs.action().announcement().terms();
        Terms first = earlier.terms();
        // A subtracted dividend leaves the close as it was, and a rights issue needs the lower one.
        boolean closeIsStale = first != null
                && conventions.treatment(first.type()).value() == Treatment.SUBTRACTION
                && terms instanceof Terms.RightsIssue;
        if (!earlier.businessDate().equals(inputs.businessDate())
                || first instanceof Terms.ShareOffer
                || first instanceof Terms.SpinOff
                || closeIsStale) {
            return Optional.of(
                    "Another of the events changes these contracts first, on " + earlier.businessDate()
                            + ", and the statement's prices do not fit them afterwards. Leave this notice out, and run it later on a statement that shows the first event.");
        }
        return conventions.has(Conventions.Trait.EXACT_SHARE_FACTOR) && onlyCounts(first) && onlyCounts(terms)
                ? Optional.of(
                        "The exchange multiplies the factors of one day's splits and bonus issues, and rounds once. Enter them as one SPLIT: a split of 2 for 1 with a bonus of 4 for 1 is 10 for 1.")
                : Optional.empty();
    }

    private static boolean onlyCounts(@Nullable Terms terms) {
        return terms instanceof Terms.Split || terms instanceof Terms.BonusIssue;
    }
}
