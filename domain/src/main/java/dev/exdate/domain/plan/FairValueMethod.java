package dev.exdate.domain.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.fairvalue.FairValueInputs;
import dev.exdate.domain.fairvalue.OptionPricer;
import dev.exdate.domain.internal.check.Gap;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.domain.rulebook.RuleStatus;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Closes every series on a share that is taken over for cash, and pays its positions out. */
final class FairValueMethod {
    private static final int USUAL_DECIMALS = 4;
    private static final BigDecimal WIDEST_GAP = BigDecimal.valueOf(2);

    private final Worksheet sheet;
    private final Terms.CashOffer offer;
    private final FairValueInputs inputs;

    FairValueMethod(Worksheet sheet, Terms.CashOffer offer) {
        this.sheet = sheet;
        this.offer = offer;
        this.inputs = sheet.event.fairValue();
    }

    void close() {
        if (!inputs.unconditional()) {
            sheet.hold(
                    "OFFER_NOT_UNCONDITIONAL",
                    "fairValue.unconditional",
                    "Contracts are closed only once the offer is unconditional. When it is, amend with \"fairValue\": {\"unconditional\": true}.");
        }
        sheet.rules.add(
                new RuleNote("fairValue", RuleStatus.STATED, "Series are closed and paid out at their fair value"));
        sheet.adjusts = true;
        checkOffer();
        checkNames();
        for (Contract contract : sheet.live) {
            try {
                sheet.changes.add(closed(contract));
            } catch (Refusal refusal) {
                sheet.hold(refusal);
            }
        }
        if (sheet.changes.stream()
                .anyMatch(change -> change.cash() != null && change.cash().kind() == CashKind.FAIR_VALUE_ESTIMATE)) {
            sheet.note(
                    "FAIR_VALUE_ESTIMATED",
                    "Our fair values are estimates. To replace them with the exchange's, amend fairValue.publishedPrices; once booked, reverse the action first.");
        }
    }

    // An unconditional offer's share trades close to it, so a gap of this size is a slip: pence as pounds, most often.
    private void checkOffer() {
        Stream<Money> futures = sheet.live.stream()
                .filter(contract -> contract.listing().kind() == ContractKind.FUTURE)
                .flatMap(contract -> Optional.ofNullable(
                        sheet.market.quote(contract.seriesId()).price())
                        .map(price -> new Money(price, contract.listing().currency()))
                        .stream());
        Stream.concat(Stream.ofNullable(sheet.market.close()), futures)
                .filter(market -> market.amount().signum() > 0
                        && offer.offerPrice()
                                .in(market.currency())
                                .filter(offered -> Gap.between(offered, market.amount())
                                                .times()
                                                .compareTo(WIDEST_GAP)
                                        > 0)
                                .isPresent())
                .findFirst()
                .ifPresent(market -> sheet.findings.add(sheet.event
                        .decisions()
                        .weigh(Finding.blocking(
                                "IMPLAUSIBLE_OFFER",
                                "terms.offerPrice",
                                "The offer of " + offer.offerPrice() + " is far from the market's " + market
                                        + ". Check it, pence against pounds. If it is right, "
                                        + Decisions.toAccept("IMPLAUSIBLE_OFFER") + "."))));
    }

    private void checkNames() {
        Set<Object> known = sheet.live.stream()
                .flatMap(contract -> Stream.<Object>of(contract.seriesId(), contract.product()))
                .collect(toSet());
        List<Object> unknown = Stream.of(
                        inputs.publishedPrices().keySet(), inputs.volatilities().keySet(), inputs.europeanProducts())
                .<Object>flatMap(Collection::stream)
                .filter(name -> !known.contains(name))
                .toList();
        if (!unknown.isEmpty()) {
            sheet.hold(
                    "FAIR_VALUE_NAME_UNKNOWN",
                    "fairValue",
                    "fairValue names " + Worksheet.some(unknown)
                            + ", which the book does not have on this share. Correct the name, or remove it.");
        }
    }

    private SeriesChange closed(Contract contract) {
        SeriesId id = contract.seriesId();
        if (contract.basket() != null) {
            throw Refusal.invalid(
                    "BASKET_COMPONENT_TAKEN_OVER",
                    null,
                    id
                            + " delivers a basket, and no rule says what a cash offer for one part does to it. Import the contract as the exchange redefines it.");
        }
        Contract after = contract.withStatus(ContractStatus.DELISTED);
        if (!sheet.hasPositions(contract)) {
            return new SeriesChange(contract, after, null, 0, true, SeriesChange.Figures.NONE, null);
        }
        boolean option = contract.listing().kind().isOption();
        BigDecimal published = inputs.publishedPrices().get(id);
        BigDecimal volatility = (published == null && option) ? volatility(contract) : null;
        BigDecimal value = published != null ? published : estimate(contract, volatility);
        BigDecimal settlement = sheet.market.quote(id).price();
        if (!option && settlement == null) {
            throw Refusal.invalid(
                    "SETTLEMENT_PRICE_MISSING",
                    null,
                    "There is no settlement price of " + sheet.businessDate + " for " + id
                            + ". Import it with the settlements.");
        }
        // An option's holder has paid its premium; a future has been margined up to its last settlement.
        BigDecimal perShare = (option || settlement == null) ? value : value.subtract(settlement);
        CashDue cash = CashDue.of(
                contract,
                published != null ? CashKind.FAIR_VALUE : CashKind.FAIR_VALUE_ESTIMATE,
                perShare.multiply(contract.size().shares()),
                null,
                sheet.rulebook.assumptions());
        return new SeriesChange(
                contract,
                after,
                null,
                0,
                true,
                new SeriesChange.Figures(settlement, null, null, null, value, volatility),
                cash);
    }

