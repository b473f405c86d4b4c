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
        Stream<Finding> own = (plan == null || action.isBooked())
                ? action.allFindings().stream()
                : Stream.concat(
                        Stream.concat(
                                        action.findings().stream(),
                                        action.standing().remarks().stream()
                                                .filter(remark -> remark.code().equals("NOT_APPROVED")))
                                .filter(finding -> !finding.blocking()
                                        || !action.findings().contains(finding)),
                        plan.summary().findings().stream());
        return own.distinct().sorted(comparing(finding -> !finding.blocking())).toList();
    }
}
