package dev.exdate.application.adjust;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.exdate.application.plan.Inputs;
import dev.exdate.application.plan.MissingInputs;
import dev.exdate.application.plan.SameEvening;
import dev.exdate.application.statement.HeldSeries;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.SeriesEntry;
import dev.exdate.domain.internal.check.InputCheck;
import dev.exdate.domain.internal.finding.ActionCode;
import dev.exdate.domain.internal.instruction.InstructionIds;
import dev.exdate.domain.internal.planning.Planning;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.Outcome;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.internal.statement.StatementSummary;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.plan.MarketData;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.plan.ShareBook;
import dev.exdate.domain.reconciliation.Reconciler;
import dev.exdate.domain.reconciliation.Reconciliation;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.rulebook.Rulebooks;
import dev.exdate.domain.rulebook.Treatment;
import dev.exdate.domain.storage.Digest;
import dev.exdate.domain.terms.SizeChange;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans the events on the statement's series, each on what the ones before it have left. */
final class EventPlanner {
    private static final Set<String> OF_A_WHOLE_BOOK = Set.of("PRODUCT_NOT_IN_BOOK", "NOT_IN_BOOK", "NO_TWIN");

    final Set<Assumed> assumptions = new LinkedHashSet<>();
    final Set<String> warnings = new LinkedHashSet<>();

    private final List<Event> events;
    private final List<AdjustedHolding> holdings;
    private final EventScope scope;
    private final Closes closes;
    private final List<BookRow.Dividend> dividends;
    private final Rulebooks rulebooks;
    private final StatementSummary statement;
    private final Map<SeriesId, Money> closeLeft = new HashMap<>();
    private final InstructionIds ids = new InstructionIds(Digest.sha256());

    EventPlanner(
            List<Event> events,
            List<AdjustedHolding> holdings,
            EventScope scope,
            AdjustRequest request,
            List<BookRow.Dividend> dividends,
            Rulebooks rulebooks,
            StatementSummary statement) {
        this.events = events;
        this.holdings = holdings;
        this.scope = scope;
        this.dividends = dividends;
        this.rulebooks = rulebooks;
        this.statement = statement;
        this.closes = new Closes(
                request.closes(),
                events,
                events.stream().filter(event -> !reached(event).isEmpty()).toList(),
                scope,
                holdings);
    }

    AdjustReport.EventReport plan(Event event) {
        Announcement told = event.announcement();
        List<AdjustedHolding> reached = reached(event);
        HoldMessages holdMessages = new HoldMessages(
                event, events.size() > 1 ? event.keyAmong(events) + "=" : "", reached, statement.columns());
        LocalDate effective = told.effectiveDate();
        if (reached.isEmpty() || effective == null) {
            return unplanned(event, reached, holdMessages);
        }
        Inputs inputs = inputs(event, reached, effective);
        Plan plan = inputs.plan();
        boolean standIns =
                reached.stream().anyMatch(holding -> !holding.series.lacking().isEmpty());
        List<Finding> blocking = new ArrayList<>(
                plan.summary().findings().stream().filter(Finding::blocking).toList());
        if (standIns || plan.isHeld()) {
            MissingInputs.of(inputs).stream()
                    .filter(missing ->
                            blocking.stream().noneMatch(known -> known.code().equals(missing.code())))
                    .toList()
                    .forEach(blocking::add);
        }

        boolean unpriced = blocking.removeIf(finding -> finding.code().equals("SETTLEMENT_PRICE_MISSING"));
        // None of these says anything while the plan rests on stand-ins.
        blocking.removeIf(finding -> standIns
                && (finding.code().equals(Finding.RECONCILIATION_BREAK)
                        || InputCheck.PRICES_DISAGREE.is(finding)
                        || InputCheck.FX_RATE_IMPLAUSIBLE.is(finding)
                        || InputCheck.VALUE_CHANGED.is(finding)));
        blocking.removeIf(finding -> finding.code().equals("FX_RATE_MISSING")
                && reached.stream().anyMatch(holding -> holding.series.lacking().contains(Fact.CURRENCY)));
        List<AdjustReport.Hold> holds = new ArrayList<>(EarlierEvents.hold(inputs, reached)
                .or(() -> EarlierEvents.ofSameDay(event, events, scope, inputs.rulebook())
                        .map(finding -> holdMessages.of(finding, null)))
                .stream()
                .toList());
        blocking.forEach(finding -> holds.add(holdMessages.of(finding, inputs.businessDate())));
        // A new standard size alone changes no position, so nothing more need be known of any.
        if (!(told.terms() instanceof SizeChange && plan.changes().isEmpty())) {
            holds.addAll(holdMessages.ofSeries(unpriced));
        }
        Reconciliation reconciliation = standIns || inputs.published().equals(PublishedResult.NONE)
                ? null
                : Reconciler.reconcile(inputs.published(), plan, inputs.rulebook(), told.fxRate());
        if (holds.isEmpty()) {
            apply(event, plan, inputs.market(), reached);
        }
        List<Finding> notes = Stream.concat(event.action().findings().stream(), plan.summary().findings().stream())
                .filter(finding -> !finding.blocking() && !OF_A_WHOLE_BOOK.contains(finding.code()))
                .distinct()
                .toList();
        return new AdjustReport.EventReport(
                event.id(),
                told,
                event.dossier().documents(),
                holds.isEmpty() ? plan : null,
                holds,
                notes,
                reconciliation);
    }

