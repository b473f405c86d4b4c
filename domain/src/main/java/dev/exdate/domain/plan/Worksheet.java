package dev.exdate.domain.plan;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.domain.rulebook.RuleStatus;
import dev.exdate.domain.rulebook.Rulebook;
import dev.exdate.domain.terms.Terms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A plan in the making: its inputs, and what each step has added. */
final class Worksheet {
    private static final int NAMED = 8;

    final Announcement event;
    final PublishedResult published;
    final Rulebook rulebook;
    final ShareBook book;
    final MarketData market;
    final LocalDate businessDate;
    final LocalDate effectiveDate;
    final List<Contract> live;
    final List<SeriesChange> changes = new ArrayList<>();
    final Set<ProductCode> skipped = new TreeSet<>();
    final List<Plan.Successor> successors = new ArrayList<>();
    final Set<RuleNote> rules = new LinkedHashSet<>();
    final List<Finding> findings = new ArrayList<>();
    private final Map<Boolean, Set<SeriesId>> heldByQuoting = new HashMap<>();

    @Nullable
    Terms terms;

    Plan.@Nullable Basis basis;
    boolean adjusts;

    Worksheet(
            Announcement event,
            PublishedResult published,
            Rulebook rulebook,
            LocalDate businessDate,
            ShareBook book,
            MarketData market) {
        this.event = event;
        this.published = published;
        this.rulebook = rulebook;
        this.book = book;
        this.market = market;
        this.businessDate = businessDate;
        this.effectiveDate = requireNonNull(event.effectiveDate());
        this.live = book.contracts().stream()
                .filter(contract -> contract.livesOn(effectiveDate))
                .toList();
        this.terms = event.terms();
    }

    void hold(String code, @Nullable String field, String message) {
        findings.add(Finding.blocking(code, field, message));
    }

    void hold(Refusal refusal) {
        Fault fault = refusal.faults().get(0);
        if (findings.stream().noneMatch(finding -> finding.code().equals(fault.code()))) {
            hold(fault.code(), fault.field(), fault.message());
        }
    }

    void note(String code, String message) {
        findings.add(Finding.note(code, null, message));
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

    Plan plan() {
        if (changes.stream().anyMatch(SeriesChange::cancelsOrders)) {
            rules.add(new RuleNote(
                    "orders", RuleStatus.STATED, "Open orders in the adjusted order-book products are cancelled"));
        }
        List<SeriesChange> ordered = changes.stream()
                .sorted(comparing(change -> change.after().seriesId()))
                .toList();
        return new Plan(
                new Plan.Summary(
                        event.venue(),
                        businessDate,
                        effectiveDate,
                        terms,
                        adjusts,
                        basis,
                        List.copyOf(skipped),
                        List.copyOf(successors),
                        List.copyOf(rules),
                        List.copyOf(findings)),
                ordered);
    }

    /** The first few, and how many more there are. */
    static String some(Collection<?> things) {
        String first = things.stream().limit(NAMED).map(Object::toString).collect(joining(", "));
        return things.size() > NAMED ? first + " and " + (things.size() - NAMED) + " more" : first;
    }
}
