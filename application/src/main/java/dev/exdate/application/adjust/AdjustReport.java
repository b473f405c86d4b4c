package dev.exdate.application.adjust;

import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.Document;
import dev.exdate.domain.internal.statement.Assumed;
import dev.exdate.domain.internal.statement.Outcome;
import dev.exdate.domain.internal.statement.StatementSummary;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.reconciliation.Reconciliation;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the notices do to the statement, or why that cannot be said yet.
 *
 * @param touchedRows the rows on the notices' shares
 * @param totals absent while an event is held
 */
public record AdjustReport(
        StatementSummary statement,
        long touchedRows,
        List<EventReport> events,
        List<Assumed> assumptions,
        List<String> warnings,
        @Nullable Totals totals) {
    /**
     * One event.
     *
     * @param id its name in the instructions
     * @param plan absent if it is held, or touches no position
     */
    public record EventReport(
            String id,
            Announcement announcement,
            List<Document> documents,
            @Nullable Plan plan,
            List<Hold> holds,
            List<Finding> notes,
            @Nullable Reconciliation reconciliation) {}

    /** Something that is missing or in doubt, and the flags that settle it. */
    public record Hold(String code, String message, List<String> flags) {}

    /**
     * What there is to book.
     *
     * @param positions the first {@link #LISTED} of the {@code positionCount} that change
     * @param values for each currency
     * @param unvalued the positions that have no price, and so no value
     */
    public record Totals(
            List<Position> positions,
            long positionCount,
            long trades,
            long payments,
            List<Value> values,
            long unvalued) {
        public static final int LISTED = 2000;
    }

    /** One account's position in one contract, and what it becomes. */
    public record Position(
            String account,
            long longs,
            long shorts,
            Outcome before,
            List<Outcome> after,
            @Nullable Value value) {}

    /** Net contracts times size times price, and the cash that the account receives. */
    public record Value(Currency currency, BigDecimal before, BigDecimal after, BigDecimal cash) {
        Value plus(Value other) {
            return new Value(currency, before.add(other.before), after.add(other.after), cash.add(other.cash));
        }

        /** What rounding added, or took away. */
        public BigDecimal difference() {
            return after.add(cash).subtract(before);
        }
    }

    public AdjustReport warning(String text) {
        return new AdjustReport(
                statement,
                touchedRows,
                events,
                assumptions,
                Stream.concat(Stream.of(text), warnings.stream()).toList(),
                totals);
    }

    public boolean isHeld() {
        return totals == null;
    }
}
