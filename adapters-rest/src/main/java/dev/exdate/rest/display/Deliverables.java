package dev.exdate.rest.display;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.rulebook.Conventions;
import java.util.List;

/** What contracts deliver. OCC states that for a whole contract, while the book keeps it for each unit of the size. */
public final class Deliverables {
    private static final String PER_UNIT = "delivers ";

    private Deliverables() {}

    /** Whether the venue defines every contract by what it delivers. */
    public static boolean define(Contract contract) {
        return VenueUsage.has(contract.listing().venue(), Conventions.Trait.STATED_CONTRACTS);
    }

    /** A sentence or two for each different deliverable that such contracts have after these changes. */
    public static List<String> after(List<SeriesChange> changes) {
        return changes.stream()
                .map(SeriesChange::after)
                .filter(Deliverables::define)
                .map(contract -> "One " + contract.product() + " contract delivers "
                        + contract.deliverable().inWords(contract.size()) + ". Its underlying price is "
                        + contract.deliverable().pricingFormula() + ".")
                .distinct()
                .toList();
    }

    /** A change's remarks, with the deliverable of a whole contract where the venue states it so. */
    public static List<String> remarks(SeriesChange change) {
        Contract after = change.after();
        return change.remarks().stream()
                .map(remark -> define(after) && remark.startsWith(PER_UNIT)
                        ? "one contract delivers " + after.deliverable().inWords(after.size())
                        : remark)
                .toList();
    }

    /** The same without that deliverable, for a table that stands under the sentences of {@link #after}. */
    public static List<String> otherRemarks(SeriesChange change) {
        return change.remarks().stream()
                .filter(remark -> !define(change.after()) || !remark.startsWith(PER_UNIT))
                .toList();
    }
}
