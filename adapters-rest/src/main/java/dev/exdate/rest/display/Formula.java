package dev.exdate.rest.display;

import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.adjustment.Working;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.rulebook.Conventions;
import dev.exdate.domain.rulebook.Treatment;
import dev.exdate.domain.terms.Terms;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The working of an adjustment, as a person is shown it.
 *
 * @param ratio absent where the venue subtracts a dividend or changes the deliverable. Such a plan has a ratio too, but no
 *     figure follows from it, and the formula does not give it
 * @param sizeFirst whether the venue rounds the new size, and takes the ratio from that
 */
public record Formula(Working working, @Nullable Ratio ratio, boolean sizeFirst) {
    private static final Set<Treatment> WITHOUT_RATIO = Set.of(Treatment.SUBTRACTION, Treatment.DELIVERABLE);

    public static Formula of(Venue venue, @Nullable Terms terms, Working working, Ratio ratio) {
        boolean published =
                working.inputs().stream().anyMatch(input -> input.symbol().equals("R"));
        return new Formula(
                working,
                published || usesRatio(venue, terms) ? ratio : null,
                !published && VenueUsage.has(venue, Conventions.Trait.SIZE_FIRST));
    }

    public static boolean usesRatio(Venue venue, @Nullable Terms terms) {
        return terms == null
                || !WITHOUT_RATIO.contains(
                        VenueUsage.conventions(venue).treatment(terms.type()).value());
    }

    /** Empty for a plan that closes contracts, or is held before it has a formula. */
    public static Optional<Formula> of(@Nullable Plan plan) {
        return Optional.ofNullable(plan)
                .map(Plan::summary)
                .flatMap(summary -> Optional.ofNullable(summary.basis())
                        .map(basis -> of(summary.venue(), summary.terms(), basis.working(), basis.ratio())));
    }

    public String label() {
        return ratio == null ? "Method" : "Ratio";
    }

    /** {@code (S - E) / S = (50.00 - 2.00) / 50.00 = 0.96000000}, or {@code old price - E = old price - 7.33}. */
    public String line() {
        if (ratio != null) {
            return working.formula() + " = " + working.withNumbers() + " = " + ratio;
        }
        return working.formula() + (working.inputs().isEmpty() ? "" : " = " + working.withNumbers());
    }
}
