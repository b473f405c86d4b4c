package dev.exdate.domain.internal.planning;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.adjustment.Adjustment;
import dev.exdate.domain.adjustment.Prices;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.finding.PlanCode;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.plan.MarketData;
import dev.exdate.domain.plan.ShareBook;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Conventions;
import dev.exdate.domain.rulebook.Rule;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.rulebook.Treatment;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** All that a method and a check may look at. None of them changes it. */
final class Evening {

    final CorporateAction action;
    final Announcement event;
    final PublishedResult published;
    final Rulebook rulebook;
    final ShareBook book;
    final MarketData market;
    final LocalDate businessDate;
    final LocalDate effectiveDate;
    final List<Contract> live;
    private final Map<Boolean, Set<SeriesId>> heldByQuoting = new HashMap<>();

    Evening(
            CorporateAction action,
            PublishedResult published,
            Rulebook rulebook,
            LocalDate businessDate,
            ShareBook book,
            MarketData market) {
        this.action = action;
        this.event = action.announcement();
        BigDecimal typed = event.decisions().adoptPublished() && published.ratio() == null
                ? event.decisions().confirmedRatio()
                : null;
        // Where no document gives the exchange's ratio, an operator may.
        this.published = typed == null
                ? published
                : published.updatedBy(new PublishedResult(
                        null, null, typed, null, List.of(), List.of(), List.of(), List.of(), List.of()));
        this.rulebook = rulebook;
        this.book = book;
        this.market = market;
        this.businessDate = businessDate;
        this.effectiveDate = Planning.appliesFrom(event, rulebook);
        this.live = book.contracts().stream()
                .filter(contract -> contract.livesOn(effectiveDate))
                .toList();
    }

    Terms terms() {
        return requireNonNull(event.terms());
    }

    Rule<Treatment> treatment() {
        return rulebook.conventions().treatment(terms().type());
    }

    boolean has(Conventions.Trait trait) {
        return rulebook.conventions().has(trait);
    }

    /** Whether the market or this book has an open position. */
    boolean isOpen(Contract contract) {
        return market.quote(contract.seriesId()).showsInterest() || hasPositions(contract);
    }

    // Most rules ask only about a series whose quote has a gap, so those series are looked up apart from the rest.
    boolean hasPositions(Contract contract) {
        return heldByQuoting
                .computeIfAbsent(
                        isFullyQuoted(contract),
                        quoted -> book.holdings()
                                .among(book.contracts().stream()
                                        .filter(other -> isFullyQuoted(other) == quoted)
                                        .map(Contract::seriesId)
                                        .toList()))
                .contains(contract.seriesId());
    }

    private boolean isFullyQuoted(Contract contract) {
        MarketData.Quote quote = market.quote(contract.seriesId());
        return quote.price() != null && quote.showsInterest();
    }

    boolean adopts() {
        return event.decisions().adoptPublished();
    }

    /** Flex contracts have no order book, unless the notice says otherwise. */
    boolean cancelsOrders(Contract contract) {
        return event.product(contract.product())
                .map(NoticeProduct::cancelOrders)
                .orElse(!contract.listing().flex());
    }

    /** The share's close and the exchange rate, as the formula takes them. */
    Prices prices() {
        Money close = market.close();
        Currency currency =
                close != null ? close.currency() : live.get(0).listing().currency();
        BigDecimal printed = published.cumPrice();
        if (adopts() && printed != null && !(event.terms() instanceof Terms.ShareOffer)) {
            return new Prices(
                    Objects.requireNonNullElse(published.cumCurrency(), currency),
                    printed,
                    event.fxRate(),
                    event.decisions().announcementPrice());
        }
        return new Prices(
                currency,
                close == null ? null : close.amount(),
                event.fxRate(),
                event.decisions().announcementPrice());
    }

    /** The arithmetic knows that it lacks a close, but not whose. */
    <T> T naming(Supplier<T> arithmetic) {
        try {
            return arithmetic.get();
        } catch (Refusal refusal) {
            if (!refusal.code().equals(Adjustment.CLOSE_MISSING)) {
                throw refusal;
            }
            throw PlanCode.CLOSE_MISSING.refusal(
                    null,
                    "There is no close of " + event.isin() + " for " + businessDate
                            + " in the contracts' currency. Import it with the closes.");
        }
    }
}
