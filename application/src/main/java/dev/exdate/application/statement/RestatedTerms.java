package dev.exdate.application.statement;

import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.SeriesFinder;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.rulebook.Conventions;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a statement or its options say of a known series that the book has otherwise. A tick, decimals, standard size or flex
 * mark is taken if only statements have told of the series, since the book's value may be a default. Anything else is named
 * in a warning.
 */
final class RestatedTerms {
    private final GivenValues options = new GivenValues();
    private final boolean hasOptions;
    private final Moment close;
    private final Map<String, Set<ProductCode>> notTaken = new TreeMap<>();

    RestatedTerms(List<Given> given, LocalDate day) {
        given.forEach(options::add);
        this.hasOptions = !given.isEmpty();
        this.close = Moment.closeOf(day);
    }

    /** The series' listing from this statement on. */
    Listing listing(ReportedContract row, SeriesFinder.Found found) {
        noteSizeAndDeliverable(row, found);
        Listing known = found.contract().listing();
        boolean flex = Boolean.TRUE.equals(take(Fact.FLEX, known.flex(), row, found));
        ContractSize standardSize = Objects.requireNonNull(take(Fact.STANDARD_SIZE, known.standardSize(), row, found));
        Integer strikeDecimals = known.kind() == ContractKind.OPTION
                ? take(Fact.STRIKE_DECIMALS, known.strikeDecimals(), row, found)
                : known.strikeDecimals();
        Integer priceDecimals = known.kind().isOption()
                ? known.priceDecimals()
                : take(Fact.PRICE_DECIMALS, known.priceDecimals(), row, found);
        BigDecimal tick = (hasOptions || row.facts().get(Fact.TICK) != null)
                        && VenueUsage.has(known.venue(), Conventions.Trait.TICKS)
                ? take(Fact.TICK, known.tickSize(), row, found)
                : known.tickSize();
        return new Listing(
                known.venue(),
                known.kind(),
                flex,
                known.currency(),
                known.calendar(),
                standardSize,
                known.expiry(),
                known.putCall(),
                strikeDecimals,
                priceDecimals,
                tick);
    }

    Stream<String> warnings() {
        return notTaken.entrySet().stream()
                .map(
                        column -> "The " + column.getKey() + " given for " + Wording.some(column.getValue())
                                + " differs from the book's, and the book's value stays. To change it, import these contracts with the new value.");
    }

    private <T> @Nullable T take(Fact<T> fact, @Nullable T inBook, ReportedContract row, SeriesFinder.Found found) {
        if (!hasOptions && row.facts().get(fact) == null) {
            return inBook;
        }
        boolean replaceable = found.history().isOnlyReported();
        T stated = stated(fact, replaceable ? null : inBook, row, found.contract());
        if (stated == null || (inBook != null && fact.agrees(stated, inBook))) {
            return inBook;
        }
        if (!replaceable) {
            note(fact, row);
        }
        return replaceable ? stated : inBook;
    }

    // A size in the row itself is taken elsewhere. After a booking, the options may still name the old terms.
    private void noteSizeAndDeliverable(ReportedContract row, SeriesFinder.Found found) {
        Contract known = found.contract();
        if ((!hasOptions && row.facts().get(Fact.DELIVERABLE) == null)
                || !found.history().changes(close).isEmpty()) {
            return;
        }
        if (row.facts().get(Fact.SIZE) == null && !known.size().equals(stated(Fact.SIZE, known.size(), row, known))) {
            note(Fact.SIZE, row);
        }
        Basket stated = stated(Fact.DELIVERABLE, null, row, known);
        // One plain share may be named by its ticker here, and by its ISIN in the book.
        if (stated != null
                && !stated.components().isEmpty()
                && !stated.equals(Objects.requireNonNullElse(
                                known.basket(),
                                Basket.of(stated.components().get(0).isin()))
                        .perContract(known.size()))) {
            note(Fact.DELIVERABLE, row);
        }
    }

    /** Only an option that names the product counts against {@code inBook}. */
    private <T> @Nullable T stated(Fact<T> fact, @Nullable T inBook, ReportedContract row, Contract known) {
        T own = Optional.ofNullable(row.facts().get(fact)).orElse(inBook);
        return hasOptions ? options.value(fact, known.key(), own) : own;
    }

    private void note(Fact<?> fact, ReportedContract row) {
        notTaken.computeIfAbsent(fact.column().label(), column -> new TreeSet<>())
                .add(row.product());
    }
}
