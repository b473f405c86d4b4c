package dev.exdate.application.statement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.Lots;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.number.Rounding;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Conventions;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One series of a statement, put together from its rows, flags and second files, the notice and defaults. */
final class ReportedSeries {
    private static final BigDecimal LEPO_STRIKE = new BigDecimal("0.01");
    private static final ContractSize STAND_IN_SIZE = ContractSize.parse("100");
    private static final int STRIKE_DECIMALS = 2;
    private static final int PRICE_DECIMALS = 4;
    private static final Map<String, String> HOME_MARKETS = Map.of(
            "CH", "XSWX", "DE", "XETR", "IT", "XMIL", "AT", "XWBO", "GB", "XLON", "JE", "XLON", "GG", "XLON", "NO",
            "XOSL", "IE", "XDUB");

    private final Placement place;
    private final SeriesKey key;
    private final List<ReportedContract> spellings;
    private final GivenValues givenValues;
    private final Defaults defaults;
    private final VenueUsage usage;

    ReportedSeries(
            Placement place,
            SeriesKey key,
            List<ReportedContract> spellings,
            GivenValues givenValues,
            Defaults defaults) {
        this.place = place;
        this.key = key;
        this.spellings = spellings;
        this.givenValues = givenValues;
        this.defaults = defaults;
        this.usage = VenueUsage.of(key.venue());
    }

    HeldSeries named(SeriesId id) {
        ContractKind kind = kind();
        boolean adjusted = VenueUsage.isAdjustedRoot(key.venue(), key.product());
        ContractSize size = orUsual(
                size(),
                kind.isOption() && !adjusted ? usage.optionSize() : null,
                "The contract size of %s is taken as ",
                "a contract_size column, or --size");
        Currency currency = orUsual(
                value(Fact.CURRENCY),
                usage.currency(),
                "The currency of %s is taken as ",
                "a currency column, or --currency");
        BigDecimal stated = value(Fact.PRICE);
        // Files write 0 for a price that they lack, and no share's future is worth nothing.
        BigDecimal price = stated != null && stated.signum() == 0 && kind == ContractKind.FUTURE
                ? givenValues.value(Fact.PRICE, key, null)
                : stated;
        // Elsewhere an amount under that heading is no deliverable, since no contract there delivers cash alone.
        Basket deliverable = Optional.ofNullable(value(Fact.DELIVERABLE))
                .filter(basket -> !basket.components().isEmpty()
                        || VenueUsage.has(key.venue(), Conventions.Trait.STATED_CONTRACTS))
                .orElse(null);
        Set<Fact<?>> lacking = new LinkedHashSet<>();
        if (spellings.stream()
                .anyMatch(row ->
                        requireNonNull(row.name().expiry()).on(key.venue()).isEmpty())) {
            lacking.add(Fact.EXPIRY_DAY);
        }
        if (size == null) {
            lacking.add(Fact.SIZE);
        }
        if (currency == null) {
            lacking.add(Fact.CURRENCY);
        }
        if (price == null && !kind.isOption()) {
            lacking.add(Fact.PRICE);
        }
        if (deliverable == null && adjusted) {
            lacking.add(Fact.DELIVERABLE);
        }
        Isin share = share(deliverable);
        Integer version = value(Fact.VERSION);
        if (version == null && kind.isOption() && key.venue() == Venue.EUREX) {
            defaults.note(key.product(), "The options %s are taken as version 0.", "a version column");
        }
        ContractSize sized = requireNonNullElse(size, STAND_IN_SIZE);
        Basket basket = deliverable == null ? null : deliverable.perUnit(sized);
        Contract contract = new Contract(
                id,
                listing(kind, sized, requireNonNullElse(currency, Currency.EUR), share),
                key.product(),
                share,
                key.strike(),
                requireNonNullElse(version, 0),
                sized,
                ContractStatus.ACTIVE,
                null,
                false,
                Basket.of(share).equals(basket) ? null : basket);
        return new HeldSeries(contract, price, lacking, spellings);
    }

    private @Nullable ContractSize size() {
        ContractSize size = value(Fact.SIZE);
        return size != null && Lots.isNoSize(key.venue(), size) ? givenValues.value(Fact.SIZE, key, null) : size;
    }

    private Isin share(@Nullable Basket deliverable) {
        Isin stated = value(Fact.UNDERLYING);
        Isin told = place.share();
        // No table ties an ISIN to a ticker, so the share goes by the name that its event has for it.
        if (stated != null && (told == null || stated.isTicker() == told.isTicker())) {
            return stated;
        }
        if (deliverable != null && !deliverable.components().isEmpty()) {
            return deliverable.components().get(0).isin();
        }
        if (!has(VenueUsage.Habit.TICKERS)) {
            return requireNonNullElse(told, HeldSeries.NO_SHARE);
        }
        if (told != null && stated != null) {
            defaults.note(
                    key.product(), stated + ", the share of %s, is taken to be " + told + ".", "the event's isin");
        } else if (inNotice().isEmpty()) {
            defaults.note(
                    key.product(),
                    "The share of %s is taken from the product code, as a ticker.",
                    "an underlying_isin column, with an ISIN or a ticker such as " + Isin.ofTicker(key.venue(), "XYZ"));
        }
        return told != null
                ? told
                : Isin.ofTicker(
                        key.venue(),
                        VenueUsage.ticker(key.venue(), key.product().value()).replace('_', '.'));
    }

