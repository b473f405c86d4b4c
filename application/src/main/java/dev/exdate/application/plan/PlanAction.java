package dev.exdate.application.plan;

import static java.util.Comparator.comparing;

import dev.exdate.application.action.Cases;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Standing;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.MarketPrices;
import dev.exdate.domain.calendar.CalendarStore;
import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.plan.MarketData;
import dev.exdate.domain.plan.OrdinaryDividend;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.Planner;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.plan.ShareBook;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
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

    private static final int VOLATILITY_DAYS = 10;

    private final Cases cases;
    private final DatedBook book;
    private final MarketPrices prices;
    private final Journal journal;
    private final CalendarStore calendarStore;
    private final Rulebooks rulebooks;
    private final Timing timing;

    public PlanAction(
            Cases cases,
            DatedBook book,
            MarketPrices prices,
            Journal journal,
            CalendarStore calendarStore,
            Rulebooks rulebooks,
            Timing timing) {
        this.cases = cases;
        this.book = book;
        this.prices = prices;
        this.journal = journal;
        this.calendarStore = calendarStore;
        this.rulebooks = rulebooks;
        this.timing = timing;
    }

    /** The plan as things stand, with a trial price in place of the close if one is given. */
    public Plan preview(CorporateAction action, @Nullable BigDecimal trialPrice) {
        return timed(action, trialPrice, false);
    }

    /** The plan to book. An action that nobody approved is held. */
    public Plan forBooking(CorporateAction action) {
        Plan plan = timed(action, null, true);
        return action.standing().approval() != null
                ? plan
                : plan.with(
                        List.of(
                                Finding.blocking(
                                        NOT_APPROVED,
                                        null,
                                        "It is due on " + plan.summary().businessDate()
                                                + " and nobody has approved it. Have a second person approve it, then run the day again.")));
    }

    /**
     * What an action that has been run would do on the facts as they are now.
     *
     * @param figures a plan whose close and ordinary dividend stand in for today's
     */
    public Plan again(CorporateAction action, Moment moment, Plan.@Nullable Summary figures) {
        Announcement event = action.announcement();
        LocalDate due = dueDate(action).orElseThrow();
        CumBook cum = new CumBook(book, prices, event, cases.share(event), moment, due);
        MarketData market = market(event, cum, journal.bookingsOn(event.venue(), cum.share), null);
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
        return plan(action.withFindings(omissions), cum, cum.book(Set.of()), market);
    }

    /** The evening on which it is booked: the printed last cum date, or else the calendar's. */
    public Optional<LocalDate> dueDate(CorporateAction action) {
        return dueDate(action, () -> cases.share(action.announcement()));
    }

    private Optional<LocalDate> dueDate(CorporateAction action, Supplier<Set<Isin>> share) {
        Announcement event = action.announcement();
        return fixedDate(action)
                .or(() -> Optional.ofNullable(event.effectiveDate())
                        .map(effective -> calendarStore
                                .calendars()
                                .before(
                                        markets(event, book.calendarsOn(event.venue(), share.get(), effective)),
                                        effective)));
    }

    private static Optional<LocalDate> fixedDate(CorporateAction action) {
        Announcement event = action.announcement();
        return Optional.ofNullable(action.standing().outcome())
                .map(Standing.Outcome::businessDate)
                .or(() -> Optional.ofNullable(event.effectiveDate() == null ? null : event.lastCumDate()));
    }

    /** The findings that stand between it and an approval. */
    public List<Finding> openFindings(CorporateAction action) {
        return OrdinaryDividend.openFindings(
                action,
                cases.dossier(action).published(),
                new MarketData(null, Map.of(), prices.dividends(cases.share(action.announcement())), List.of()));
    }

    private Plan timed(CorporateAction action, @Nullable BigDecimal trialPrice, boolean booking) {
        Announcement event = action.announcement();
        LocalDate effective = event.effectiveDate();
        if (effective == null) {
            throw Refusal.conflict(
                    Announcement.INCOMPLETE,
                    "The action has no effective date yet, so nothing can be planned. Add its notice, or amend it.");
        }
        Set<Isin> share = cases.share(event);
        LocalDate due = dueDate(action, () -> share).orElseThrow();
        CumBook cum = new CumBook(book, prices, event, share, Moment.opening(effective), due);
        if (booking && cum.contracts.stream().anyMatch(contract -> contract.basket() != null)) {
            book.lockBaskets();
            cum = new CumBook(book, prices, event, share, Moment.opening(effective), due);
        }
        MarketData market = market(event, cum, journal.bookingsOn(event.venue(), share), trialPrice);
        ShareBook contracts = cum.book(book.importedAsOfOrAfter(cum.ids(), effective));
        Plan plan = plan(action, cum, contracts, market);
        if (cum.contracts.isEmpty()) {
            return plan;
        }
        return plan.with(booking ? timing.ofClock(event.venue(), due, market) : List.of())
                .with(timing.findings(action, share, due, booking))
                .with(Timing.ofCalendar(
                        event, markets(event, contracts.calendarsOn(effective)), calendarStore.calendars()));
    }

    private Plan plan(CorporateAction action, CumBook cum, ShareBook contracts, MarketData market) {
        Plan plan = Planner.plan(
                action,
                cases.dossier(action).published(),
                rulebooks.inForce(action.announcement().venue(), cum.moment.day()),
                cum.day,
                contracts,
                market);
        return new Plan(
                plan.summary(),
                plan.changes().stream().map(change -> priced(change, market)).toList());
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

    private static Set<Mic> markets(Announcement event, Set<Mic> homeMarkets) {
        Set<Mic> markets = new HashSet<>(homeMarkets);
        markets.add(event.venue().calendar());
        return markets;
    }

    private MarketData market(
            Announcement event, CumBook cum, List<Booking> bookings, @Nullable BigDecimal trialPrice) {
        Money close = close(event, cum.share, cum.day);
        if (trialPrice != null && !cum.contracts.isEmpty()) {
            close = new Money(
                    Refusal.at("cumPrice", () -> Decimals.positive(trialPrice)),
                    close != null
                            ? close.currency()
                            : cum.contracts.get(0).listing().currency());
        }
        List<MarketData.PastDay> past = new ArrayList<>();
        LocalDate day = event.fairValue().announcementDate();
        if (day != null && event.terms() instanceof Terms.CashOffer) {
            Set<Mic> markets = markets(event, cum.book(Set.of()).calendarsOn(cum.day));
            Calendars calendars = calendarStore.calendars();
            while (past.size() < VOLATILITY_DAYS) {
                day = calendars.before(markets, day);
                past.add(new MarketData.PastDay(day, close(event, cum.share, day), prices.settlements(cum.ids(), day)));
            }
        }
        MarketData market = new MarketData(close, cum.quotes, prices.dividends(cum.share), past);
        for (Booking earlier : bookings) {
            Plan.Summary summary = earlier.summary();
            market = summary.businessDate().equals(cum.day) && cum.moment.shows(summary.effectiveDate(), earlier.id())
                    ? market.after(journal.plan(earlier))
                    : market;
        }
        return market;
    }

    private @Nullable Money close(Announcement event, Set<Isin> share, LocalDate day) {
        return prices.closes(share, day).stream()
                .min(comparing(close -> !close.isin().equals(event.isin())))
                .map(BookRow.Close::price)
                .orElse(null);
    }
}
