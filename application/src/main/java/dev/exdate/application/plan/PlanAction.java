package dev.exdate.application.plan;

import dev.exdate.application.action.RelatedActions;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.ApprovedFigures;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Standing;
import dev.exdate.domain.adjustment.Adjustment;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.calendar.CalendarStore;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.DatedPrices;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.planning.Planning;
import dev.exdate.domain.internal.planning.SameDayDividend;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.MarketData;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.plan.ShareBook;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers an action's inputs from the stores and plans it. Preview and end of day both come through here. */
public final class PlanAction {
    public static final String NOT_APPROVED = "NOT_APPROVED";
    public static final String DUE_AGAIN = "DUE_AGAIN";

    public static final String CANCELLATION_REQUESTED = "CANCELLATION_REQUESTED";

    /** What only the last cum day's own prices can settle. */
    private static final Set<String> OF_THE_DAY = Set.of(
            Adjustment.CLOSE_MISSING, "OTHER_CLOSE_MISSING", "SETTLEMENT_PRICE_MISSING", "OPEN_INTEREST_UNKNOWN");

    private final RelatedActions related;
    private final DatedBook book;
    private final DatedPrices prices;
    private final Markets markets;
    private final CalendarStore calendarStore;
    private final Rulebooks rulebooks;
    private final Timing timing;

    public PlanAction(
            RelatedActions related,
            DatedBook book,
            DatedPrices prices,
            Markets markets,
            CalendarStore calendarStore,
            Rulebooks rulebooks,
            Timing timing) {
        this.related = related;
        this.book = book;
        this.prices = prices;
        this.markets = markets;
        this.calendarStore = calendarStore;
        this.rulebooks = rulebooks;
        this.timing = timing;
    }

    private enum Purpose {
        PREVIEW,
        BOOKING,
        BEFORE_THE_CLOSE
    }

    /** The plan as things stand, with a trial price in place of the close if one is given. */
    public Plan preview(CorporateAction action, @Nullable BigDecimal trialPrice) {
        Planned planned = timed(action, trialPrice, Purpose.PREVIEW);
        return planned.plan().with(planned.decisions());
    }

    /** The plan to book. An action that nobody approved is held. */
    public Plan forBooking(CorporateAction action) {
        Planned planned = timed(action, null, Purpose.BOOKING);
        return planned.plan().with(planned.decisions()).with(planned.unapproved());
    }

    /** What would hold it. Until its day has {@code closed}, it is planned on the latest prices, and none is missing. */
    public List<Finding> obstacles(CorporateAction action, boolean closed) {
        Planned planned = timed(action, null, closed ? Purpose.PREVIEW : Purpose.BEFORE_THE_CLOSE);
        List<Finding> found = new ArrayList<>(planned.findings());
        boolean accepts = !action.announcement().decisions().accept().isEmpty();
        boolean compared = found.stream().anyMatch(finding -> finding.code().equals(Finding.RECONCILIATION_BREAK));
        // Breaks and accepted findings are about the day's own figures.
        Planned real = closed || !(accepts || compared) ? planned : timed(action, null, Purpose.PREVIEW);
        found.removeIf(finding -> finding.code().equals(Finding.RECONCILIATION_BREAK)
                && !real.plan().summary().findings().contains(finding));
        return Stream.of(real.unapproved(), real.decisions(), found)
                .flatMap(List::stream)
                .filter(finding -> finding.blocking() && (closed || !OF_THE_DAY.contains(finding.code())))
                .distinct()
                .toList();
    }

    /** What an approval would cover now. */
    public List<ApprovedFigures.Figure> figures(CorporateAction action) {
        Announcement event = action.announcement();
        if (event.decisions().accept().isEmpty() || event.effectiveDate() == null) {
            return ApprovalScope.imported(action, related.dossier(action).published(), dividends(action));
        }
        return timed(action, null, Purpose.PREVIEW).figures();
    }

    /** The users who imported one of these terms, or changed a figure since the last approval. */
    public Set<User> senders(CorporateAction action, List<ApprovedFigures.Figure> figures) {
        if (figures.isEmpty()) {
            return Set.of();
        }
        Planned planned = timed(action, null, Purpose.PREVIEW);
        Set<User> senders = new HashSet<>();
        figures.stream()
                .filter(figure -> figure.name().equals(ApprovalScope.ORDINARY_DIVIDEND))
                .forEach(term -> senders.addAll(planned.senders(term.name(), Instant.EPOCH)));
        Optional.ofNullable(action.standing().figures())
                .or(() -> Optional.ofNullable(action.standing().approval())
                        .map(approval -> new ApprovedFigures(approval.at(), List.of())))
                .ifPresent(covered -> covered.changesTo(figures).stream()
                        .limit(Page.USUAL_SIZE)
                        .forEach(change -> senders.addAll(planned.senders(change.name(), covered.at()))));
        return senders;
    }

