package dev.exdate.application.adjust;

import static java.util.Objects.requireNonNull;

import dev.exdate.domain.internal.book.PositionRows;
import dev.exdate.domain.internal.instruction.Payment;
import dev.exdate.domain.internal.instruction.Trade;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.Lots;
import dev.exdate.domain.internal.statement.Repeats;
import dev.exdate.domain.internal.statement.RowSum;
import dev.exdate.domain.internal.statement.StatementRow;
import dev.exdate.domain.market.Currency;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds the statement's rows up to positions, and hands on each one's trades and cash. */
final class PositionSums {
    private static final int VALUE_DECIMALS = 2;

    final Set<Assumed> assumptions = new LinkedHashSet<>();

    private final Map<Integer, Valued> byContract = new HashMap<>();
    private final Repeats repeats;
    private final Consumer<Trade> trades;
    private final Consumer<Payment> payments;
    private final List<AdjustReport.Position> listed = new ArrayList<>();
    private final Map<Currency, AdjustReport.Value> values = new LinkedHashMap<>();
    private long positionCount;
    private long tradeCount;
    private long paymentCount;
    private long unvalued;

    private record Valued(
            AdjustedHolding holding,
            @Nullable BigDecimal before,
            @Nullable BigDecimal after,
            Lots lots) {}

    private record Key(String account, AdjustedHolding holding) {}

    PositionSums(List<AdjustedHolding> holdings, Repeats repeats, Consumer<Trade> trades, Consumer<Payment> payments) {
        this.repeats = repeats;
        this.trades = trade -> {
            tradeCount++;
            trades.accept(trade);
        };
        this.payments = payments;
        for (AdjustedHolding holding : holdings) {
            // Closing a future pays its margin and no more, so its notional is no loss.
            boolean closedFuture =
                    holding.latest().isEmpty() && holding.before.contract().strike() == null;
            BigDecimal before = AdjustedHolding.value(closedFuture ? List.of() : List.of(holding.before));
            BigDecimal after = AdjustedHolding.value(holding.latest());
            holding.series.spellings().stream()
                    .filter(spelling -> !holding.steps.isEmpty())
                    .forEach(spelling -> byContract.put(
                            spelling.index(),
                            new Valued(holding, before, after, Lots.of(spelling, holding.before.contract()))));
        }
    }

    void add(List<StatementRow> rows) {
        Map<Key, RowSum> positions = new LinkedHashMap<>(2 * rows.size());
        for (StatementRow row : rows) {
            Valued valued = byContract.get(row.contract().index());
            if (valued != null) {
                PositionRows.Row next = valued.lots()
                        .inContracts(new PositionRows.Row(
                                row.contract().index(),
                                row.account(),
                                row.longs(),
                                row.shorts(),
                                row.line(),
                                row.lot(),
                                row.fingerprint()));
                positions.compute(
                        new Key(row.account(), valued.holding()),
                        (key, sum) -> sum == null ? new RowSum(next, repeats) : sum.add(next));
            }
        }
        for (RowSum sum : positions.values()) {
            PositionRows.Row total = sum.total();
            sum.assumed().filter(assumed -> assumptions.isEmpty()).ifPresent(assumptions::add);
            book(total.account(), requireNonNull(byContract.get(total.name())), total.longs(), total.shorts());
        }
    }

    AdjustReport.Totals totals() {
        return new AdjustReport.Totals(
                listed, positionCount, tradeCount, paymentCount, List.copyOf(values.values()), unvalued);
    }

    private void book(String account, Valued valued, long longs, long shorts) {
        AdjustedHolding holding = valued.holding();
        BigDecimal cash = BigDecimal.ZERO.setScale(VALUE_DECIMALS);
        for (AdjustedHolding.Step step : holding.steps) {
            long stepLongs = Math.multiplyExact(longs, step.factor());
            long stepShorts = Math.multiplyExact(shorts, step.factor());
            step.instructions().trades(account, stepLongs, stepShorts, trades);
            Payment payment =
                    step.instructions().payment(account, stepLongs, stepShorts).orElse(null);
            if (payment != null) {
                paymentCount++;
                payments.accept(payment);
                cash = cash.add(payment.amount());
            }
        }
        AdjustReport.Value value = null;
        if (valued.before() == null || valued.after() == null) {
            unvalued++;
        } else {
            value = new AdjustReport.Value(
                    holding.before.contract().listing().currency().settlement(),
                    times(valued.before(), longs - shorts),
                    times(valued.after(), longs - shorts),
                    cash);
            values.merge(value.currency(), value, AdjustReport.Value::plus);
        }
        if (positionCount++ < AdjustReport.Totals.LISTED) {
            listed.add(new AdjustReport.Position(account, longs, shorts, holding.before, holding.latest(), value));
        }
    }

    private static BigDecimal times(BigDecimal perLong, long net) {
        return perLong.multiply(BigDecimal.valueOf(net)).setScale(VALUE_DECIMALS, RoundingMode.HALF_UP);
    }
}
