package dev.exdate.rest.console;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.plan.SeriesChange;
import java.util.Optional;

/** One series before and after, as a table's row. */
public record ContractMove(SeriesId series, boolean created, Move size, Move strike, Move price, String remarks) {
    static ContractMove of(SeriesChange change) {
        Optional<Contract> before = Optional.ofNullable(change.before());
        Contract after = change.after();
        return new ContractMove(
                after.seriesId(),
                before.isEmpty(),
                Move.of(
                        before.map(old -> old.size().shares()).orElse(null),
                        after.size().shares()),
                Move.of(before.map(Contract::strike).orElse(null), after.strike()),
                change.repriced()
                        ? Move.of(change.figures().settlement(), after.referencePrice())
                        : Move.of(null, null),
                String.join("; ", change.remarks()));
    }
}
