package dev.exdate.application.adjust;

import static java.util.stream.Collectors.joining;

import dev.exdate.application.statement.Placement;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Document;
import dev.exdate.domain.action.Dossier;
import dev.exdate.domain.action.EventMatch;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.terms.Terms;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One corporate action, with the documents that announce it. */
record Event(CorporateAction action, Dossier dossier) implements Placement {
    Announcement announcement() {
        return action.announcement();
    }

    @Override
    public Venue venue() {
        return announcement().venue();
    }

    @Override
    public @Nullable Isin share() {
        return announcement().isin();
    }

    @Override
    public Optional<NoticeProduct> inNotice(ProductCode product) {
        return announcement().product(product);
    }

    EventMatch.Case asCase() {
        return new EventMatch.Case(announcement(), dossier);
    }

    /** The same from any edition of its notice: {@code EURONEXT-CH0244767585-2016-05-12-SPECIAL_DIVIDEND}. */
    String id() {
        Announcement event = announcement();
        Terms terms = event.terms();
        return Stream.of(event.venue(), event.isin(), event.effectiveDate(), terms == null ? null : terms.type())
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(joining("-"));
    }

    /** The products that its notices or its published figures name. */
    Set<ProductCode> products() {
        Set<ProductCode> codes = new TreeSet<>(dossier.published().products());
        announcement().products().forEach(product -> codes.add(product.code()));
        codes.addAll(announcement().oClassCodes().values());
        return codes;
    }

    /** Whether the product's code is the share's ticker, at a venue that names products so. */
    boolean hasTicker(String product) {
        Isin share = share();
        if (share == null || !VenueUsage.has(venue(), VenueUsage.Habit.TICKERS)) {
            return false;
        }
        String ticker = bare(VenueUsage.ticker(venue(), product));
        // An event that has only an ISIN tells the ticker by the products that it names.
        return share.isTicker()
                ? bare(share.symbol()).equals(ticker)
                : announcement().products().stream()
                        .anyMatch(named -> bare(named.code().value()).equals(ticker));
    }

    // The root of BRK.B is BRKB.
    private static String bare(String ticker) {
        return ticker.replace(".", "").replace("/", "").replace("_", "");
    }

    /** The words by which a flag can name it, the most general first. */
    List<String> keys() {
        return Stream.of(
                        Stream.of(
                                announcement().isin(),
                                Optional.ofNullable(announcement().isin())
                                        .map(Isin::symbol)
                                        .orElse(null),
                                announcement().reference()),
                        products().stream(),
                        dossier.documents().stream().map(Document::fileName))
                .<Object>flatMap(words -> words)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .toList();
    }

    boolean answersTo(String key) {
        return keys().stream().anyMatch(key::equalsIgnoreCase);
    }

    /** The first key that no other of these events has. */
    String keyAmong(List<Event> events) {
        return keys().stream()
                .filter(key ->
                        events.stream().filter(event -> event.answersTo(key)).count() == 1)
                .findFirst()
                .orElse(id());
    }
}
