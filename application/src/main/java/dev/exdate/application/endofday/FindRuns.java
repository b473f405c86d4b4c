package dev.exdate.application.endofday;

import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.endofday.RunStore;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.Transactions;
import java.util.UUID;

/** Reads runs. */
public final class FindRuns {
    private final Transactions transactions;
    private final RunStore runs;

    public FindRuns(Transactions transactions, RunStore runs) {
        this.transactions = transactions;
        this.runs = runs;
    }

    public Run one(UUID id) {
        return transactions.get(() -> runs.find(id)
                .orElseThrow(() -> Refusal.of(
                        Refusal.Kind.NOT_FOUND,
                        "UNKNOWN_RUN",
                        "There is no run " + id + ". List the runs to find its id.")));
    }

    public Page<Run> list(Page.Request page) {
        return transactions.get(() -> runs.page(page));
    }
}
