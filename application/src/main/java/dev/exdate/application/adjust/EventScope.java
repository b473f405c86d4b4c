package dev.exdate.application.adjust;

import dev.exdate.application.statement.Placement;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.ContractFacts;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.Shell;
import dev.exdate.domain.internal.statement.StatementScope;
import dev.exdate.domain.internal.statement.VenueNames;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.terms.Terms;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which of a statement's contracts the events affect, and the venue and share of each. */
final class EventScope implements StatementScope {
    // Every row's ISIN is asked about, and none is a ticker.
    private static final int ISIN_LENGTH = 12;

    final Set<Assumed> assumptions = new LinkedHashSet<>();
    final Set<String> warnings = new LinkedHashSet<>();

    private final List<Event> events;
    private final Map<String, Optional<Venue>> venues;
    private final Set<String> words = new HashSet<>();
    private final Map<String, Isin> sharesByProduct = new HashMap<>();
    private final Map<String, Set<Isin>> partsByProduct = new HashMap<>();
    private final LocalDate today;

    EventScope(List<Event> events, Map<String, Optional<Venue>> venues, LocalDate today) {
        this.events = events;
        this.venues = venues;
        this.today = today;
        for (Event event : events) {
            event.products().forEach(code -> words.add(code.value()));
            share(event).forEach(isin -> words.add(isin.value()));
        }
    }

    /** A second file may say that a product which no notice names is on one of the shares. */
    void learn(ReportedContract contract) {
        learn(contract.name(), contract.facts());
        Isin share = contract.facts().get(Fact.UNDERLYING);
        if (share != null) {
            words.add(contract.product().value());
            sharesByProduct.put(contract.product().value(), share);
        }
    }

    /** A flag or a second file may say that a product delivers one of the shares. */
    void learn(ContractName name, ContractFacts facts) {
        Basket deliverable = facts.get(Fact.DELIVERABLE);
        ProductCode product = name.product();
        if (deliverable != null && product != null) {
            words.add(product.value());
            deliverable
                    .components()
                    .forEach(part -> partsByProduct
                            .computeIfAbsent(product.value(), code -> new HashSet<>())
                            .add(part.isin()));
        }
    }

    /** The share's ISINs: another of the events may change it. */
    Set<Isin> share(Event event) {
        Set<Isin> isins = new HashSet<>();
        Optional.ofNullable(event.announcement().isin()).ifPresent(isins::add);
        for (Event other : events) {
            Announcement told = other.announcement();
            if (!other.action().id().equals(event.action().id())
                    && !(told.terms() instanceof Terms.ShareOffer)
                    && !Collections.disjoint(isins, told.isins())) {
                isins.addAll(told.isins());
            }
        }
        return isins;
    }

    @Override
    public boolean names(String word) {
        return words.contains(word)
                || (word.length() < ISIN_LENGTH && events.stream().anyMatch(event -> event.hasTicker(word)));
    }

    @Override
    public boolean takes(String venue, String product, @Nullable Isin share) {
        return event(venue, product, share).isPresent();
    }

    @Override
    public Optional<Venue> venueOf(String venue, String product, @Nullable Isin share) {
        return event(venue, product, share).map(Event::venue);
    }

    @Override
    public boolean leavesOut(String word) {
        return VenueNames.isOther(word)
                || VenueNames.of(word)
                        .filter(venue -> VenueUsage.has(venue, VenueUsage.Habit.TICKERS)
                                && events.stream().noneMatch(event -> event.venue() == venue))
                        .isPresent();
    }

    @Override
    public LocalDate around() {
        return events.stream()
                .map(event -> event.announcement().effectiveDate())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(today);
    }

    Placement place(ReportedContract contract) {
        return event(
                        contract.venue(),
                        contract.product().value(),
                        contract.facts().get(Fact.UNDERLYING))
                .or(() -> contract.shares().stream()
                        .flatMap(part ->
                                event(contract.venue(), contract.product().value(), part).stream())
                        .findFirst())
                .orElseThrow();
    }

