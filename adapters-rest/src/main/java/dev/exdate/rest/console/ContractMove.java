package dev.exdate.rest.console;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.rest.display.Deliverables;
import java.util.Optional;

/** One series before and after, as a table's row. */
public record ContractMove(SeriesId series, boolean created, Move size, Move strike, Move price, String remarks) {
    static ContractMove of(SeriesChange change) {
        Optional<Contract> before = Optional.ofNullable(change.before());
        Contract after = change.after();
        return new ContractMove(
                after.seriesId(),
                before.isEmpty(),
                new Move(
                        before.map(old -> old.size().shares()).orElse(null),
                        after.size().shares()),
                new Move(before.map(Contract::strike).orElse(null), after.strike()),
                change.repriced()
                        ? new Move(change.figures().settlement(), after.referencePrice())
                        : new Move(null, null),
                String.join("; ", Deliverables.remarks(change)));
    }
}