    private Listing listing(ContractKind kind, ContractSize size, Currency currency, Isin share) {
        ProductCode product = key.product();
        Boolean flex = Optional.ofNullable(value(Fact.FLEX))
                .or(() -> inNotice().map(NoticeProduct::flex))
                .orElse(null);
        ContractSize standard = value(Fact.STANDARD_SIZE);
        // Only Euronext's O-classes depend on these two.
        if (key.venue() == Venue.EURONEXT && flex == null) {
            defaults.note(product, "The contracts of %s are taken as standard contracts, not flex.", "a flex column");
        }
        if (key.venue() == Venue.EURONEXT && standard == null) {
            defaults.note(
                    product,
                    "The standard size of %s is taken to be the size in the statement.",
                    "a standard_size column, or --standard-size PRODUCT=100");
        }
        boolean ticks = VenueUsage.has(key.venue(), Conventions.Trait.TICKS);
        BigDecimal tick = ticks
                ? orUsual(
                        value(Fact.TICK),
                        kind.isOption() ? usage.optionTick() : null,
                        "The tick of the options %s is taken as ",
                        "a tick_size column, or --tick-size")
                : null;
        Integer priceDecimals = value(Fact.PRICE_DECIMALS);
        if (priceDecimals == null && !kind.isOption()) {
            priceDecimals = ticks
                    ? STRIKE_DECIMALS
                    : defaults.or(
                            null,
                            PRICE_DECIMALS,
                            product,
                            "New prices of %s have " + PRICE_DECIMALS + " decimals.",
                            "a price_decimals column, or --price-decimals PRODUCT=N");
        }
        Mic own = key.venue().calendar();
        Mic home = has(VenueUsage.Habit.TICKERS)
                ? own
                : new Mic(HOME_MARKETS.getOrDefault(share.value().substring(0, 2), own.value()));
        return new Listing(
                key.venue(),
                kind,
                Boolean.TRUE.equals(flex),
                currency,
                home,
                requireNonNullElse(standard, size),
                key.expiry(),
                key.putCall(),
                kind == ContractKind.OPTION ? strikeDecimals(currency) : null,
                priceDecimals,
                tick);
    }

    private Integer strikeDecimals(Currency currency) {
        Integer stated = value(Fact.STRIKE_DECIMALS);
        if (has(VenueUsage.Habit.CENTS)) {
            return requireNonNullElse(stated, STRIKE_DECIMALS);
        }
        int usual = Math.min(
                Rounding.MOST_DECIMALS,
                Math.max(
                        currency.equals(Currency.GBX) ? 0 : STRIKE_DECIMALS,
                        requireNonNull(key.strike()).stripTrailingZeros().scale()));
        return defaults.or(
                stated,
                usual,
                key.product(),
                "New strikes of %s have " + usual + " decimals.",
                "a strike_decimals column, or --strike-decimals PRODUCT=N");
    }

    private ContractKind kind() {

        ContractKind stated = value(Fact.KIND);
        ContractKind told = inNotice().map(NoticeProduct::kind).orElse(null);
        BigDecimal strike = key.strike();
        if (told != null && !has(VenueUsage.Habit.TICKERS) && told.isOption() != (strike != null)) {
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
        if (has(VenueUsage.Habit.LEPOS) && key.putCall() == PutCall.CALL && strike.compareTo(LEPO_STRIKE) <= 0) {
            defaults.note(
                    key.product(),
                    "A call of %s with a strike of 0.01 or less is taken as a low exercise price option (LEPO).",
                    "nothing: the exchange lists no other option there");
            return ContractKind.LEPO;
        }
        return ContractKind.OPTION;
    }

    private <T> @Nullable T orUsual(@Nullable T value, @Nullable T usual, String text, String override) {
        return usual == null ? value : defaults.or(value, usual, key.product(), text + usual + ".", override);
    }

    private boolean has(VenueUsage.Habit habit) {
        return usage.habits().contains(habit);
    }

    private Optional<NoticeProduct> inNotice() {
        return place.inNotice(key.product());
    }

    private <T> @Nullable T value(Fact<T> fact) {
        List<ReportedContract> saying = spellings.stream()
                .filter(contract -> contract.facts().get(fact) != null)
                .toList();
        T own = saying.isEmpty() ? null : saying.get(0).facts().get(fact);
        T value = givenValues.value(fact, key, own);
        for (ReportedContract other : saying) {
            T theirs = requireNonNull(other.facts().get(fact));
            if (own != null && !fact.agrees(own, theirs) && !givenValues.overrides(fact, key)) {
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
