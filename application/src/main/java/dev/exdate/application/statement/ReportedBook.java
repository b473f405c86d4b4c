package dev.exdate.application.statement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.Expiry;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.number.Rounding;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes series of a statement's contracts, with flags, second files, the notice and defaults for what it lacks. */
public final class ReportedBook {
    private static final BigDecimal LEPO_STRIKE = new BigDecimal("0.01");
    private static final ContractSize STAND_IN_SIZE = ContractSize.parse("100");
    private static final int STRIKE_DECIMALS = 2;
    private static final int PRICE_DECIMALS = 4;
    private static final Map<String, String> HOME_MARKETS = Map.of(
            "CH", "XSWX", "DE", "XETR", "IT", "XMIL", "AT", "XWBO", "GB", "XLON", "JE", "XLON", "GG", "XLON", "NO",
            "XOSL", "IE", "XDUB");

    private final Function<ReportedContract, Placing> placing;
    private final Supplements supplements;
    private final Defaults defaults;
    private final RowFaults faults = new RowFaults();

    private record Named(Placing place, SeriesKey key, List<ReportedContract> spellings) {}

    public ReportedBook(Function<ReportedContract, Placing> placing, Supplements supplements, Defaults defaults) {
        this.placing = placing;
        this.supplements = supplements;
        this.defaults = defaults;
    }

