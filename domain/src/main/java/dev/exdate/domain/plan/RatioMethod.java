package dev.exdate.domain.plan;

import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.adjustment.AdjustedSeries;
import dev.exdate.domain.adjustment.Adjustment;
import dev.exdate.domain.adjustment.Prices;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.adjustment.Series;
import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.reconciliation.PublishedFigures;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.OClassRule;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.domain.rulebook.RuleStatus;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Adjusts every series on the share by one ratio. */
final class RatioMethod {
    private final Worksheet sheet;
    private final Adjustment adjustment;
    private final List<SeriesId> unpriced = new ArrayList<>();

    private RatioMethod(Worksheet sheet, Adjustment adjustment) {
        this.sheet = sheet;
        this.adjustment = adjustment;
    }

    static void adjust(Worksheet sheet, CorporateAction action, Terms announced) {
        if (announced instanceof Terms.ShareOffer && sheet.event.newIsin() == null) {
            sheet.hold(
                    "ACQUIRER_ISIN_MISSING",
                    "newIsin",
                    "The contracts move to the acquirer's share. Supply its ISIN as newIsin.");
        }
        OpenInterest interest = new OpenInterest(sheet);
        List<Contract> baskets = sheet.live.stream()
                .filter(contract -> contract.basket() != null)
                .toList();
        List<Contract> contracts = interest.toAdjust(sheet.live.stream()
                .filter(contract -> contract.basket() == null)
                .toList());
        if (contracts.isEmpty() && baskets.isEmpty()) {
            return;
        }
        Adjustment adjustment = adjustment(sheet, action, announced).orElse(null);
        if (adjustment == null) {
            return;
        }
        sheet.rules.addAll(adjustment.working().rules());
        if (!adjustment.adjusts()) {
            sheet.note("NO_ADJUSTMENT", adjustment.working().rules().get(0).text() + ".");
            return;
        }
        sheet.adjusts = true;
        RatioMethod method = new RatioMethod(sheet, adjustment);
        OClasses classes = new OClasses(sheet);
        contracts.forEach(contract -> classes.place(method.change(contract, interest.statusOf(contract))));
        classes.finish();
        interest.announceSuccessors(contracts);
        PackageMethod.reweigh(sheet, baskets, adjustment.ratio());
        if (!method.unpriced.isEmpty()) {
            sheet.hold(
                    "SETTLEMENT_PRICE_MISSING",
                    null,
                    "There is no settlement price of " + sheet.businessDate + " for " + Worksheet.some(method.unpriced)
                            + ". Import it with the settlements.");
        }
    }

    private static Optional<Adjustment> adjustment(Worksheet sheet, CorporateAction action, Terms announced) {
        Prices prices = prices(sheet);
        BigDecimal published = sheet.adopts() ? sheet.published.ratio() : null;
        Terms terms = published != null
                ? announced
                : OrdinaryDividend.fill(sheet, action, announced).orElse(null);
        if (terms == null) {
            return Optional.empty();
        }
        sheet.terms = terms;
        Adjustment adjustment = naming(
                sheet,
                () -> published != null
                        ? Adjustment.published(
                                sheet.rulebook, new Ratio(published), terms, prices, sheet.event.positionFactor())
                        : Adjustment.of(sheet.rulebook, terms, prices, sheet.event.positionFactor()));
        BigDecimal close = prices.cumPrice();
        sheet.basis = new Plan.Basis(
                adjustment.ratio(), close == null ? null : new Money(close, prices.currency()), adjustment.working());
        if (adjustment.doubt() != null
                && !Decimals.same(
                        sheet.event.decisions().confirmedRatio(),
                        adjustment.ratio().value())
                && !Decimals.same(sheet.published.ratio(), adjustment.ratio().value())) {
            sheet.hold(
                    "IMPLAUSIBLE_RATIO",
                    "confirmedRatio",
                    "A ratio of " + adjustment.ratio() + " is implausible: " + adjustment.doubt()
                            + ". Check the amounts, pence against pounds, and the close. If it is right, amend with \"confirmedRatio\": \""
                            + adjustment.ratio() + "\".");
        }
        return Optional.of(adjustment);
    }