    // A notice that touches nothing is no reason to stop, unless it was not read well enough to tell.
    private AdjustReport.EventReport unplanned(Event event, List<AdjustedHolding> reached, HoldMessages holdMessages) {
        Isin share = event.share();
        boolean byShare = share != null
                && (share.isTicker()
                        || statement.columns().used().byHeading().containsValue(StatementColumn.UNDERLYING_ISIN)
                        || statement.columns().used().byHeading().containsValue(StatementColumn.ISIN));
        boolean figuresAlone =
                event.announcement().terms() == null && event.announcement().effectiveDate() == null;
        List<AdjustReport.Hold> holds = new ArrayList<>(holdMessages.ofSeries(false));
        event.action().findings().stream()
                .filter(finding ->
                        finding.blocking() && (!reached.isEmpty() || figuresAlone || "isin".equals(finding.field())))
                .forEach(finding -> holds.add(holdMessages.of(finding, null)));
        if (reached.isEmpty() && event.products().isEmpty() && !byShare) {
            holds.add(holdMessages.of(
                    ActionCode.NOTHING_TO_MATCH.blocking(
                            "products",
                            "The notice names no product and the statement no ISIN, so no row can be matched. Add an underlying_isin column, or amend with \"products\": [{\"code\": \"...\"}]."),
                    null));
        }
        if (holds.isEmpty()) {
            warnings.add(
                    "The statement has no " + event.venue() + " position on "
                            + event.announcement().title()
                            + (event.products().isEmpty() ? "" : " (" + Wording.some(event.products()) + ")")
                            + ", so nothing is adjusted for it."
                            + (statement.otherProducts().isEmpty()
                                    ? ""
                                    : " Its products include " + String.join(", ", statement.otherProducts())
                                            + ". If one of those is your name for the notice's product, add --product NAME=CODE."));
        }
        return new AdjustReport.EventReport(
                event.id(), event.announcement(), event.dossier().documents(), null, holds, List.of(), null);
    }

    private List<AdjustedHolding> reached(Event event) {
        Set<Isin> share = scope.share(event);
        Set<ProductCode> named = event.products();
        return holdings.stream()
                .filter(holding -> holding.latest().stream()
                        .map(Outcome::contract)
                        .anyMatch(contract -> contract.listing().venue() == event.venue()
                                && (contract.isOn(share) || named.contains(contract.product()))))
                .toList();
    }

