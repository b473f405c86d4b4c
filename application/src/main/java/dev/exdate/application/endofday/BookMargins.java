package dev.exdate.application.endofday;

import dev.exdate.application.action.Cases;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.book.MarketPrices;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.cash.VariationMargin;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.rulebook.Rulebooks;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Books the variation margin of adjusted futures, once the settlement prices of their effective date are in. */
public final class BookMargins {
    private final CashLedger ledger;
    private final Journal journal;
    private final ActionStore actions;
    private final Cases cases;
    private final MarketPrices prices;
    private final Rulebooks rulebooks;
    private final Clock clock;

    public BookMargins(
            CashLedger ledger,
            Journal journal,
            ActionStore actions,
            Cases cases,
            MarketPrices prices,
            Rulebooks rulebooks,
            Clock clock) {
        this.ledger = ledger;
        this.journal = journal;
        this.actions = actions;
        this.cases = cases;
        this.prices = prices;
        this.rulebooks = rulebooks;
        this.clock = clock;
    }

    List<Finding> book(LocalDate businessDate, @Nullable Venue venue) {
        List<Finding> remarks = new ArrayList<>();
        for (CashLedger.Awaiting awaiting : ledger.awaitingMargin(businessDate)) {
            if (venue == null || venue == awaiting.booking().summary().venue()) {
                attempt(awaiting, true).ifPresent(remarks::add);
            }
        }
        return remarks;
    }

    /** Whether a run would book this margin now. */
    boolean isReady(CashLedger.Awaiting awaiting) {
        return attempt(awaiting, false)
                .filter(remark -> remark.code().equals("MARGIN_WAITS"))
                .isEmpty();
    }

    private Optional<Finding> attempt(CashLedger.Awaiting awaiting, boolean write) {
        Booking booking = awaiting.booking();
        Plan.Summary summary = booking.summary();
        Announcement event = actions.need(booking.actionId()).announcement();
        String whose = "The variation margin of " + event.title() + " for " + summary.effectiveDate();
        if (!awaiting.anyPriced()) {
            return waits(whose, "that day's settlement prices");
        }
        // Several actions of one evening share one margin, on what the last of them left.
        List<Booking> evening = journal.bookingsOn(summary.venue(), cases.share(event)).stream()
                .filter(other -> other.summary().businessDate().equals(summary.businessDate()))
                .toList();
        VariationMargin margin =
                new VariationMargin(evening.stream().map(journal::plan).toList());
        Booking last = evening.get(evening.size() - 1);
        Map<SeriesId, BigDecimal> settled = new HashMap<>();
        prices.settlements(margin.series(), summary.effectiveDate())
                .forEach((series, quote) ->
                        Optional.ofNullable(quote.price()).ifPresent(price -> settled.put(series, price)));
        List<SeriesId> lacking = margin.lacking(settled, journal.withPositionsAfter(last, margin.series()));
        if (!lacking.isEmpty()) {
            return waits(
                    whose,
                    "the settlement price of " + lacking.get(0)
                            + (lacking.size() > 1 ? " and " + (lacking.size() - 1) + " more" : ""));
        }
        if (write
                && ledger.bookMargin(
                        evening,
                        margin.due(
                                settled,
                                rulebooks
                                        .inForce(summary.venue(), summary.effectiveDate())
                                        .assumptions()),
                        clock.instant())) {
            return Optional.of(
                    Finding.note("MARGIN_BOOKED", null, whose + " is booked under action " + last.actionId() + "."));
        }
        return Optional.empty();
    }

    private static Optional<Finding> waits(String whose, String what) {
        return Optional.of(Finding.note(
                "MARGIN_WAITS",
                null,
                whose + " waits for " + what + ". Import the settlements, then run that day or a later one."));
    }
}
