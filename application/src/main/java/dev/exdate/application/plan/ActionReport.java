package dev.exdate.application.plan;

import static java.util.Comparator.comparing;

import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.storage.Page;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an action will do, or did. Positions, orders and cash are the first page of each.
 *
 * @param plan from the journal once it is booked; absent if it has no date yet or will never be booked
 */
public record ActionReport(
        CorporateAction action,
        @Nullable Plan plan,
        Page<PositionChange> positions,
        long positionCount,
        List<BookRow.Order> cancelledOrders,
        long cancelledOrderCount,
        Page<CashLedger.Entry> cash) {

    static ActionReport bare(CorporateAction action) {
        return new ActionReport(
                action, null, new Page<>(List.of(), null), 0, List.of(), 0, new Page<>(List.of(), null));
    }

    /** The action's findings and the plan's, blocking ones first. */
    public List<Finding> findings() {
        Stream<Finding> all = action.allFindings().stream();
        if (plan != null && !action.isBooked()) {
            // A fresh plan repeats whatever still blocks, but leaves the approval to the run.
            Stream<Finding> notes = action.findings().stream().filter(finding -> !finding.blocking());
            Stream<Finding> unapproved = action.standing().remarks().stream()
                    .filter(remark -> remark.code().equals(PlanAction.NOT_APPROVED)
                            || remark.code().equals(CorporateAction.SENT_BACK));
            all = Stream.of(notes, unapproved, plan.summary().findings().stream())
                    .flatMap(Function.identity());
        }
        return all.distinct().sorted(comparing(finding -> !finding.blocking())).toList();
    }
}
