package dev.exdate.domain.internal.planning;

import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.check.InputCheck;
import dev.exdate.domain.internal.check.PriceGap;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.plan.Plan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets the close against the share's futures, its strikes and its last close. */
final class PriceChecks {
    // Interest and dividends move a future a few per cent a year from its share.
    private static final BigDecimal ALL_FUTURES = new BigDecimal("1.5");
    private static final BigDecimal ONE_FUTURE = new BigDecimal("1.9");
    // Strikes stay where they were listed, so they only show a slip of units.
    private static final BigDecimal ALL_STRIKES = BigDecimal.valueOf(5);
    private static final BigDecimal ONE_PRODUCTS_STRIKES = BigDecimal.valueOf(30);
    private static final BigDecimal LAST_CLOSE = new BigDecimal("1.5");
    private static final String REMEDY = "Correct the one that is wrong.";

    private PriceChecks() {}

    /** A future's price, or the strike of a product that lies nearest to the close. */
    private record Level(Contract contract, BigDecimal value, PriceGap gap) {
        Money money() {
            return new Money(value, contract.listing().currency());
        }
    }

    static Stream<Finding> againstContracts(Evening evening, Outcome outcome) {
        Money close = close(evening, outcome);
        if (close == null) {
            return Stream.empty();
        }
        List<Contract> plain = evening.live.stream()
                .filter(contract -> contract.basket() == null && !outcome.skipped.contains(contract.product()))
                .toList();
        if (!plain.isEmpty()
                && isDoubted(evening, outcome)
                && plain.stream()
                        .allMatch(contract ->
                                close.in(contract.listing().currency()).isEmpty())) {
            return Stream.of(InputCheck.PRICES_DISAGREE.finding(
                    null,
                    "The close is " + close + ", but the contracts are in "
                            + plain.get(0).listing().currency() + ". It may be the price on another market.",
                    REMEDY));
        }
        List<Level> futures = futures(evening, outcome, plain, close);
        boolean doubted = isDoubted(evening, outcome);
        List<Level> strikes = doubted ? strikes(plain, close) : List.of();
        List<Level> farFutures = far(futures, doubted ? ALL_FUTURES : ONE_FUTURE, ONE_FUTURE);
        List<Level> farStrikes =
                far(strikes, futures.isEmpty() ? ALL_STRIKES : ONE_PRODUCTS_STRIKES, ONE_PRODUCTS_STRIKES);
        return Stream.concat(
                disagreement(
                        close,
                        farFutures,
                        "the settlement price is",
                        level -> level.money() + " for " + level.contract().seriesId()),
                disagreement(
                        close,
                        farStrikes,
                        "the nearest strike is",
                        level -> level.money() + " for " + level.contract().product()));
    }

    static Stream<Finding> againstLastClose(Evening evening, Outcome outcome) {
        Money close = close(evening, outcome);
        BookRow.Close last = evening.market.lastClose();
        if (close == null || last == null || !isDoubted(evening, outcome)) {
            return Stream.empty();
        }
        return last
                .price()
                .in(close.currency())
                .map(price -> PriceGap.between(price, close.amount()))
                .filter(gap -> gap.reaches(LAST_CLOSE))
                .stream()
                .map(gap -> InputCheck.CLOSE_JUMPED.finding(
                        null,
                        "The close is " + close + ", but on " + last.date() + " it was " + last.price() + ". "
                                + gap.likelySlip(),
                        REMEDY));
    }

    private static @Nullable Money close(Evening evening, Outcome outcome) {
        Money close = outcome.basis != null ? outcome.basis.close() : evening.market.close();
        return close == null || close.amount().signum() <= 0 ? null : close;
    }

    /** Whether the result rests on the close, and the exchange's own ratio has not confirmed it. */
    private static boolean isDoubted(Evening evening, Outcome outcome) {
        Plan.Basis basis = outcome.basis;
        return basis == null
                || (!Decimals.same(evening.published.ratio(), basis.ratio().value())
                        && (basis.working().inputs().stream()
                                        .anyMatch(input -> input.symbol().equals("S"))
                                || evening.live.stream()
                                        .anyMatch(contract -> contract.listing().kind() == ContractKind.LEPO)));
    }

    private static List<Level> futures(Evening evening, Outcome outcome, List<Contract> contracts, Money close) {
        // Price feeds restate past closes after a split. Where the result does not rest on the close, that does no
        // harm.
        BigDecimal restated = outcome.basis == null || isDoubted(evening, outcome)
                ? BigDecimal.ONE
                : outcome.basis.ratio().value();
        List<Level> levels = new ArrayList<>();
        for (Contract contract : contracts) {
            BigDecimal price = contract.listing().kind() == ContractKind.FUTURE
                    ? evening.market.quote(contract.seriesId()).price()
                    : null;
            if (price != null && price.signum() > 0) {
                close.in(contract.listing().currency())
                        .filter(share -> PriceGap.between(share, price.multiply(restated))
                                        .reaches(ALL_FUTURES)
                                || restated.compareTo(BigDecimal.ONE) == 0)
                        .ifPresent(share -> levels.add(new Level(contract, price, PriceGap.between(share, price))));
            }
        }
        return levels;
    }

    private static List<Level> strikes(List<Contract> contracts, Money close) {
        Map<ProductCode, List<Contract>> products = contracts.stream()
                .filter(contract -> contract.listing().kind() == ContractKind.OPTION)
                .collect(Collectors.groupingBy(Contract::product));
        return products.values().stream()
                .flatMap(series -> close.in(series.get(0).listing().currency()).stream()
                        .map(share -> {
                            Contract nearest = Collections.min(
                                    series,
                                    Comparator.comparing(contract -> Objects.requireNonNull(contract.strike())
                                            .subtract(share)
                                            .abs()));
                            BigDecimal strike = Objects.requireNonNull(nearest.strike());
                            return new Level(nearest, strike, PriceGap.between(share, strike));
                        }))
                .toList();
    }

    private static List<Level> far(List<Level> levels, BigDecimal all, BigDecimal one) {
        BigDecimal limit = levels.stream().allMatch(level -> level.gap().reaches(all)) ? all : one;
        return levels.stream()
                .filter(level -> level.gap().reaches(limit))
                .sorted(Comparator.comparing(level -> level.contract().seriesId()))
                .toList();
    }

    private static Stream<Finding> disagreement(
            Money close, List<Level> far, String what, Function<Level, String> show) {
        return far.stream()
                .limit(1)
                .map(first -> InputCheck.PRICES_DISAGREE.finding(
                        null,
                        "The close is " + close + ", but " + what + " "
                                + Wording.some(far.stream().map(show).toList()) + ". "
                                + first.gap().likelySlip(),
                        REMEDY));
    }
}
