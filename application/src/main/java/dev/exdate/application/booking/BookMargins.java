package dev.exdate.application.booking;

import dev.exdate.application.action.RelatedActions;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.calendar.CalendarStore;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.internal.check.PriceGap;
import dev.exdate.domain.internal.finding.RunCode;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.ExDayMargin;
import dev.exdate.domain.journal.MarginLedger;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.ImportedPrices;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.rulebook.Rulebooks;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Books the variation margin of adjusted futures once the ex day's prices are in, and any later difference in it. */
public final class BookMargins {
    /** No share halves or doubles overnight without someone looking. */
    private static final BigDecimal FAR = new BigDecimal("1.9");

    private final MarginLedger ledger;
    private final Bookings bookings;
    private final ActionStore actions;
    private final RelatedActions related;
    private final ImportedPrices prices;
    private final CalendarStore calendars;
    private final Rulebooks rulebooks;
    private final BookingWarnings bookingWarnings;

    /** An ex day's price that the margin was booked on, and what the book has now. */
    public record MovedPrice(SeriesId seriesId, BigDecimal booked, BigDecimal latest) {}

    /** Several actions of one evening share one margin, on what the last of them left. */
    private record Evening(
            List<Booking> bookings,
            ExDayMargin margin,
            Map<SeriesId, BigDecimal> settled,
            List<MovedPrice> moved,
            List<SeriesId> lacking,
            List<String> doubts,
            boolean ready) {
        Booking last() {
            return bookings.get(bookings.size() - 1);
        }
    }

    public BookMargins(
            MarginLedger ledger,
            Bookings bookings,
            ActionStore actions,
            RelatedActions related,
            ImportedPrices prices,
            CalendarStore calendars,
            Rulebooks rulebooks,
            BookingWarnings bookingWarnings) {
        this.ledger = ledger;
        this.bookings = bookings;
        this.actions = actions;
        this.related = related;
        this.prices = prices;
        this.calendars = calendars;
        this.rulebooks = rulebooks;
        this.bookingWarnings = bookingWarnings;
    }

    /** A run's step: every margin that is due by its day. */
    public List<Finding> book(LocalDate businessDate, @Nullable Venue venue, Stamp by) {
        Set<Finding> remarks = new LinkedHashSet<>();
        for (MarginLedger.Due awaiting : ledger.marginsDue(businessDate)) {
            Booking booking = awaiting.booking();
            if ((venue == null || venue == booking.summary().venue())
                    && !day(booking).isAfter(businessDate)) {
                Evening evening = evening(booking);
                if (post(evening, by)) {
                    remarks.add(RunCode.MARGIN_BOOKED.note(
                            null,
                            whose(evening) + " is booked under action "
                                    + evening.last().actionId() + "."));
                } else if (!evening.ready()) {
                    remarks.add(RunCode.MARGIN_WAITS.note(
                            null, evening.lacking().isEmpty() ? evening.doubts().get(0) : waits(evening)));
                }
                warn(evening, by);
            }
        }
        return List.copyOf(remarks);
    }

    /** Whether a run would book this margin now. */
    public boolean isReady(Booking booking) {
        return evening(booking).ready();
    }

    /** The margins that no run has come to, although the book has moved past their day. */
    public List<Booking> overdue(Predicate<Booking> isPast) {
        return ledger.marginsDue(Moment.LAST_DAY).stream()
                .map(MarginLedger.Due::booking)
                .filter(booking -> isPast.test(booking)
                        && !bookings.standing(booking.id()).watch().has(Watch.Check.MARGIN))
                .filter(booking -> !bookings.withPositionsAfter(
                                booking, evening(booking).margin().series())
                        .isEmpty())
                .toList();
    }

    public LocalDate day(Booking booking) {
        return ExDayMargin.day(booking.summary(), calendars.calendars());
    }

    /** Once a run has come to the margin, it follows the facts at once. */
    List<String> follow(Booking booking, Stamp by) {
        if (standings(booking).stream()
                .noneMatch(other -> other.watch().has(Watch.Check.MARGIN) || other.marginBooked())) {
            return List.of();
        }
        Evening evening = evening(booking);
        post(evening, by);
        return warn(evening, by);
    }

    List<MovedPrice> moved(Booking booking) {
        return evening(booking).moved();
    }

    /** From now on the margin rests on these prices. */
    void adopt(Booking booking, List<MovedPrice> moved) {
        bookings.keepMarginPrices(
                moved.stream().collect(Collectors.toMap(MovedPrice::seriesId, MovedPrice::latest)),
                booking.summary().effectiveDate());
    }

