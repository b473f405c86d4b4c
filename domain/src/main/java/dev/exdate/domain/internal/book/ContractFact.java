package dev.exdate.domain.internal.book;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one row of a file says of a series.
 *
 * @param unstated the parts that the file lacks. The contract has stand-ins for them, which count only for a new series
 */
public record ContractFact(Contract contract, Set<Part> unstated, long line) {
    /** What a file can leave out, besides the optional values of a contract. */
    public enum Part {
        STATUS,
        VERSION,
        SIZE,
        SHARE,
        LISTING,
        /** Whether it is a flex contract or a dividend future, in a statement that gives the rest of the listing. */
        KIND
    }

    public boolean states(Part part) {
        return !unstated.contains(part);
    }

    /** The series after this fact. A column that the file lacks erases nothing. */
    public Contract over(@Nullable Contract known) {
        return known == null
                ? contract
                : new Contract(
                        known.seriesId(),
                        states(Part.LISTING) ? contract.listing() : known.listing(),
                        contract.product(),
                        states(Part.SHARE) ? contract.underlying() : known.underlying(),
                        contract.strike(),
                        states(Part.VERSION) ? contract.version() : known.version(),
                        states(Part.SIZE) ? contract.size() : known.size(),
                        states(Part.STATUS) ? contract.status() : known.status(),
                        contract.referencePrice() != null && states(Part.STATUS)
                                ? contract.referencePrice()
                                : known.referencePrice(),
                        contract.oClass() || known.oClass(),
                        contract.basket() != null ? contract.basket() : known.basket());
    }

    public boolean saysTheSameAs(ContractFact other) {
        return unstated.equals(other.unstated)
                && Alike.contracts(other.over(contract), contract)
                && Alike.contracts(over(other.contract), other.contract);
    }

    public ContractFact of(SeriesId series) {
        return new ContractFact(withId(contract, series), unstated, line);
    }

    public static Contract withId(Contract contract, SeriesId series) {
        return new Contract(
                series,
                contract.listing(),
                contract.product(),
                contract.underlying(),
                contract.strike(),
                contract.version(),
                contract.size(),
                contract.status(),
                contract.referencePrice(),
                contract.oClass(),
                contract.basket());
    }
}
