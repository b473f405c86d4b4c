package dev.exdate.application.plan;

import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.plan.MarketData;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.rulebook.Conventions;
import dev.exdate.domain.rulebook.Treatment;
import dev.exdate.domain.terms.Terms;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How two events on one share affect each other when they are booked on the same evening. */
public final class SameEvening {
    private SameEvening() {}

    /** The prices on which the next event is planned, once {@code earlier} is booked. */
    public static MarketData pricesAfter(MarketData market, Plan earlier) {
        Plan.Summary summary = earlier.summary();
        // The ex day's prices are already those of the share without its rights.
        return VenueUsage.conventions(summary.venue()).followsExDay(summary.terms()) ? market : market.after(earlier);
    }

    /**
     * How to make one event of two, if the exchange adjusts for both at once. Its result is then not that of one after the
     * other. The words complete "Cancel one of them, and".
     */
    public static Optional<String> howToCombine(@Nullable Terms one, @Nullable Terms other, Conventions conventions) {
        boolean oneFactor = conventions.has(Conventions.Trait.EXACT_SHARE_FACTOR);
        boolean oneIsRights = one instanceof Terms.RightsIssue;
        boolean otherIsRights = other instanceof Terms.RightsIssue;
        if (oneFactor ? oneIsRights || otherIsRights : oneIsRights && otherIsRights) {
            return Optional.of("adopt the exchange's ratio in the other");
        }
        if (one instanceof Terms.SpecialDividend
                && other instanceof Terms.SpecialDividend
                && conventions.has(Conventions.Trait.ANY_DIVIDEND)) {
            return Optional.of("amend the other to the sum of both");
        }
        return oneFactor && hasRatio(one, conventions) && hasRatio(other, conventions)
                ? Optional.of("amend the other to one SPLIT with both factors multiplied")
                : Optional.empty();
    }

    private static boolean hasRatio(@Nullable Terms terms, Conventions conventions) {
        return terms != null && conventions.treatment(terms.type()).value() == Treatment.RATIO;
    }
}
