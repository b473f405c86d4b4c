package dev.exdate.application.plan;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.exdate.application.statement.HeldSeries;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.action.Revision;
import dev.exdate.domain.adjustment.Adjustment;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.plan.MarketData;
import dev.exdate.domain.terms.Terms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The planner stops at the first thing that it lacks. This gives it a stand-in for each and asks again, so that a hold
 * can list them all. Nothing that it works out is ever shown as a figure.
 */
public final class MissingInputs {
    private static final Set<String> MISSING = Set.of(
            Adjustment.CLOSE_MISSING,
            "FX_RATE_MISSING",
            "O_CLASS_CODE_MISSING",
            "SETTLEMENT_PRICE_MISSING",
            "ACQUIRER_ISIN_MISSING",
            "SPUN_OFF_ISIN_MISSING");
    private static final int STAND_IN_DECIMALS = 4;
    private static final int MOST_TRIES = 6;

    private MissingInputs() {}

    public static List<Finding> of(Inputs real) {
        if (real.book().contracts().isEmpty()) {
            return List.of();
        }
        Map<String, Finding> found = new LinkedHashMap<>();
        Money close = real.market().close();
        BigDecimal rate = real.action().announcement().fxRate();
        for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
            MarketData market = new MarketData(
                    close, real.market().settlements(), real.market().dividends(), List.of());
            List<Finding> findings = new Inputs(
                            standIn(real.action(), rate, close),
                            PublishedResult.NONE,
                            real.rulebook(),
                            real.businessDate(),
                            real.book(),
                            market)
                    .plan()
                    .summary()
                    .findings();
            findings.stream()
                    .filter(finding -> MISSING.contains(finding.code()))
                    .forEach(finding -> found.putIfAbsent(finding.code(), finding));
            Set<String> codes = findings.stream().map(Finding::code).collect(toSet());
            if (close == null && codes.contains(Adjustment.CLOSE_MISSING)) {
                close = likelyClose(real);
            } else if (rate == null && codes.contains("FX_RATE_MISSING")) {
                rate = BigDecimal.ONE;
            } else if (close != null && real.market().close() == null && codes.contains("CASH_NOT_BELOW_PRICE")) {
                close = new Money(close.amount().multiply(BigDecimal.TEN), close.currency());
            } else {
                break;
            }
        }
        return List.copyOf(found.values());
    }

    private static Money likelyClose(Inputs real) {
        List<Contract> contracts = real.book().contracts();
        BigDecimal price = contracts.stream()
                .filter(contract -> contract.listing().kind() != ContractKind.DIVIDEND_FUTURE)
                .map(contract -> contract.strike() != null
                        ? contract.strike()
                        : Optional.ofNullable(real.market().settlements().get(contract.seriesId()))
                                .map(MarketData.Quote::price)
                                .orElse(null))
                .filter(Objects::nonNull)
                .reduce(BigDecimal.ONE, BigDecimal::max);
        return new Money(price, contracts.get(0).listing().currency());
    }

    private static CorporateAction standIn(CorporateAction action, @Nullable BigDecimal rate, @Nullable Money close) {
        Announcement told = action.announcement();
        Announcement filled = new Announcement(
                told.venue(),
                told.reference(),
                told.issueDate(),
                told.company(),
                requireNonNullElse(told.isin(), HeldSeries.NO_SHARE),
                told.newIsin(),
                told.effectiveDate(),
                told.lastCumDate(),
                withOtherClose(told.terms(), close),
                told.positionFactor(),
                told.products(),
                told.oClassCodes(),
                told.renamedCodes(),
                rate,
                Decisions.NONE,
                told.fairValue());
        Revision revision = action.revision();
        return new CorporateAction(
                action.id(),
                action.receivedAt(),
                new Revision(
                        revision.number(),
                        filled,
                        revision.corrections(),
                        revision.makers(),
                        revision.stamp(),
                        revision.datedAt()),
                action.standing(),
                List.of());
    }

    // A distribution is taken to be worth a tenth of the share, and an offer's cash a tenth of its shares.
    private static @Nullable Terms withOtherClose(@Nullable Terms terms, @Nullable Money close) {
        if (terms instanceof Terms.ShareDistribution told && told.sharePrice() == null) {
            Money share = requireNonNullElse(close, new Money(BigDecimal.TEN, Currency.EUR));
            return new Terms.ShareDistribution(
                    told.sharesPerShare(),
                    new Money(
                            share.amount()
                                    .movePointLeft(1)
                                    .divide(told.sharesPerShare(), STAND_IN_DECIMALS, RoundingMode.UP),
                            share.currency()),
                    told.cash());
        }
        if (terms instanceof Terms.ShareOffer told
                && told.acquirerPrice() == null
                && told.cash() != null
                && told.cash().amount().signum() > 0) {
            return new Terms.ShareOffer(
                    told.newShares(),
                    told.oldShares(),
                    told.cash(),
                    new Money(
                            told.cash()
                                    .amount()
                                    .movePointRight(1)
                                    .multiply(told.oldShares())
                                    .divide(told.newShares(), STAND_IN_DECIMALS, RoundingMode.UP),
                            told.cash().currency()));
        }
        return terms;
    }
}
