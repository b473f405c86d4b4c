package dev.exdate.rest.console;

import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.rest.display.Formula;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that one action does to one account.
 *
 * @param incomplete whether a finding blocks the plan
 * @param formula absent if sizes and prices stay, or the contracts are closed
 * @param totals the cash in each currency; positive if the account receives it
 */
public record Letter(
        String account,
        boolean incomplete,
        @Nullable Formula formula,
        List<Holding> before,
        List<Holding> after,
        List<BookRow.Order> orders,
        List<CashLedger.Entry> cash,
        List<Money> totals) {
    /**
     * The account's contracts in one series.
     *
     * @param price a future's last settlement price, in the terms of this contract
     */
    public record Holding(
            Contract contract,
            long longs,
            long shorts,
            @Nullable BigDecimal price) {}

    static Letter of(
            String account,
            @Nullable Plan plan,
            List<PositionChange> positions,
            List<BookRow.Order> orders,
            List<CashLedger.Entry> cash) {
        Map<SeriesId, List<PositionChange>> bySeries =
                positions.stream().collect(Collectors.groupingBy(PositionChange::series));
        List<Holding> before = new ArrayList<>();
        List<Holding> after = new ArrayList<>();
        for (SeriesChange change : plan == null ? List.<SeriesChange>of() : plan.changes()) {
            Contract old = change.before();
            BigDecimal settlement =
                    change.after().strike() == null ? change.figures().settlement() : null;
            for (PositionChange position : bySeries.getOrDefault(change.after().seriesId(), List.of())) {
                if (old != null && position.longBefore() + position.shortBefore() > 0) {
                    before.add(new Holding(old, position.longBefore(), position.shortBefore(), settlement));
                }
                if (position.longAfter() + position.shortAfter() > 0) {
                    after.add(new Holding(
                            change.after(),
                            position.longAfter(),
                            position.shortAfter(),
                            change.repriced() ? change.after().referencePrice() : settlement));
                }
            }
        }
        return new Letter(
                account,
                plan != null && plan.isHeld(),
                plan != null && plan.summary().adjusts() ? Formula.of(plan).orElse(null) : null,
                before,
                after,
                orders,
                cash,
                totals(cash));
    }

    private static List<Money> totals(List<CashLedger.Entry> cash) {
        Map<Currency, BigDecimal> sums = new LinkedHashMap<>();
        cash.forEach(
                entry -> sums.merge(entry.amount().currency(), entry.amount().amount(), BigDecimal::add));
        return sums.entrySet().stream()
                .map(sum -> new Money(sum.getValue(), sum.getKey()))
                .toList();
    }
}
