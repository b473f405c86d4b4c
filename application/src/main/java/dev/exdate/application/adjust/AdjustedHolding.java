package dev.exdate.application.adjust;

import dev.exdate.application.statement.HeldSeries;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.instruction.InstructionIds;
import dev.exdate.domain.internal.instruction.Instructions;
import dev.exdate.domain.internal.statement.Outcome;
import dev.exdate.domain.plan.MarketData;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A holding in one of the statement's series, and what the events do to it, one after another. */
final class AdjustedHolding {
    final HeldSeries series;
    final Outcome before;
    final List<Step> steps = new ArrayList<>();
    private List<Outcome> latest;
    private Plan.@Nullable Summary last;

    /** One event's instructions for one series, in which each of the statement's contracts has become {@code factor}. */
    record Step(Instructions instructions, long factor) {}

    AdjustedHolding(HeldSeries series) {
        this.series = series;
        this.before = new Outcome(series.contract(), 1, series.price());
        this.latest = List.of(before);
    }

    List<Outcome> latest() {
        return latest;
    }

    /** The last plan that changed it. */
    Optional<Plan.Summary> last() {
        return Optional.ofNullable(last);
    }

    void apply(
            String action,
            Plan plan,
            Map<SeriesId, List<SeriesChange>> bySource,
            MarketData after,
            InstructionIds ids) {
        List<Outcome> next = new ArrayList<>();
        for (Outcome outcome : latest) {
            List<SeriesChange> changes =
                    bySource.getOrDefault(outcome.contract().seriesId(), List.of());
            if (changes.stream().noneMatch(change -> Instructions.movesPositions(change) || change.cash() != null)) {
                next.add(outcome);
                continue;
            }
            last = plan.summary();
            steps.add(new Step(
                    new Instructions(action, plan.summary().effectiveDate(), changes, outcome.price(), ids),
                    outcome.factor()));
            for (SeriesChange change : changes) {
                MarketData.Quote quote = after.settlements().get(change.after().seriesId());
                if (change.positionFactor() > 0) {
                    next.add(new Outcome(
                            change.after(),
                            Math.multiplyExact(outcome.factor(), change.positionFactor()),
                            change.repriced()
                                    ? change.after().referencePrice()
                                    : quote == null ? null : quote.price()));
                }
            }
        }
        latest = next;
    }

    /** A long contract's value, in the currency of payment; absent without a price. */
    static @Nullable BigDecimal value(List<Outcome> outcomes) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Outcome outcome : outcomes) {
            BigDecimal price = outcome.price();
            if (price == null) {
                return null;
            }
            Contract contract = outcome.contract();
            sum = sum.add(price.multiply(contract.size().shares())
                    .multiply(BigDecimal.valueOf(outcome.factor()))
                    .divide(contract.listing().currency().perSettlementUnit()));
        }
        return sum;
    }
}