    /** The first event that reaches such a contract. */
    Optional<Event> event(String word, String product, @Nullable Isin stated) {
        Isin share = stated != null ? stated : sharesByProduct.get(product);
        Optional<Venue> given = venues.getOrDefault(word.toUpperCase(Locale.ROOT), Optional.empty());
        Optional<Venue> venue = venues.containsKey(word.toUpperCase(Locale.ROOT)) ? given : VenueNames.of(word);
        if (venue.isPresent()) {
            List<Event> there = events.stream()
                    .filter(event -> event.venue() == venue.get())
                    .toList();
            return there.stream()
                    .filter(event -> share(event).contains(share))
                    .findFirst()
                    .or(() -> there.stream()
                            .filter(event -> isNamed(event, product))
                            .findFirst())
                    .or(() -> there.stream()
                            .filter(event -> fitsTicker(event, product, share))
                            .findFirst());
        }
        if (!venues.containsKey(word.toUpperCase(Locale.ROOT)) && VenueNames.isOther(word)) {
            events.stream()
                    .filter(event -> event.hasTicker(product))
                    .findFirst()
                    .ifPresent(event -> warnings.add("The rows of " + Fault.shorten(product) + " on "
                            + Fault.shorten(word) + " were left alone. If " + event.venue()
                            + "'s adjustment applies to them, add --venue "
                            + Shell.quote(Fault.shorten(word) + "=" + event.venue()) + "."));
        }
        return venues.containsKey(word.toUpperCase(Locale.ROOT)) || VenueNames.isOther(word)
                ? Optional.empty()
                : byProductAlone(word, product, share);
    }

    private Optional<Event> byProductAlone(String word, String product, @Nullable Isin share) {
        // With no venue, another country's ISIN shows that a code only looks like the ticker.
        List<Event> naming = events.stream()
                .filter(event -> isNamed(event, product)
                        || (fitsTicker(event, product, share)
                                && (share == null
                                        || share.value().regionMatches(0, String.valueOf(event.share()), 0, 2))))
                .toList();
        String unknown =
                word.isEmpty() ? "no venue" : "the venue \"" + Fault.shorten(word) + "\", which Exdate does not know";
        String prefix = word.isEmpty() ? "" : Fault.shorten(word) + "=";
        if (naming.stream().map(Event::venue).distinct().count() > 1) {
            throw Refusal.invalid(
                    "VENUE_UNKNOWN",
                    null,
                    "Notices of two venues name " + product + ", and the row has " + unknown + ". Add --venue "
                            + Shell.quote(prefix + naming.get(0).venue()) + ", or the other.");
        }
        if (naming.isEmpty()) {
            events.stream()
                    .filter(event -> share(event).contains(share) || fitsTicker(event, product, share))
                    .findFirst()
                    .ifPresent(event -> warnings.add(Fault.shorten(product) + " is on " + share
                            + ", but the notice does not name it and its rows have " + unknown
                            + ". They were left alone. If they trade on " + event.venue() + ", add --venue "
                            + Shell.quote(prefix + event.venue()) + "."));
            return Optional.empty();
        }
        assumptions.add(new Assumed(
                "Rows with " + unknown + (word.isEmpty() ? "" : ",") + " are taken as "
                        + naming.get(0).venue() + "'s where its notice names their product"
                        + (isNamed(naming.get(0), product) ? "." : " or its ticker."),
                word.isEmpty() ? "a venue column, or --venue" : "--venue " + Shell.quote(prefix + "other")));
        return Optional.of(naming.get(0));
    }

    /** Whether the code is the event's ticker, and the row names no share that is known to be another. */
    private static boolean fitsTicker(Event event, String product, @Nullable Isin stated) {
        Isin share = event.share();
        return share != null
                && event.hasTicker(product)
                && (stated == null || stated.equals(share) || stated.isTicker() != share.isTicker());
    }

    private boolean isNamed(Event event, String product) {
        return !Collections.disjoint(share(event), partsByProduct.getOrDefault(product, Set.of()))
                || event.products().stream().anyMatch(code -> code.value().equals(product));
    }
}
