package dev.exdate.domain.journal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.rulebook.Assumptions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The margin on the effective date: (that day's settlement - reference price) x new size, per long contract. */
public final class ExDayMargin {
    private final Map<SeriesId, Contract> futures = new LinkedHashMap<>();
    private final Map<SeriesId, SeriesId> parents = new HashMap<>();
    private final Map<SeriesId, BigDecimal> rounding = new HashMap<>();

    /** From the plans that were booked on one share and day, in their order. */
    public ExDayMargin(List<Plan> plans) {
        for (Plan plan : plans) {
            for (SeriesChange change : plan.changes()) {
                SeriesId id = change.after().seriesId();
                if (change.repriced() || futures.containsKey(id)) {
                    futures.put(id, change.after());
                }
                if (change.twinOf() != null) {
                    parents.put(id, change.twinOf());
                }
                BigDecimal gained = rounding.getOrDefault(id, BigDecimal.ZERO)
                        .add(requireNonNullElse(change.figures().roundingValue(), BigDecimal.ZERO));
                rounding.put(
                        id,
                        gained.divide(
                                BigDecimal.valueOf(Math.max(change.positionFactor(), 1)), MathContext.DECIMAL128));
            }
        }
    }

    /** The day whose prices count: the ex day, or the venue's next trading day if it is shut then. */
    public static LocalDate day(Plan.Summary summary, Calendars calendars) {
        return calendars.after(
                List.of(summary.venue().calendar()), summary.effectiveDate().minusDays(1));
    }

    /** The series that were given a reference price. */
    public Set<SeriesId> series() {
        return futures.keySet();
    }

    /** Those of the series with positions that have no settlement price yet. */
    public List<SeriesId> lacking(Map<SeriesId, BigDecimal> settlements, Set<SeriesId> withPositions) {
        return futures.keySet().stream()
                .filter(id -> withPositions.contains(id) && price(id, settlements) == null)
                .toList();
    }

    /** The price from which a share's future is margined; absent for a dividend future, whose price can jump. */
    public Optional<BigDecimal> referencePrice(SeriesId series) {
        return Optional.ofNullable(futures.get(series))
                .filter(future -> future.listing().kind() == ContractKind.FUTURE)
                .map(Contract::referencePrice);
    }

    public List<CashDue> due(Map<SeriesId, BigDecimal> settlements, Assumptions assumptions) {
        List<CashDue> due = new ArrayList<>();
        futures.forEach((id, future) -> {
            BigDecimal price = price(id, settlements);
            if (price != null) {
                BigDecimal margin = price.subtract(requireNonNull(future.referencePrice()))
                        .multiply(future.size().shares());
                due.add(CashDue.of(future, CashKind.VARIATION_MARGIN, margin, rounding.get(id), assumptions));
            }
        });
        return due;
    }

    // An O-class series is a claim on the same share and month, so its standard class's price serves until it has its
    // own.
    private @Nullable BigDecimal price(SeriesId id, Map<SeriesId, BigDecimal> settlements) {
        return settlements.containsKey(id) ? settlements.get(id) : settlements.get(parents.getOrDefault(id, id));
    }
}