    private boolean post(Evening evening, Stamp by) {
        if (!evening.ready()) {
            return false;
        }
        Plan.Summary summary = evening.last().summary();
        bookings.keepMarginPrices(evening.settled(), summary.effectiveDate());
        return ledger.bookMargin(
                evening.bookings(),
                evening.margin()
                        .due(
                                evening.settled(),
                                rulebooks
                                        .inForce(summary.venue(), summary.effectiveDate())
                                        .assumptions()),
                by.at());
    }

    private List<String> warn(Evening evening, Stamp by) {
        List<Watch.Warning> warnings = new ArrayList<>();
        if (!evening.lacking().isEmpty()) {
            warnings.add(new Watch.Warning(Watch.Check.MARGIN, Watch.Code.PRICE_AWAITED, waits(evening), null));
        }
        evening.doubts()
                .forEach(doubt ->
                        warnings.add(new Watch.Warning(Watch.Check.MARGIN, Watch.Code.PRICES_DISAGREE, doubt, null)));
        evening.moved()
                .forEach(price -> warnings.add(new Watch.Warning(
                        Watch.Check.MARGIN,
                        Watch.Code.BOOKING_STALE,
                        whose(evening) + " was booked on a price of "
                                + price.booked().toPlainString() + " for " + price.seriesId() + ", which is now "
                                + price.latest().toPlainString() + "." + BookingUpdate.TO_CORRECT,
                        null)));
        return evening.bookings().stream()
                .flatMap(
                        booking -> bookingWarnings
                                .set(
                                        booking,
                                        Watch.Check.MARGIN,
                                        booking.equals(evening.last()) ? warnings : List.of(),
                                        by)
                                .stream())
                .toList();
    }

    private Evening evening(Booking booking) {
        List<Booking> evening =
                standings(booking).stream().map(Bookings.Standing::booking).toList();
        ExDayMargin margin =
                new ExDayMargin(evening.stream().map(bookings::plan).toList());
        Map<SeriesId, BigDecimal> settled = new TreeMap<>(
                bookings.marginPrices(margin.series(), booking.summary().effectiveDate()));
        List<MovedPrice> moved = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        new TreeMap<>(prices.settlements(margin.series(), day(booking))).forEach((series, quote) -> {
            BigDecimal now = quote.price();
            BigDecimal booked = now == null ? null : settled.putIfAbsent(series, now);
            if (now != null && booked != null && booked.compareTo(now) != 0) {
                moved.add(new MovedPrice(series, booked, now));
            } else if (now != null && booked == null) {
                margin.referencePrice(series)
                        .flatMap(reference -> doubt(series, reference, now))
                        .ifPresent(doubts::add);
            }
        });
        Booking last = evening.get(evening.size() - 1);
        List<SeriesId> lacking = margin.lacking(settled, bookings.withPositionsAfter(last, margin.series()));
        return new Evening(
                evening,
                margin,
                settled,
                moved,
                lacking,
                doubts,
                lacking.isEmpty()
                        && (doubts.isEmpty()
                                || Set.copyOf(bookings.standing(last.id())
                                                .watch()
                                                .cleared())
                                        .containsAll(doubts)));
    }

    private static Optional<String> doubt(SeriesId series, BigDecimal reference, BigDecimal price) {
        return Optional.of(reference)
                .filter(adjusted -> adjusted.signum() > 0 && price.signum() > 0)
                .map(adjusted -> PriceGap.between(adjusted, price))
                .filter(gap -> gap.reaches(FAR))
                .map(gap -> "The ex day's price of " + series + " is " + price.toPlainString()
                        + ", but its adjusted price is " + reference.toPlainString() + ", so the margin is withheld. "
                        + gap.likelySlip()
                        + " Correct the price or, if it is right, clear this warning and run the day again.");
    }

    private List<Bookings.Standing> standings(Booking booking) {
        return bookings
                .onShare(
                        booking.summary().venue(),
                        related.share(actions.need(booking.actionId()).announcement()))
                .stream()
                .filter(other -> other.booking()
                        .summary()
                        .businessDate()
                        .equals(booking.summary().businessDate()))
                .toList();
    }

    private String whose(Evening evening) {
        return "The variation margin of "
                + actions.need(evening.last().actionId()).announcement().title() + " for " + day(evening.last());
    }

    private String waits(Evening evening) {
        return whose(evening) + " waits for the settlement price of " + Wording.some(evening.lacking())
                + ". Import it, and the margin is booked.";
    }
}
