package dev.exdate.application.statement;

import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.SeriesFinder;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.StatementScope;
import dev.exdate.domain.internal.statement.VenueNames;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.NoticeProduct;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes every row of a statement that is on a supported venue, and whose share is known from the row, the book or a notice. */
final class BookScope implements StatementScope {
    final Set<String> withoutShare = new TreeSet<>();
    final Set<String> withoutVenue = new TreeSet<>();
    final Set<Assumed> assumptions = new LinkedHashSet<>();
    final SeriesFinder finder;
    /** The venues whose rows were left out for want of a sign that the firm wants them, each with the file's word for it. */
    final Map<Venue, String> unopened = new TreeMap<>();

    private final Set<Venue> opened = new HashSet<>();

    private final Map<String, Optional<Venue>> venues;
    private final Map<String, List<Announcement>> notices = new HashMap<>();
    private final Map<String, Boolean> inBook = new HashMap<>();
    private final Map<Word, Optional<Place>> places = new HashMap<>();
    private final LocalDate around;

    private record Word(String venue, String product, boolean hasShare) {}

    /** A product's venue, with one of its series in the book and the notice that names it, where there are any. */
    record Place(
            Venue venue,
            @Nullable SeriesHistory sibling,
            @Nullable Announcement notice) implements Placement {
        @Override
        public @Nullable Isin share() {
            return notice == null ? null : notice.isin();
        }

        @Override
        public Optional<NoticeProduct> inNotice(ProductCode product) {
            return notice == null ? Optional.empty() : notice.product(product);
        }
    }

    BookScope(DatedBook book, List<CorporateAction> actions, Map<String, Optional<Venue>> venues, LocalDate around) {
        this.finder = new SeriesFinder(product -> book.everNamed(List.of(product.value())));
        this.venues = venues;
        this.around = around;
        venues.values().forEach(venue -> venue.ifPresent(opened::add));
        actions.forEach(action -> opened.add(action.announcement().venue()));
        actions.stream()
                .map(CorporateAction::announcement)
                .forEach(told -> told.products()
                        .forEach(product -> notices.computeIfAbsent(
                                        product.code().value(), code -> new ArrayList<>())
                                .add(told)));
    }

    @Override
    public boolean names(String word) {
        Boolean known = inBook.get(word);
        if (known == null) {
            known = notices.containsKey(word)
                    || (word.length() < "CH0244767585".length()
                            && word.matches("[A-Z0-9][A-Z0-9._&-]*")
                            && !finder.of(new ProductCode(word)).isEmpty());
            if (word.indexOf(' ') < 0) {
                inBook.put(word, known);
            }
        }
        return known;
    }

    @Override
    public boolean looksForAll() {
        return true;
    }

    @Override
    public boolean takes(String venue, String product, @Nullable Isin share) {
        return place(venue, product, share != null).isPresent();
    }

    @Override
    public Optional<Venue> venueOf(String venue, String product, @Nullable Isin share) {
        return place(venue, product, share != null).map(Place::venue);
    }

    @Override
    public boolean leavesOut(String venue) {
        return VenueNames.isOther(venue)
                || (!venues.containsKey(venue.toUpperCase(Locale.ROOT))
                        && VenueNames.of(venue).filter(this::isUnopened).isPresent());
    }

    /**
     * Takes the rest of a venue too, if the book knows some of its rows or the file has nothing else. Returns whether the file
     * must be read again for that.
     */
    boolean widen(boolean allowEmpty) {
        Set<Venue> taken = places.values().stream()
                .flatMap(Optional::stream)
                .map(Place::venue)
                .collect(Collectors.toSet());
        List<Venue> more = unopened.keySet().stream()
                .filter(venue -> taken.contains(venue) || (taken.isEmpty() && !allowEmpty))
                .toList();
        more.forEach(unopened::remove);
        if (!opened.addAll(more)) {
            return false;
        }
        places.clear();
        return true;
    }

    // A ticker makes any row of such a venue look complete, though the firm may keep that book elsewhere.
    private boolean isUnopened(Venue venue) {
        return VenueUsage.has(venue, VenueUsage.Habit.TICKERS) && !opened.contains(venue);
    }

    @Override
    public LocalDate around() {
        return around;
    }

    Place place(ReportedContract contract) {
        return place(
                        contract.venue(),
                        contract.product().value(),
                        !contract.shares().isEmpty())
                .orElseThrow();
    }

    private Optional<Place> place(String venue, String product, boolean hasShare) {
        return places.computeIfAbsent(new Word(venue, product, hasShare), this::find);
    }

    private Optional<Place> find(Word word) {
        String upper = word.venue().toUpperCase(Locale.ROOT);
        Optional<Venue> stated = venues.getOrDefault(upper, VenueNames.of(word.venue()));
        if (stated.isEmpty() && (venues.containsKey(upper) || VenueNames.isOther(word.venue()))) {
            return Optional.empty();
        }
        List<SeriesHistory> siblings = word.product().matches("[A-Z0-9][A-Z0-9._&-]{0,15}")
                ? finder.of(new ProductCode(word.product()))
                : List.of();
        List<Announcement> naming = notices.getOrDefault(word.product(), List.of());
        List<Venue> possible = stated.map(List::of)
                .orElseGet(() -> Stream.concat(
                                siblings.stream().map(BookScope::listedOn),
                                naming.stream().map(Announcement::venue))
                        .distinct()
                        .toList());
        if (possible.size() != 1) {
            withoutVenue.add(word.product());
            return Optional.empty();
        }
        Venue venue = possible.get(0);
        Place place = new Place(
                venue,
                siblings.stream()
                        .filter(history -> listedOn(history) == venue && history.first() != null)
                        .findFirst()
                        .orElse(null),
                naming.stream()
                        .filter(told -> told.venue() == venue)
                        .findFirst()
                        .orElse(null));
        if (place.sibling() == null && isUnopened(venue)) {
            unopened.putIfAbsent(venue, word.venue());
            return Optional.empty();
        }
        if (!word.hasShare()
                && place.sibling() == null
                && place.share() == null
                && !VenueUsage.has(venue, VenueUsage.Habit.TICKERS)) {
            withoutShare.add(word.product());
            return Optional.empty();
        }
        if (stated.isEmpty()) {
            assumptions.add(new Assumed(
                    "Rows whose venue is missing or not known are taken to be on the venue where the book or a notice has their product.",
                    "a venue column, or --venue"));
        }
        return Optional.of(place);
    }

    private static Venue listedOn(SeriesHistory history) {
        return history.records().get(0).contract().listing().venue();
    }
}
