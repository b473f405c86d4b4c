package dev.exdate.application.statement;

import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.ContractFact;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.FactStore;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.PositionRows;
import dev.exdate.domain.internal.book.SeriesFinder;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.book.SeriesIds;
import dev.exdate.domain.internal.planning.Wording;
import dev.exdate.domain.internal.statement.ContractFacts;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.Expiry;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.Lots;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.rulebook.Conventions;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a statement says of each of its series: its terms and its price. Series that the book lacks are made. */
final class StatementSeries {
    final Map<SeriesId, FactStore.Listed> listed = new TreeMap<>();

    final Defaults defaults = new Defaults();
    long newSeries;

    private final Map<Integer, SeriesId> byContract = new HashMap<>();
    private final Map<SeriesId, Optional<FactStore.Price>> prices = new TreeMap<>();
    private final Map<Integer, Set<ContractFact.Part>> unstated = new HashMap<>();
    private final Map<Integer, Lots> inShares = new HashMap<>();
    private final Set<ProductCode> unpriced = new TreeSet<>();

    private final RestatedTerms restated;

    StatementSeries(List<Given> given, LocalDate day) {
        this.restated = new RestatedTerms(given, day);
    }

    @Nullable
    SeriesId of(int contract) {
        return byContract.get(contract);
    }

    List<PositionRows.Row> inContracts(List<PositionRows.Row> rows) {
        return inShares.isEmpty()
                ? rows
                : rows.stream()
                        .map(row -> inShares.getOrDefault(row.name(), Lots.CONTRACTS)
                                .inContracts(row))
                        .toList();
    }

    List<String> warnings() {
        return Stream.concat(
                        restated.warnings(),
                        unpriced.isEmpty()
                                ? Stream.empty()
                                : Stream.of(
                                        "Some prices of " + Wording.some(unpriced)
                                                + " were not taken, because they differ between the rows of one series, or their currency or terms are not the book's. Import them as settlements."))
                .toList();
    }

    List<FactStore.Price> prices() {
        return prices.values().stream().flatMap(Optional::stream).toList();
    }

    void addKnown(ReportedContract contract, SeriesFinder.Found found) {
        Contract known = found.contract();
        ContractFacts facts = contract.facts();
        // An ISIN does not contradict a ticker, by which the share's actions may know it.
        Isin share = Optional.ofNullable(facts.get(Fact.UNDERLYING))
                .filter(isin -> isin.isTicker() || !known.underlying().isTicker())
                .orElse(known.underlying());
        ContractSize size = Optional.ofNullable(facts.get(Fact.SIZE))
                .filter(own -> !Lots.isNoSize(known.listing().venue(), own))
                .orElse(known.size());
        Listing listing = restated.listing(contract, found);
        Contract stated = new Contract(
                known.seriesId(),
                listing,
                contract.product(),
                share,
                contract.name().strike(),
                Objects.requireNonNullElse(facts.get(Fact.VERSION), known.version()),
                size,
                ContractStatus.ACTIVE,
                null,
                known.oClass());
        Currency currency = facts.get(Fact.CURRENCY);
        add(
                contract,
                found.history(),
                stated,
                !listing.equals(known.listing()),
                (currency == null || currency.equals(known.listing().currency()))
                        && Decimals.same(known.strike(), stated.strike()));
    }

    void addNew(
            List<ReportedContract> contracts,
            BookScope scope,
            List<Given> given,
            DatedBook book,
            LocalDate day,
            RowFaults faults) {
        GivenValues givenValues = new GivenValues();
        given.forEach(givenValues::add);
        Set<ProductCode> products = new HashSet<>();
        contracts.stream()
                .filter(contract -> products.add(contract.product()))
                .forEach(contract -> Optional.ofNullable(scope.place(contract).sibling())
                        .map(sibling -> Objects.requireNonNullElse(sibling.on(Moment.closeOf(day)), sibling.first()))
                        .ifPresent(sibling -> givenValues.add(like(contract.product(), sibling))));
        products.forEach(product -> scope.finder.of(product).stream()
                .map(history -> history.on(Moment.closeOf(day)))
                .filter(series -> series != null && series.product().equals(product) && series.livesOn(day))
                .flatMap(StatementSeries::sharedTerms)
                .distinct()
                .forEach(givenValues::add));
        List<HeldSeries> made = new ReportedBook(scope::place, givenValues, defaults).series(contracts);
        Set<SeriesId> taken = new HashSet<>(book.known(
                made.stream().map(series -> series.contract().seriesId()).toList()));
        for (HeldSeries series : made) {
            series.lacking().stream()
                    .filter(fact -> !fact.equals(Fact.PRICE))
                    .forEach(fact -> faults.add(new Fault(
                            "REQUIRED",
                            fact.column().label(),
                            series.spellings().get(0).line(),
                            null,
                            series.name()
                                    + " is new to the book, and the statement does not give this value. Add the column, give it with "
                                    + StatementWords.flagOf(fact)
                                    + ", or import the contract first.")));
            SeriesId fromTerms = series.contract().seriesId();
            SeriesId id = SeriesIds.unused(
                    fromTerms,
                    other -> taken.contains(other)
                            || (!other.equals(fromTerms)
                                    && !book.known(List.of(other)).isEmpty()));
            taken.add(id);
            newSeries++;
            series.spellings()
                    .forEach(spelling -> add(
                            spelling,
                            new SeriesHistory(id, List.of()),
                            ContractFact.withId(series.contract(), id),
                            false,
                            true));
        }
    }