    private static Prices prices(Worksheet sheet) {
        Money close = sheet.market.close();
        Currency currency =
                close != null ? close.currency() : sheet.live.get(0).listing().currency();
        BigDecimal printed = sheet.published.cumPrice();
        if (sheet.adopts() && printed != null && !(sheet.terms instanceof Terms.ShareOffer)) {
            return new Prices(
                    requireNonNullElse(sheet.published.cumCurrency(), currency), printed, sheet.event.fxRate());
        }
        return new Prices(currency, close == null ? null : close.amount(), sheet.event.fxRate());
    }

    // The arithmetic knows that it lacks a close, but not whose.
    private static <T> T naming(Worksheet sheet, Supplier<T> arithmetic) {
        try {
            return arithmetic.get();
        } catch (Refusal refusal) {
            if (!refusal.code().equals(Adjustment.CLOSE_MISSING)) {
                throw refusal;
            }
            throw Refusal.invalid(
                    refusal.code(),
                    null,
                    "There is no close of " + sheet.event.isin() + " for " + sheet.businessDate
                            + " in the contracts' currency. Import it with the closes.");
        }
    }

    private SeriesChange change(Contract contract, ContractStatus status) {
        Listing listing = contract.listing();
        MarketData.Quote quote = sheet.market.quote(contract.seriesId());
        BigDecimal settlement = quote.price();
        Series series = new Series(
                contract.seriesId().value(),
                listing.kind(),
                contract.size(),
                contract.strike(),
                listing.strikeDecimals(),
                settlement,
                listing.priceDecimals());
        AdjustedSeries adjusted =
                naming(sheet, () -> adjustment.quotedIn(listing.currency()).apply(series));
        sheet.rules.addAll(adjusted.rules());
        int version = contract.version()
                + ((listing.kind().isOption() && sheet.rulebook.raisesVersions().use(sheet.rules)) ? 1 : 0);
        Contract after = contract.withFigures(
                        adjusted.contractSize(), adjusted.strike(), version, adjusted.referencePrice())
                .withStatus(status);
        if (sheet.adopts()) {
            after = new PublishedFigures(sheet.published)
                    .adopt(
                            contract,
                            after,
                            sheet.rulebook.oClass().value() == OClassRule.NONE
                                    ? null
                                    : sheet.event.oClassCodes().getOrDefault(contract.product(), contract.product()));
        }
        if (listing.kind() == ContractKind.DIVIDEND_FUTURE) {
            sheet.rulebook.scalesDividends().use(sheet.rules);
        }
        if (settlement == null && needsPrice(contract, after, quote)) {
            unpriced.add(contract.seriesId());
        }
        BigDecimal equalisation = (settlement == null || adjusted.equalisation() == null)
                ? null
                : adjustment.equalisation(settlement, contract.size(), after.size());
        BigDecimal reference = after.referencePrice();
        BigDecimal rounding = (settlement == null || reference == null)
                ? null
                : reference
                        .multiply(after.size().shares())
                        .multiply(BigDecimal.valueOf(adjusted.positionFactor()))
                        .subtract(settlement.multiply(contract.size().shares()));
        CashDue cash = (equalisation == null || equalisation.signum() == 0)
                ? null
                : CashDue.of(
                        contract, CashKind.EQUALISATION, equalisation.negate(), null, sheet.rulebook.assumptions());
        if (cash != null) {
            sheet.rules.add(
                    new RuleNote("cash.rounding", RuleStatus.ASSUMED, "Each position's payment is rounded on its own"));
        }
        return new SeriesChange(
                contract,
                after,
                null,
                adjusted.positionFactor(),
                sheet.cancelsOrders(contract),
                new SeriesChange.Figures(settlement, after.size(), equalisation, rounding, null, null),
                cash);
    }

    private boolean needsPrice(Contract before, Contract after, MarketData.Quote quote) {
        if (before.listing().kind().isOption()) {
            return sheet.hasPositions(before)
                    && sheet.rulebook.paysEqualisation().value()
                    && adjustment
                                    .equalisation(BigDecimal.ONE, before.size(), after.size())
                                    .signum()
                            != 0;
        }
        return sheet.hasPositions(before)
                || (after.status() == ContractStatus.ACTIVE && !Objects.equals(quote.openInterest(), 0L));
    }
}