    /**
     * What an action that has been run would do on the facts as they are now.
     *
     * @param figures a plan whose close and ordinary dividend stand in for today's
     */
    public Plan again(CorporateAction action, Moment moment, Plan.@Nullable Summary figures) {
        Announcement event = action.announcement();
        LocalDate due = dueDate(action).orElseThrow();
        CumBook cum = new CumBook(book, prices, event, related.share(event), moment, due);
        MarketData market = markets.of(event, cum, null);
        if (figures != null && figures.basis() != null) {
            Money ordinary =
                    figures.terms() instanceof Terms.SpecialDividend special ? special.ordinaryDividend() : null;
            market = new MarketData(
                    figures.basis().close(),
                    market.settlements(),
                    Stream.ofNullable(ordinary)
                            .map(amount ->
                                    new BookRow.Dividend(Objects.requireNonNull(event.isin()), moment.day(), amount))
                            .toList(),
                    market.beforeAnnouncement());
        }
        List<Finding> omissions = action.findings().stream()
                .filter(finding -> finding.code().equals(Finding.ORDINARY_DIVIDEND_NOT_STATED))
                .toList();
        return plan(inputs(action.withFindings(omissions), cum, cum.book(Set.of()), market));
    }

    /** The evening on which it is booked: the printed last cum date, or else the calendar's; for some events, the ex day. */
    public Optional<LocalDate> dueDate(CorporateAction action) {
        return dueDate(action, () -> related.share(action.announcement()));
    }

    private Optional<LocalDate> dueDate(CorporateAction action, Supplier<Set<Isin>> share) {
        Announcement event = action.announcement();
        return fixedDate(action)
                .or(() -> Optional.ofNullable(event.effectiveDate())
                        .map(effective -> calendarStore
                                .calendars()
                                .before(
                                        Markets.calendars(
                                                event, book.calendarsOn(event.venue(), share.get(), effective)),
                                        effective)));
    }

    private Optional<LocalDate> fixedDate(CorporateAction action) {
        Announcement event = action.announcement();
        return Optional.ofNullable(action.standing().outcome())
                .map(Standing.Outcome::businessDate)
                .or(() -> Optional.ofNullable(event.effectiveDate())
                        .filter(exDay -> rulebooks
                                .inForce(event.venue(), exDay)
                                .conventions()
                                .followsExDay(event.terms())))
                .or(() -> Optional.ofNullable(event.effectiveDate() == null ? null : event.lastCumDate()));
    }

    /** The first day of the new terms of an action that has an effective date. */
    public LocalDate appliesFrom(Announcement event) {
        return Planning.appliesFrom(
                event, rulebooks.inForce(event.venue(), Objects.requireNonNull(event.effectiveDate())));
    }

    /** The findings that stand between it and an approval. */
    public List<Finding> openFindings(CorporateAction action) {
        return SameDayDividend.openFindings(action, related.dossier(action).published(), dividends(action));
    }

    private MarketData dividends(CorporateAction action) {
        return new MarketData(null, Map.of(), prices.dividends(related.share(action.announcement())), List.of());
    }

    private Planned timed(CorporateAction action, @Nullable BigDecimal trialPrice, Purpose purpose) {
        boolean booking = purpose == Purpose.BOOKING;
        Announcement event = action.announcement();
        LocalDate exDay = event.effectiveDate();
        if (exDay == null) {
            throw Refusal.conflict(
                    Announcement.INCOMPLETE,
                    "The action has no effective date yet, so nothing can be planned. Add its notice, or amend it.");
        }
        Rulebook rulebook = rulebooks.inForce(event.venue(), exDay);
        LocalDate effective = Planning.appliesFrom(event, rulebook);
        Set<Isin> share = related.share(event);
        LocalDate due = dueDate(action, () -> share).orElseThrow();
        CumBook cum = new CumBook(
                book,
                prices,
                event,
                share,
                Moment.opening(effective),
                due,
                listed -> purpose == Purpose.BEFORE_THE_CLOSE ? markets.latestDay(share, listed, due) : due);
        if (booking && cum.contracts.stream().anyMatch(contract -> contract.basket() != null)) {
            book.lockBaskets();
            cum = new CumBook(book, prices, event, share, Moment.opening(effective), due);
        }
        MarketData market = markets.of(event, cum, trialPrice);
        ShareBook contracts = cum.book(book.importedAsOfOrAfter(cum.ids(), effective));
        Inputs inputs = inputs(action, cum, contracts, market);
        Plan plan = plan(inputs);
        return new Planned(
                inputs,
                cum.contracts.isEmpty()
                        ? plan
                        : plan.with(booking ? timing.ofClock(event.venue(), due, market) : List.of())
                                .with(timing.findings(action, share, due, rulebook, booking))
                                .with(Timing.ofCalendar(
                                        event,
                                        Markets.calendars(event, contracts.calendarsOn(effective)),
                                        calendarStore.calendars())),
                prices);
    }

    private Inputs inputs(CorporateAction action, CumBook cum, ShareBook contracts, MarketData market) {
        return new Inputs(
                action,
                related.dossier(action).published(),
                rulebooks.inForce(action.announcement().venue(), cum.moment.day()),
                cum.day,
                contracts,
                market);
    }

    private static Plan plan(Inputs inputs) {
        Plan plan = inputs.plan();
        return new Plan(
                plan.summary(),
                plan.changes().stream()
                        .map(change -> priced(change, inputs.market()))
                        .toList());
    }

    // A future that is only renamed or given a basket is closed and opened at its last price too.
    private static SeriesChange priced(SeriesChange change, MarketData market) {
        MarketData.Quote quote = market.settlements().get(change.source());
        return quote == null
                        || change.after().strike() != null
                        || !change.figures().equals(SeriesChange.Figures.NONE)
                ? change
                : new SeriesChange(
                        change.before(),
                        change.after(),
                        change.twinOf(),
                        change.positionFactor(),
                        change.cancelsOrders(),
                        new SeriesChange.Figures(quote.price(), null, null, null, null, null),
                        change.cash());
    }
}
