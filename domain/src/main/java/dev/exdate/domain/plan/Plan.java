package dev.exdate.domain.plan;

import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.adjustment.Working;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.rulebook.RuleNote;
import dev.exdate.domain.terms.Terms;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that booking an action would change, or why it cannot be booked. */
public record Plan(Summary summary, List<SeriesChange> changes) {
    public Plan {
        changes = List.copyOf(changes);
    }

    /**
     * The ratio and where it came from.
     *
     * @param close the share's, if the book had it
     */
    public record Basis(Ratio ratio, @Nullable Money close, Working working) {}

    /**
     * A Eurex product that lists no new months, and what will take its place.
     *
     * @param successor absent until the exchange names it
     */
    public record Successor(
            ProductCode product,
            @Nullable ProductCode successor,
            @Nullable ContractSize size) {}

    /**
     * A plan apart from its series.
     *
     * @param terms as applied, with an imported ordinary dividend filled in
     * @param adjusts false if no contract is adjusted, though a name may change
     * @param skipped products left alone for want of open interest
     */
    public record Summary(
            Venue venue,
            LocalDate businessDate,
            LocalDate effectiveDate,
            @Nullable Terms terms,
            boolean adjusts,
            @Nullable Basis basis,
            List<ProductCode> skipped,
            List<Successor> successors,
            List<RuleNote> rules,
            List<Finding> findings) {}

    public boolean isHeld() {
        return Finding.anyBlocks(summary.findings());
    }

    public Optional<Ratio> ratio() {
        return Optional.ofNullable(summary.basis()).map(Basis::ratio);
    }

    public Plan with(List<Finding> more) {
        return new Plan(
                new Summary(
                        summary.venue,
                        summary.businessDate,
                        summary.effectiveDate,
                        summary.terms,
                        summary.adjusts,
                        summary.basis,
                        summary.skipped,
                        summary.successors,
                        summary.rules,
                        Stream.concat(more.stream(), summary.findings.stream())
                                .distinct()
                                .toList()),
                changes);
    }
}
