package dev.exdate.rest.console;

import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.journal.Cause;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.journal.Lineage;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.rest.display.Deliverables;
import dev.exdate.rest.display.Formula;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A series' life, newest step first.
 *
 * @param contract absent once it has left the book
 */
public record Timeline(SeriesId series, @Nullable Contract contract, List<Step> steps) {
    /** One change, and the action behind it if there is one. */
    public record Step(Cause cause, @Nullable CorporateAction action, Move size, Move strike, String remarks) {
        /** Absent where the event has no ratio, or the venue does not adjust by it. */
        public @Nullable Ratio ratio() {
            return action == null
                            || Formula.usesRatio(
                                    action.announcement().venue(),
                                    action.announcement().terms())
                    ? cause.ratio()
                    : null;
        }
    }

    static Timeline of(SeriesId series, Lineage lineage, Function<UUID, CorporateAction> actions) {
        List<Step> steps = new ArrayList<>();
        lineage.steps().forEach(step -> steps.add(0, step(step, actions)));
        return new Timeline(series, lineage.steps().get(steps.size() - 1).after(), steps);
    }

    private static Step step(Journal.ContractStep step, Function<UUID, CorporateAction> actions) {
        Optional<Contract> before = Optional.ofNullable(step.before());
        Optional<Contract> after = Optional.ofNullable(step.after());
        Function<Function<Contract, @Nullable BigDecimal>, Move> move = figure ->
                new Move(before.map(figure).orElse(null), after.map(figure).orElse(null));
        return new Step(
                step.cause(),
                Optional.ofNullable(step.cause().actionId()).map(actions).orElse(null),
                move.apply(contract -> contract.size().shares()),
                move.apply(Contract::strike),
                after.map(now -> remarks(step, now)).orElse("removed from the book"));
    }

    private static String remarks(Journal.ContractStep step, Contract after) {
        Contract before = step.before();
        if (before == null) {
            return step.twinOf() == null
                    ? after.product() + " on " + after.underlying()
                    : "split off from " + step.twinOf();
        }
        return String.join("; ", Deliverables.remarks(SeriesChange.plain(before, after, false)));
    }
}
