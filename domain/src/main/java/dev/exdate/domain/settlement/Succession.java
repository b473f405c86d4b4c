package dev.exdate.domain.settlement;

import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.refusal.Refusal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An adjusted Eurex futures product on its way out, and the one that takes its place.
 *
 * @param adjustedOn the effective date from which it lists no new months
 * @param introducedOn the successor's first trading day, once announced
 * @param stageSince the business date on which it was halted or discontinued
 */
public record Succession(
        Venue venue,
        ProductCode product,
        UUID actionId,
        LocalDate adjustedOn,
        @Nullable ProductCode successor,
        @Nullable ContractSize successorSize,
        @Nullable LocalDate introducedOn,
        Stage stage,
        @Nullable LocalDate stageSince) {
    /** How far the old product has come. */
    public enum Stage {
        TRADING,
        HALTED,
        DISCONTINUED
    }

    /** Records the exchange's announcement; code and size need be given only if the notice did not. */
    public Succession introduce(LocalDate day, @Nullable ProductCode code, @Nullable ContractSize size) {
        if (stage != Stage.TRADING) {
            throw Refusal.conflict(
                    "WRONG_STATUS",
                    product + " is already " + stage + ", so its successor's date can no longer change.");
        }
        if (day.isBefore(adjustedOn)) {
            throw Refusal.field(
                    "introductionDate",
                    "INVALID_DATE",
                    "A successor cannot trade before the adjustment of " + adjustedOn + ". Give a later date.");
        }
        return new Succession(
                venue,
                product,
                actionId,
                adjustedOn,
                Refusal.required("successor", code != null ? code : successor),
                size != null ? size : successorSize,
                day,
                stage,
                null);
    }

    /** Where it stands after a day's close: halted once the successor trades and no interest is left, then discontinued. */
    public Succession afterClose(LocalDate businessDate, boolean knownToBeEmpty) {
        boolean halts = stage == Stage.TRADING && introducedOn != null && !introducedOn.isAfter(businessDate);
        boolean ends = stage == Stage.HALTED && stageSince != null && stageSince.isBefore(businessDate);
        if (!knownToBeEmpty || !(halts || ends)) {
            return this;
        }
        return new Succession(
                venue,
                product,
                actionId,
                adjustedOn,
                successor,
                successorSize,
                introducedOn,
                halts ? Stage.HALTED : Stage.DISCONTINUED,
                businessDate);
    }
}
