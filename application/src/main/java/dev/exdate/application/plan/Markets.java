package dev.exdate.application.plan;

import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.calendar.CalendarStore;
import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.internal.book.DatedPrices;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.plan.MarketData;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the prices on which an action is planned. */
public final class Markets {
    private static final int VOLATILITY_DAYS = 10;
    private static final int LAST_CLOSE_DAYS = 30;
    private static final int CLOSE_LAG_DAYS = 7;
    private static final int SAMPLE = 50;

    private final DatedPrices prices;
    private final Journal journal;
    private final ActionStore actions;
    private final CalendarStore calendarStore;

    public Markets(DatedPrices prices, Journal journal, ActionStore actions, CalendarStore calendarStore) {
        this.prices = prices;
        this.journal = journal;
        this.actions = actions;
        this.calendarStore = calendarStore;
    }

    /** The venue, and the share's home markets. */
    static Set<Mic> calendars(Announcement event, Set<Mic> homeMarkets) {
        Set<Mic> markets = new HashSet<>(homeMarkets);
        markets.add(event.venue().calendar());
        return markets;
    }

    MarketData of(Announcement event, CumBook cum, @Nullable BigDecimal trialPrice) {
        Money close = close(event, cum.share, cum.priceDay);
        if (trialPrice != null && !cum.contracts.isEmpty()) {
            close = new Money(
                    Refusal.at("cumPrice", () -> Decimals.positive(trialPrice)),
                    close != null
                            ? close.currency()
                            : cum.contracts.get(0).listing().currency());
        }
        MarketData market = new MarketData(
                close,
                cum.quotes,
                prices.dividends(cum.share),
                beforeAnnouncement(event, cum),
                close == null ? null : lastClose(cum),
                otherCloses(cum));
        for (Booking earlier : journal.bookingsOn(event.venue(), cum.share)) {
            Plan.Summary summary = earlier.summary();
            market = summary.businessDate().equals(cum.day) && cum.moment.shows(summary.effectiveDate(), earlier.id())
                    ? SameEvening.pricesAfter(market, journal.plan(earlier))
                    : market;
        }
        return market;
    }

    /** The last day with prices that still fit the contracts. Close and settlements are of one day, so that they can be compared. */
    LocalDate latestDay(Set<Isin> share, List<Contract> contracts, LocalDate due) {
        Optional<LocalDate> settled = prices.latestSettlementDay(
                contracts.stream()
                        .filter(contract -> contract.livesOn(due))
                        .limit(SAMPLE)
                        .map(Contract::seriesId)
                        .toList(),
                due);
        return prices.latestClose(share, due)
                .map(BookRow.Close::date)
                .filter(closed -> settled.filter(closed.plusDays(CLOSE_LAG_DAYS)::isBefore)
                        .isEmpty())
                .or(() -> settled)
                .filter(day -> events(share, day, due).noneMatch(CorporateAction::isBooked))
                .orElse(due);
    }

    private Map<Isin, Money> otherCloses(CumBook cum) {
        Set<Isin> others = cum.contracts.stream()
                .filter(contract ->
                        contract.basket() != null && contract.listing().kind() == ContractKind.FUTURE)
                .flatMap(future -> Stream.concat(
                        Stream.of(future.underlying()),
                        future.deliverable().components().stream().map(Basket.Component::isin)))
                .collect(Collectors.toSet());
        return others.isEmpty()
                ? Map.of()
                : prices.closes(others, cum.priceDay).stream()
                        .collect(Collectors.toMap(BookRow.Close::isin, BookRow.Close::price));
    }

    private BookRow.@Nullable Close lastClose(CumBook cum) {
        return prices.latestClose(cum.share, cum.priceDay.minusDays(1))
                .filter(last -> !last.date().isBefore(cum.priceDay.minusDays(LAST_CLOSE_DAYS))
                        && events(cum.share, last.date(), cum.priceDay)
                                .findAny()
                                .isEmpty())
                .orElse(null);
    }

    /** On any venue, those that take effect after one day and by another. */
    private Stream<CorporateAction> events(Set<Isin> share, LocalDate after, LocalDate by) {
        return actions.onShare(share).stream()
                .filter(action -> Optional.ofNullable(action.announcement().effectiveDate())
                        .filter(day -> day.isAfter(after) && !day.isAfter(by))
                        .isPresent());
    }

    private List<MarketData.PastDay> beforeAnnouncement(Announcement event, CumBook cum) {
        List<MarketData.PastDay> past = new ArrayList<>();
        LocalDate day = event.fairValue().announcementDate();
        if (day != null && event.terms() instanceof Terms.CashOffer) {
            Set<Mic> markets = calendars(event, cum.book(Set.of()).calendarsOn(cum.day));
            Calendars calendars = calendarStore.calendars();
            while (past.size() < VOLATILITY_DAYS) {
                day = calendars.before(markets, day);
                past.add(new MarketData.PastDay(day, close(event, cum.share, day), prices.settlements(cum.ids(), day)));
            }
        }
        return past;
    }

    private @Nullable Money close(Announcement event, Set<Isin> share, LocalDate day) {
        return prices.closes(share, day).stream()
                .min(Comparator.comparing(close -> !close.isin().equals(event.isin())))
                .map(BookRow.Close::price)
                .orElse(null);
    }
}