    private BigDecimal estimate(Contract contract, @Nullable BigDecimal volatility) {
        if (contract.listing().kind() == ContractKind.DIVIDEND_FUTURE) {
            throw Refusal.field(
                    "fairValue.publishedPrices",
                    "FAIR_VALUE_NOT_ESTIMATED",
                    "No rule values a dividend future on a cash offer. Supply the exchange's price of "
                            + contract.seriesId() + " in fairValue.publishedPrices.");
        }
        OptionPricer.Market market = market(contract, sheet.businessDate, offer.offerPrice());
        boolean continuous = sheet.rulebook.assumptions().continuousCarry();
        sheet.rules.add(
                volatility != null
                        ? new RuleNote(
                                "fairValue.option",
                                sheet.event.venue() == Venue.EURONEXT ? RuleStatus.STATED : RuleStatus.ASSUMED,
                                "Options: Cox-Ross-Rubinstein on the offer price, with each series' own volatility")
                        : new RuleNote(
                                "fairValue.future",
                                RuleStatus.ASSUMED,
                                "Futures: (offer price - present value of dividends) x "
                                        + (continuous ? "e^(rT)" : "(1 + rT)")));
        BigDecimal value = volatility != null
                ? OptionPricer.price(option(contract), market, volatility)
                : OptionPricer.forward(contract.listing().expiry(), market, continuous);
        return value.setScale(
                requireNonNullElse(contract.listing().priceDecimals(), USUAL_DECIMALS), RoundingMode.HALF_UP);
    }

    private BigDecimal volatility(Contract contract) {
        SeriesId id = contract.seriesId();
        BigDecimal given = inputs.volatilities().get(id);
        if (given != null) {
            return given;
        }
        List<BigDecimal> implied = new ArrayList<>();
        for (MarketData.PastDay day : sheet.market.beforeAnnouncement()) {
            BigDecimal price =
                    day.settlements().getOrDefault(id, MarketData.Quote.UNKNOWN).price();
            if (price == null || day.close() == null) {
                throw noVolatility(
                        id,
                        "the " + (price == null ? "settlement price" : "share's close") + " of " + day.date()
                                + " is missing. Import it");
            }
            OptionPricer.impliedVolatility(option(contract), market(contract, day.date(), day.close()), price)
                    .ifPresent(implied::add);
        }
        if (implied.isEmpty()) {
            throw noVolatility(
                    id,
                    inputs.announcementDate() == null
                            ? "the offer's date is not known. Supply fairValue.announcementDate"
                            : "none of its ten settlement prices implies one. Check them");
        }
        return implied.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(implied.size()), 6, RoundingMode.HALF_UP);
    }

    private static Refusal noVolatility(SeriesId id, String why) {
        return Refusal.field(
                "fairValue.volatilities",
                "VOLATILITY_MISSING",
                "No volatility can be implied for " + id + ": " + why + ", or give one in fairValue.volatilities.");
    }

    private OptionPricer.Option option(Contract contract) {
        return new OptionPricer.Option(
                requireNonNull(contract.listing().putCall()),
                requireNonNull(contract.strike()),
                contract.listing().expiry(),
                !inputs.europeanProducts().contains(contract.product()));
    }

    private OptionPricer.Market market(Contract contract, LocalDate day, Money sharePrice) {
        BigDecimal rate = inputs.rate();
        if (rate == null) {
            throw Refusal.field(
                    "fairValue.rate",
                    "RATE_MISSING",
                    "A fair value needs the interest rate. Supply fairValue.rate, such as 0.02 for 2%, or the exchange's prices.");
        }
        List<OptionPricer.Payout> dividends = sheet.market.dividends().stream()
                .filter(dividend -> dividend.exDate().isAfter(day))
                .map(dividend -> new OptionPricer.Payout(dividend.exDate(), quoted(contract, dividend.amount())))
                .toList();
        return new OptionPricer.Market(day, quoted(contract, sharePrice), rate, dividends);
    }

    private static BigDecimal quoted(Contract contract, Money money) {
        Currency currency = contract.listing().currency();
        return money.in(currency)
                .orElseThrow(() -> Refusal.invalid(
                        "CURRENCY_DIFFERS",
                        null,
                        money + " cannot value a contract in " + currency
                                + ". Give the offer price, closes and dividends in " + currency + "."));
    }
}
