package dev.exdate.domain.plan;

import static java.util.stream.Collectors.toSet;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/**
 * The part of the book that an action can touch.
 *
 * @param isins every ISIN that the share has had
 * @param contracts the venue's series on the share, or on a basket that holds it
 * @param loadedAdjusted those last imported as of the effective date or later
 * @param namesakes the venue's other series under the product codes that the action names
 */
public record ShareBook(
        Set<Isin> isins,
        List<Contract> contracts,
        Holdings holdings,
        Set<SeriesId> loadedAdjusted,
        List<Contract> namesakes) {

    /** Asked only where a rule needs to know, since a large book makes it the dearest question of a plan. */
    public interface Holdings {
        /** Those of these series in which some account is long or short. */
        Set<SeriesId> among(List<SeriesId> series);
    }

    /** The home markets of the series that live on that day. */
    public Set<Mic> calendarsOn(LocalDate day) {
        return contracts.stream()
                .filter(contract -> contract.livesOn(day))
                .map(contract -> contract.listing().calendar())
                .collect(toSet());
    }
}
