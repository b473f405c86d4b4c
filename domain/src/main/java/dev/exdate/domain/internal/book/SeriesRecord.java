package dev.exdate.domain.internal.book;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.SeriesId;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One row of a series' journal: a file's fact, or what an entry made of the series.
 *
 * @param withdrawn the file is a snapshot that lacks the series, or the entry takes its booking back
 * @param effect absent for a file's fact
 */
public record SeriesRecord(
        Origin origin,
        ContractFact fact,
        boolean withdrawn,
        @Nullable Effect effect) {
    /**
     * What a booking did.
     *
     * @param before absent for an O-class series
     * @param wholeLot absent if the ratio was not applied
     * @param ownRatio where the series did not take its share's
     */
    public record Effect(
            @Nullable Contract before,
            @Nullable SeriesId twinOf,
            long factor,
            @Nullable ContractSize wholeLot,
            boolean removes,
            @Nullable BigDecimal ownRatio) {}

    public Contract contract() {
        return fact.contract();
    }

    public long cause() {
        return origin.cause().id();
    }

    /** Whether it is a booking's, and changed more than the status. */
    public boolean changesTerms() {
        Contract before = effect == null ? null : effect.before();
        return effect != null
                && origin.isOfAction()
                && (before == null || effect.wholeLot() != null || !Alike.terms(before, contract()));
    }

    /** Whether a position in the series reads differently after it. */
    public boolean changesQuantities() {
        return effect != null
                && (effect.factor() != 1
                        || effect.twinOf() != null
                        || (effect.wholeLot() != null && !contract().size().equals(effect.wholeLot())));
    }
}