    private Inputs inputs(Event event, List<AdjustedHolding> reached, LocalDate exDay) {
        Rulebook rulebook = rulebooks.inForce(event.venue(), exDay);
        LocalDate effective = Planning.appliesFrom(event.announcement(), rulebook);
        Terms terms = event.announcement().terms();
        Set<Isin> share = event.announcement().isin() == null ? Set.of(HeldSeries.NO_SHARE) : scope.share(event);
        List<Outcome> outcomes =
                reached.stream().flatMap(holding -> holding.latest().stream()).toList();
        Map<Boolean, List<Contract>> onShare = outcomes.stream()
                .map(Outcome::contract)
                .collect(Collectors.partitioningBy(contract -> contract.isOn(share)));
        ShareBook book = new ShareBook(
                share, requireNonNull(onShare.get(true)), HashSet::new, Set.of(), requireNonNull(onShare.get(false)));
        Map<SeriesId, MarketData.Quote> quotes = new HashMap<>();
        for (Outcome outcome : outcomes) {
            Contract contract = outcome.contract();
            // A future without a price holds the event anyway; the stand-in shows whether the options need theirs.
            quotes.put(
                    contract.seriesId(),
                    new MarketData.Quote(
                            outcome.price() != null || contract.strike() != null ? outcome.price() : BigDecimal.ONE,
                            null));
            if (!contract.livesOn(effective)) {
                warnings.add(ContractName.of(contract) + " expires before "
                        + (effective.equals(exDay) ? "the ex day, " : "the new terms apply, on ") + effective
                        + ", and was left alone.");
            }
        }
        MarketData market = new MarketData(
                close(event, book.contracts()),
                quotes,
                dividends.stream()
                        .filter(dividend -> share.contains(dividend.isin()))
                        .toList(),
                List.of(),
                null,
                closes.ofBaskets(book.contracts()));
        if (terms != null
                && rulebook.conventions().treatment(terms.type()).value() == Treatment.FAIR_VALUE
                && market.dividends().isEmpty()) {
            assumptions.add(new Assumed(
                    "Exdate's estimate of a fair value assumes that the share pays no dividends.", "--dividends FILE"));
        }
        return new Inputs(
                event.action(),
                event.dossier().published(),
                rulebook,
                LastCumDay.of(event, book, effective, statement, assumptions, warnings),
                book,
                market);
    }

    private @Nullable Money close(Event event, List<Contract> contracts) {
        Set<Currency> currencies = contracts.stream()
                .map(contract -> contract.listing().currency())
                .collect(toSet());
        Currency theirs = currencies.size() == 1 ? contracts.get(0).listing().currency() : null;
        Optional<Money> left = contracts.stream()
                .map(contract -> closeLeft.get(contract.seriesId()))
                .filter(Objects::nonNull)
                .findFirst();
        PublishedResult published = event.dossier().published();
        AdjustRequest.Close close = closes.of(events.stream()
                        .filter(other ->
                                other.equals(event) || !Collections.disjoint(scope.share(other), scope.share(event)))
                        .toList())
                .orElse(null);
        if (left.isPresent()) {
            return left.get();
        }
        if (close == null && published.cumPrice() != null) {
            close = new AdjustRequest.Close(published.cumPrice(), published.cumCurrency());
            assumptions.add(new Assumed(
                    "The close of " + event.announcement().title() + " is taken from the exchange's published figures: "
                            + close.price().toPlainString() + ".",
                    "--close"));
        }
        Currency currency = close == null ? null : close.currency() != null ? close.currency() : theirs;
        return close == null || currency == null ? null : new Money(close.price(), currency);
    }

    private void apply(Event event, Plan plan, MarketData market, List<AdjustedHolding> reached) {
        MarketData after = SameEvening.pricesAfter(market, plan);
        Map<SeriesId, List<SeriesChange>> bySource = SeriesEntry.bySeries(plan.changes());
        reached.forEach(holding -> holding.apply(event.id(), plan, bySource, after, ids));
        Optional.ofNullable(after.close())
                .ifPresent(close -> plan.changes()
                        .forEach(change -> closeLeft.put(change.after().seriesId(), close)));
    }
}