    private void add(
            ReportedContract contract, SeriesHistory history, Contract stated, boolean newListing, boolean priceFits) {
        SeriesId id = history.id();
        byContract.put(contract.index(), id);
        Lots lots = Lots.of(contract, stated);
        if (!lots.equals(Lots.CONTRACTS)) {
            inShares.put(contract.index(), lots);
        }
        listed.putIfAbsent(
                id,
                new FactStore.Listed(
                        history, new ContractFact(stated, unstated(contract.facts(), newListing), contract.line())));
        BigDecimal price = contract.facts().get(Fact.PRICE);
        // Files write 0 for a price that they lack, and no share's future is worth nothing.
        if (price == null || (price.signum() == 0 && stated.listing().kind() == ContractKind.FUTURE)) {
            return;
        }
        Optional<FactStore.Price> own =
                Optional.of(new FactStore.Price(id, price, contract.line())).filter(any -> priceFits);
        if (prices.merge(
                        id,
                        own,
                        (first, next) -> first.filter(
                                one -> next.isPresent() && one.price().compareTo(price) == 0))
                .isEmpty()) {
            unpriced.add(contract.product());
        }
    }

    private Set<ContractFact.Part> unstated(ContractFacts facts, boolean newListing) {
        boolean version = facts.get(Fact.VERSION) == null;
        boolean size = facts.get(Fact.SIZE) == null;
        boolean share = facts.get(Fact.UNDERLYING) == null;
        return unstated.computeIfAbsent(
                (version ? 1 : 0) + (size ? 2 : 0) + (share ? 4 : 0) + (newListing ? 8 : 0),
                kind -> Stream.of(ContractFact.Part.values())
                        .filter(part -> switch (part) {
                            case VERSION -> version;
                            case SIZE -> size;
                            case SHARE -> share;
                            case LISTING -> !newListing;
                            case KIND -> newListing;
                            case STATUS -> true;
                        })
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** A root has one size and deliverable, and a venue that counts shares one size for each expiry. */
    private static Stream<Given> sharedTerms(Contract series) {
        Listing listing = series.listing();
        ContractFacts size = ContractFacts.NONE.with(Fact.SIZE, series.size());
        if (VenueUsage.isAdjustedRoot(listing.venue(), series.product())) {
            return Stream.of(new Given(
                    new ContractName(series.product(), null, null, null),
                    size.with(Fact.DELIVERABLE, series.deliverable().perContract(series.size())),
                    "the book",
                    false));
        }
        return VenueUsage.has(listing.venue(), Conventions.Trait.COUNTS_SHARES)
                ? Stream.of(new Given(
                        new ContractName(series.product(), Expiry.of(listing.expiry()), null, null),
                        size,
                        "the book",
                        false))
                : Stream.empty();
    }

    /** What the series of one product have in common. */
    private static Given like(ProductCode product, Contract sibling) {
        Listing listing = sibling.listing();
        return new Given(
                new ContractName(product, null, null, null),
                ContractFacts.NONE
                        .with(Fact.UNDERLYING, sibling.underlying())
                        .with(Fact.CURRENCY, listing.currency())
                        .with(Fact.STANDARD_SIZE, listing.standardSize())
                        .with(Fact.FLEX, listing.flex())
                        .with(Fact.PRICE_DECIMALS, listing.priceDecimals())
                        .with(Fact.STRIKE_DECIMALS, listing.strikeDecimals())
                        .with(Fact.KIND, listing.kind() == ContractKind.DIVIDEND_FUTURE ? listing.kind() : null),
                "the book's " + sibling.seriesId(),
                false);
    }
}
