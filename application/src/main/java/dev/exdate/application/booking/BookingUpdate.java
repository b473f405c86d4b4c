package dev.exdate.application.booking;

import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.book.Replanning;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.internal.check.InputCheck;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The changes to a booking that today's facts call for and that need no approval, with a warning for each that does.
 *
 * @param plan the booked one itself if nothing changes
 */
record BookingUpdate(Plan plan, List<Watch.Warning> warnings) {
    static final String TO_CORRECT =
            " The booking stands. Ask for a correction, which shows the figures before and after, and have a second person approve it.";

    private static final String NO_INTEREST = "OPEN_INTEREST_UNKNOWN";
    private static final Set<String> WAITS = Set.of("SETTLEMENT_PRICE_MISSING", NO_INTEREST);

    /** {@code onBookedFigures} plans with the close and dividend that the booking used. */
    static BookingUpdate of(Plan booked, Plan fresh, Supplier<Plan> onBookedFigures) {
        List<Watch.Warning> warnings = new ArrayList<>();
        Plan.Basis was = booked.summary().basis();
        Plan.Basis is = fresh.summary().basis();
        if (was != null
                && is != null
                && !Decimals.same(was.ratio().value(), is.ratio().value())) {
            warnings.add(stale("It was booked at " + was.working().withNumbers() + " = " + was.ratio()
                    + ", and the figures are now " + is.working().withNumbers() + " = " + is.ratio() + "."));
        }
        obstacles(fresh)
                .limit(warnings.isEmpty() ? 1 : 0)
                .forEach(finding -> warnings.add(
                        stale("On the facts as they are now, it would have been held. " + finding.message())));
        Plan usable = warnings.isEmpty() ? fresh : onBookedFigures.get();
        fresh.summary().findings().stream()
                .filter(InputCheck.DIVIDEND_DISAGREES::is)
                .filter(Finding::blocking)
                .forEach(finding -> warnings.add(new Watch.Warning(
                        Watch.Check.PLAN,
                        Watch.Code.DIVIDEND_DISAGREES,
                        InputCheck.DIVIDEND_DISAGREES.messageAlone(finding)
                                + " If they must stay as they are, clear this warning. Dividend futures then settle on the ordinary dividend of the terms, if those have one.",
                        null)));
        if (obstacles(usable).findAny().isPresent()) {
            return new BookingUpdate(booked, warnings);
        }
        List<Finding> waits = usable.summary().findings().stream()
                .filter(finding -> finding.blocking() && WAITS.contains(finding.code()))
                .toList();
        waits.forEach(finding -> warnings.add(new Watch.Warning(
                Watch.Check.PLAN,
                Watch.Code.PRICE_AWAITED,
                finding.message() + " What rests on it is then entered by itself.",
                null)));
        boolean interestKnown =
                waits.stream().noneMatch(finding -> finding.code().equals(NO_INTEREST));
        Set<ProductCode> adjusted = products(booked.changes());
        Replanning next = Replanning.of(
                booked,
                usable,
                change -> interestKnown
                        || change.after().listing().kind().isOption()
                        || adjusted.contains(change.after().product()));
        if (!next.outdated().isEmpty()) {
            warnings.add(stale("The terms, price or open interest of " + Wording.some(next.outdated())
                    + " on the last cum day are no longer those that it was booked on."));
        }
        boolean same = next.changes().size() == booked.changes().size()
                && Set.copyOf(booked.changes()).containsAll(next.changes());
        return new BookingUpdate(
                same
                        ? booked
                        : new Plan(
                                summary(booked.summary(), usable.summary(), products(next.changes())), next.changes()),
                warnings);
    }

    // A break with the exchange's figures has a warning of its own, and so has a dividend that the ratio did not use.
    private static Stream<Finding> obstacles(Plan plan) {
        return plan.summary().findings().stream()
                .filter(finding -> finding.blocking()
                        && !WAITS.contains(finding.code())
                        && !InputCheck.DIVIDEND_DISAGREES.is(finding)
                        && !finding.code().equals(Finding.RECONCILIATION_BREAK));
    }

    private static Plan.Summary summary(Plan.Summary booked, Plan.Summary fresh, Set<ProductCode> adjusted) {
        Plan.Summary figures = booked.basis() != null ? booked : fresh;
        return new Plan.Summary(
                booked.venue(),
                booked.businessDate(),
                booked.effectiveDate(),
                figures.terms(),
                booked.adjusts() || (fresh.adjusts() && !adjusted.isEmpty()),
                figures.basis(),
                Stream.concat(booked.skipped().stream(), fresh.skipped().stream())
                        .distinct()
                        .filter(product -> !adjusted.contains(product))
                        .toList(),
                Stream.concat(
                                booked.successors().stream(),
                                fresh.successors().stream().filter(next -> adjusted.contains(next.product())))
                        .distinct()
                        .toList(),
                Stream.concat(booked.rules().stream(), fresh.rules().stream())
                        .distinct()
                        .toList(),
                fresh.findings().stream().filter(finding -> !finding.blocking()).toList());
    }

    private static Set<ProductCode> products(List<SeriesChange> changes) {
        return changes.stream()
                .filter(Replanning::isAdjusted)
                .map(change -> change.after().product())
                .collect(Collectors.toSet());
    }

    private static Watch.Warning stale(String why) {
        return new Watch.Warning(Watch.Check.PLAN, Watch.Code.BOOKING_STALE, why + TO_CORRECT, null);
    }
}
