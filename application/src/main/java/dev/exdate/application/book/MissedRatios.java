package dev.exdate.application.book;

import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Standing;
import dev.exdate.domain.adjustment.Adjustment;
import dev.exdate.domain.adjustment.Prices;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.journal.Lineage;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.ImportedPrices;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.rulebook.Treatment;
import dev.exdate.domain.settlement.Edsp;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** The ratios on a dividend future's share that were not applied to the series itself, since the book got it later. */
final class MissedRatios {

    private final ActionStore actions;
    private final ImportedPrices prices;
    private final Rulebooks rulebooks;

    MissedRatios(ActionStore actions, ImportedPrices prices, Rulebooks rulebooks) {
        this.actions = actions;
        this.prices = prices;
        this.rulebooks = rulebooks;
    }

    /** Those that take effect on or after the year's first dividend. */
    List<Edsp.ShareRatio> of(
            Contract future, Lineage lineage, Set<Isin> isins, List<BookRow.Dividend> dividends, LocalDate asOf) {
        Set<UUID> taken = lineage.steps().stream()
                // In a basket, the weight takes the event.
                .filter(step -> !step.cause().undone()
                        && (step.ratioApplied()
                                || (step.before() != null && step.before().basket() != null)))
                .map(step -> step.cause().actionId())
                .collect(Collectors.toSet());
        List<Edsp.ShareRatio> missed = new ArrayList<>();
        for (CorporateAction action : actions.onShare(isins)) {
            Announcement event = action.announcement();
            Standing.Outcome outcome = action.standing().outcome();
            LocalDate exDay = event.effectiveDate();
            if (outcome == null
                    || exDay == null
                    || event.isin() == null
                    || event.terms() == null
                    || (action.status() != ActionStatus.APPLIED && action.status() != ActionStatus.NOT_ADJUSTED)
                    || taken.contains(action.id())
                    || event.venue() != future.listing().venue()
                    || !isins.contains(event.isin())
                    || exDay.isAfter(asOf)
                    || exDay.isAfter(future.listing().expiry())) {
                continue;
            }
            Rulebook rulebook = rulebooks.inForce(event.venue(), exDay);
            boolean counts =
                    rulebook.conventions().treatment(event.terms().type()).value() == Treatment.RATIO
                            && dividends.stream()
                                    .anyMatch(paid -> !paid.exDate().isBefore(Edsp.firstDay(future))
                                            && !paid.exDate().isAfter(exDay));
            if (counts) {
                missed.add(new Edsp.ShareRatio(
                        event.isin(),
                        exDay,
                        outcome.ratio() != null
                                ? outcome.ratio()
                                : workedOut(action, rulebook, isins, outcome.businessDate())));
            }
        }
        return missed;
    }

    // A run that found nothing to adjust worked out no ratio.
    private Ratio workedOut(CorporateAction action, Rulebook rulebook, Set<Isin> isins, LocalDate lastCumDay) {
        Announcement event = action.announcement();
        Optional<Money> close = prices.closes(isins, lastCumDay).stream()
                .filter(one -> one.isin().equals(event.isin()))
                .map(BookRow.Close::price)
                .findFirst();
        try {
            boolean doubted = event.decisions().adoptPublished()
                    || action.findings().stream()
                            .anyMatch(finding -> finding.code().equals(Finding.ORDINARY_DIVIDEND_NOT_STATED))
                    || (event.terms() instanceof Terms.SpecialDividend special
                            && special.ordinaryDividend() == null
                            && prices.dividends(isins).stream()
                                    .anyMatch(paid -> paid.exDate().equals(event.effectiveDate())));
            Adjustment adjustment = Adjustment.of(
                    rulebook,
                    Objects.requireNonNull(event.terms()),
                    new Prices(
                            close.map(Money::currency).orElse(Currency.EUR),
                            close.map(Money::amount).orElse(null),
                            event.fxRate()),
                    BigDecimal.ONE);
            if (doubted || adjustment.doubt() != null) {
                throw Refusal.conflict(
                        "RATIO_NOT_KNOWN",
                        "That ratio cannot be worked out from the action's terms alone. Import the series as of "
                                + lastCumDay + ", and run that day again.");
            }
            return adjustment.ratio();
        } catch (Refusal unknown) {
            throw Refusal.conflict(
                    unknown.code(),
                    "The settlement price depends on the ratio of action " + action.id() + ", whose last cum day was "
                            + lastCumDay + ". " + unknown.faults().get(0).message());
        }
    }
}
