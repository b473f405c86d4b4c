package dev.exdate.application.plan;

import static java.util.Comparator.comparing;

import dev.exdate.application.action.Cases;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Standing;
import dev.exdate.domain.book.Book;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.MarketPrices;
import dev.exdate.domain.calendar.CalendarStore;
import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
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
import dev.exdate.domain.plan.ShareBook;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers an action's inputs from the stores and plans it. Preview and end of day both come through here. */
public final class PlanAction {
    public static final String NOT_APPROVED = "NOT_APPROVED";
    private static final int VOLATILITY_DAYS = 10;

    private final Cases cases;
    private final Book book;
    private final MarketPrices prices;
    private final Journal journal;
    private final CalendarStore calendarStore;
    private final Rulebooks rulebooks;
    private final Timing timing;

    public PlanAction(
            Cases cases,
            Book book,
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
        return plan(action, trialPrice, false);
    }

    /** The plan to book. The contracts that it reads are locked, and an action that nobody approved is held. */
    public Plan forBooking(CorporateAction action) {
        Plan plan = plan(action, null, true);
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

    /** The evening on which it is booked: the printed last cum date, or else the calendar's. */
    public Optional<LocalDate> dueDate(CorporateAction action) {
        Announcement event = action.announcement();
        return fixedDate(action)
                .or(() -> Optional.ofNullable(event.effectiveDate())
                        .map(effective -> calendarStore
                                .calendars()
                                .before(
                                        markets(event, book.calendarsOn(event.venue(), cases.share(event), effective)),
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

    private Plan plan(CorporateAction action, @Nullable BigDecimal trialPrice, boolean booking) {
        Announcement event = action.announcement();
        LocalDate effective = event.effectiveDate();
        if (effective == null) {
            throw Refusal.conflict(
                    Announcement.INCOMPLETE,
                    "The action has no effective date yet, so nothing can be planned. Add its notice, or amend it.");
        }
        Set<Isin> share = cases.share(event);
        ShareBook contracts = shareBook(event, share, effective, booking);
        Calendars calendars = calendarStore.calendars();
        Set<Mic> markets = markets(event, contracts.calendarsOn(effective));
        LocalDate due = fixedDate(action).orElseGet(() -> calendars.before(markets, effective));
        List<Booking> bookings = journal.bookingsOn(event.venue(), share);
        MarketData market = market(event, contracts, calendars, due, trialPrice);
        for (Booking earlier : bookings) {
            market = earlier.summary().businessDate().equals(due) ? market.after(journal.plan(earlier)) : market;
        }
        Plan plan = Planner.plan(
                action,
                cases.dossier(action).published(),
                rulebooks.inForce(event.venue(), effective),
                due,
                contracts,
                market);
        if (contracts.contracts().isEmpty()) {
            return plan;
        }
        return plan.with(booking ? timing.ofClock(event.venue(), due, market) : List.of())
                .with(timing.findings(action, share, due, bookings, booking))
                .with(Timing.ofCalendar(event, markets, calendars));
    }

    private static Set<Mic> markets(Announcement event, Set<Mic> homeMarkets) {
        Set<Mic> markets = new HashSet<>(homeMarkets);
        markets.add(event.venue().calendar());
        return markets;
    }

    private ShareBook shareBook(Announcement event, Set<Isin> share, LocalDate effective, boolean lock) {
        List<Contract> contracts = book.contractsOn(event.venue(), share, lock);
        // In the book's order, in which the database finds them fastest.
        Set<SeriesId> ids =
                contracts.stream().map(Contract::seriesId).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<ProductCode> named = new HashSet<>(event.oClassCodes().values());
        event.products().forEach(product -> named.add(product.code()));
        List<Contract> namesakes = book.contractsOf(event.venue(), named, share).stream()
                .filter(contract -> !ids.contains(contract.seriesId()))
                .toList();
        return new ShareBook(
                share, contracts, book::withPositions, book.importedAsOfOrAfter(ids, effective), namesakes);
    }

    private MarketData market(
            Announcement event,
            ShareBook contracts,
            Calendars calendars,
            LocalDate due,
            @Nullable BigDecimal trialPrice) {
        List<SeriesId> ids =
                contracts.contracts().stream().map(Contract::seriesId).toList();
        Money close = close(event, contracts.isins(), due);
        if (trialPrice != null && !ids.isEmpty()) {
            close = new Money(
                    Refusal.at("cumPrice", () -> Decimals.positive(trialPrice)),
                    close != null
                            ? close.currency()
                            : contracts.contracts().get(0).listing().currency());
        }
        List<MarketData.PastDay> past = new ArrayList<>();
        LocalDate day = event.fairValue().announcementDate();
        if (day != null && event.terms() instanceof Terms.CashOffer) {
            Set<Mic> markets = markets(event, contracts.calendarsOn(due));
            while (past.size() < VOLATILITY_DAYS) {
                day = calendars.before(markets, day);
                past.add(new MarketData.PastDay(
                        day, close(event, contracts.isins(), day), prices.settlements(ids, day)));
            }
        }
        return new MarketData(close, prices.settlements(ids, due), prices.dividends(contracts.isins()), past);
    }

    private @Nullable Money close(Announcement event, Set<Isin> share, LocalDate day) {
        return prices.closes(share, day).stream()
                .min(comparing(close -> !close.isin().equals(event.isin())))
                .map(BookRow.Close::price)
                .orElse(null);
    }
}