    public List<HeldSeries> series(Collection<ReportedContract> contracts) {
        Map<SeriesId, Named> byKey = new LinkedHashMap<>();
        for (ReportedContract contract : contracts) {
            ContractName name = contract.name();
            Placing place = placing.apply(contract);
            Expiry expiry = requireNonNull(name.expiry());
            if (expiry.day() == null) {
                defaults.note(
                        contract.product(),
                        "The expiry of %s is a month, and is taken as its third Friday.",
                        "a date in the expiry column");
            }
            SeriesKey key = new SeriesKey(
                    place.venue(),
                    contract.product(),
                    expiry.on(place.venue()),
                    name.putCall(),
                    name.strike(),
                    contract.facts().get(Fact.VERSION));
            byKey.computeIfAbsent(key.asId(), id -> new Named(place, key, new ArrayList<>()))
                    .spellings()
                    .add(contract);
        }
        List<HeldSeries> series = new ArrayList<>();
        for (Named named : byKey.values()) {
            try {
                series.addAll(bySize(named));
            } catch (Refusal refusal) {
                faults.add(
                        refusal.faults().get(0).onLine(named.spellings().get(0).line()));
            }
        }
        List<Fault> found = faults.list();
        if (!found.isEmpty()) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "The statement was not taken: " + found.get(0).describe(),
                    found);
        }
        return series;
    }

    // A file without versions tells an adjusted series from a standard one only by its size.
    private List<HeldSeries> bySize(Named named) {
        Map<ContractSize, List<ReportedContract>> sizes = new LinkedHashMap<>();
        named.spellings()
                .forEach(contract -> Optional.ofNullable(contract.facts().get(Fact.SIZE))
                        .ifPresent(size -> sizes.computeIfAbsent(size, same -> new ArrayList<>())
                                .add(contract)));
        if (sizes.size() < 2) {
            return List.of(series(named, named.key().asId()));
        }
        if (named.spellings().stream().anyMatch(contract -> contract.facts().get(Fact.SIZE) == null)) {
            throw Refusal.field(
                    "contract_size",
                    "REQUIRED",
                    "Rows give this contract the sizes " + Defaults.some(sizes.keySet())
                            + ", and one gives none. Fill it in.");
        }
        defaults.note(
                named.key().product(),
                "Rows of %s that differ only in their size are taken as different series.",
                "the same size on each row");
        return sizes.entrySet().stream()
                .map(size -> series(
                        new Named(named.place(), named.key(), size.getValue()),
                        new SeriesId(named.key().asId() + "-S"
                                + size.getKey().shares().stripTrailingZeros().toPlainString())))
                .toList();
    }

    private HeldSeries series(Named named, SeriesId id) {
        SeriesKey key = named.key();
        ContractKind kind = kind(named);
        ContractSize size = value(named, Fact.SIZE);
        Currency currency = value(named, Fact.CURRENCY);
        BigDecimal stated = value(named, Fact.PRICE);
        // Files write 0 for a price that they lack, and no share's future is worth nothing.
        BigDecimal price = stated != null && stated.signum() == 0 && kind == ContractKind.FUTURE
                ? supplements.value(Fact.PRICE, key, null)
                : stated;
        Set<Fact<?>> lacking = new LinkedHashSet<>();
        if (size == null) {
            lacking.add(Fact.SIZE);
        }
        if (currency == null) {
            lacking.add(Fact.CURRENCY);
        }
        if (price == null && !kind.isOption()) {
            lacking.add(Fact.PRICE);
        }
        Isin share = requireNonNullElse(
                value(named, Fact.UNDERLYING), requireNonNullElse(named.place().share(), HeldSeries.NO_SHARE));
        Integer version = value(named, Fact.VERSION);
        if (version == null && kind.isOption() && key.venue() == Venue.EUREX) {
            defaults.note(key.product(), "The options %s are taken as version 0.", "a version column");
        }
        Contract contract = new Contract(
                id,
                listing(
                        named,
                        kind,
                        requireNonNullElse(size, STAND_IN_SIZE),
                        requireNonNullElse(currency, Currency.EUR),
                        share),
                key.product(),
                share,
                key.strike(),
                requireNonNullElse(version, 0),
                requireNonNullElse(size, STAND_IN_SIZE),
                ContractStatus.ACTIVE,
                null,
                false);
        return new HeldSeries(contract, price, lacking, named.spellings());
    }

    private Listing listing(Named named, ContractKind kind, ContractSize size, Currency currency, Isin share) {
        SeriesKey key = named.key();
        ProductCode product = key.product();
        Boolean flex = Optional.ofNullable(value(named, Fact.FLEX))
                .or(() -> inNotice(named).map(NoticeProduct::flex))
                .orElse(null);
        ContractSize standard = value(named, Fact.STANDARD_SIZE);
        // Only Euronext's O-classes depend on these two.
        if (key.venue() == Venue.EURONEXT && flex == null) {
            defaults.note(product, "%s: not taken as flex contracts.", "a flex column");
        }
        if (key.venue() == Venue.EURONEXT && standard == null) {
            defaults.note(
                    product,
                    "The standard size of %s is taken to be the size in the statement.",
                    "a standard_size column, or --standard-size PRODUCT=100");
        }
        Integer strikeDecimals = null;
        BigDecimal strike = key.strike();
        if (strike != null && kind == ContractKind.OPTION) {
            int usual = Math.min(
                    Rounding.MOST_DECIMALS,
                    Math.max(
                            currency.equals(Currency.GBX) ? 0 : STRIKE_DECIMALS,
                            strike.stripTrailingZeros().scale()));
            strikeDecimals = defaults.or(
                    value(named, Fact.STRIKE_DECIMALS),
                    usual,
                    product,
                    "New strikes of %s have " + usual + " decimals.",
                    "a strike_decimals column, or --strike-decimals PRODUCT=N");
        }
        Integer priceDecimals = kind.isOption()
                ? value(named, Fact.PRICE_DECIMALS)
                : defaults.or(
                        value(named, Fact.PRICE_DECIMALS),
                        PRICE_DECIMALS,
                        product,
                        "New prices of %s have " + PRICE_DECIMALS + " decimals.",
                        "a price_decimals column, or --price-decimals PRODUCT=N");
        Mic home = new Mic(HOME_MARKETS.getOrDefault(
                share.value().substring(0, 2), key.venue().calendar().value()));
        return new Listing(
                key.venue(),
                kind,
                Boolean.TRUE.equals(flex),
                currency,
                home,
                requireNonNullElse(standard, size),
                key.expiry(),
                key.putCall(),
                strikeDecimals,
                priceDecimals);
    }

    private ContractKind kind(Named named) {
        SeriesKey key = named.key();
        ContractKind stated = value(named, Fact.KIND);
        ContractKind told = inNotice(named).map(NoticeProduct::kind).orElse(null);
        BigDecimal strike = key.strike();
        if (told != null && told.isOption() != (strike != null)) {
            throw Refusal.invalid(
                    "INCONSISTENT",
                    null,
                    "The notice lists " + key.product()
                            + (told.isOption()
                                    ? " as an option, but this row has no strike. Fill it in, or name the columns with --columns \"HEADING=put_call,HEADING=strike\"."
                                    : " as a future, but this row has a strike. Correct the row, or give the option's own code with --product NAME=CODE."));
        }
        if (strike == null) {
            return stated == ContractKind.DIVIDEND_FUTURE || told == ContractKind.DIVIDEND_FUTURE
                    ? ContractKind.DIVIDEND_FUTURE
                    : ContractKind.FUTURE;
        }
        if (stated == ContractKind.LEPO || told == ContractKind.LEPO) {
            return ContractKind.LEPO;
        }
        if (key.venue() == Venue.EUREX && key.putCall() == PutCall.CALL && strike.compareTo(LEPO_STRIKE) <= 0) {
            defaults.note(
                    key.product(),
                    "A call of %s with a strike of 0.01 or less is taken as a low exercise price option (LEPO).",
                    "nothing: Eurex lists no other option there");
            return ContractKind.LEPO;
        }
        return ContractKind.OPTION;
    }

    private static Optional<NoticeProduct> inNotice(Named named) {
        return named.place().inNotice(named.key().product());
    }

    private <T> @Nullable T value(Named named, Fact<T> fact) {
        List<ReportedContract> saying = named.spellings().stream()
                .filter(contract -> contract.facts().get(fact) != null)
                .toList();
        T own = saying.isEmpty() ? null : saying.get(0).facts().get(fact);
        T value = supplements.value(fact, named.key(), own);
        for (ReportedContract other : saying) {
            T theirs = requireNonNull(other.facts().get(fact));
            if (own != null && !fact.agrees(own, theirs) && !supplements.overrides(fact, named.key())) {
                throw Refusal.field(
                        fact.column().label(),
                        "INCONSISTENT",
                        "This contract has " + own + " on line " + saying.get(0).line() + " and " + theirs + " on line "
                                + other.line() + ". Correct one"
                                + (fact.equals(Fact.PRICE)
                                        ? ". If these are trade prices, give the settlement price with --price or --contracts."
                                        : "."));
            }
        }
        return value;
    }
}
