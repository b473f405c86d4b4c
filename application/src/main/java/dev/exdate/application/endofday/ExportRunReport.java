package dev.exdate.application.endofday;

import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Standing;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.book.TableWriter;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.storage.Transactions;
import dev.exdate.domain.terms.Terms;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes a run's report as one table: a row for each action, finding, contract, position, cancelled order and payment. */
public final class ExportRunReport {
    private static final List<String> COLUMNS = List.of(
            "row",
            "action_id",
            "company",
            "venue",
            "status",
            "ratio",
            "series_id",
            "account",
            "field",
            "before",
            "after",
            "text");

    private final Transactions transactions;
    private final ActionStore actions;
    private final Journal journal;
    private final CashLedger ledger;
    private final TableWriter tables;

    public ExportRunReport(
            Transactions transactions, ActionStore actions, Journal journal, CashLedger ledger, TableWriter tables) {
        this.transactions = transactions;
        this.actions = actions;
        this.journal = journal;
        this.ledger = ledger;
        this.tables = tables;
    }

    public void write(Run run, FileFormat format, OutputStream out) {
        tables.writeTable("End of day " + run.businessDate(), COLUMNS, format, out, cells -> {
            for (Run.Step step : run.steps()) {
                UUID id = step.actionId();
                Run.Result result = step.result();
                if (id != null && result != null) {
                    transactions.run(() -> write(Rows.of(cells, actions.need(id), result), result));
                }
            }
            run.remarks()
                    .forEach(remark -> cells.text("finding")
                            .text(null)
                            .text(null)
                            .text(null)
                            .text(null)
                            .number(null)
                            .text(null)
                            .text(null)
                            .text(remark.code())
                            .number(null)
                            .number(null)
                            .text(remark.message())
                            .endRow());
        });
    }

    private void write(Rows rows, Run.Result result) {
        Terms terms = rows.action().announcement().terms();
        rows.add("action", null, null, null, null, null, terms == null ? null : terms.describe());
        result.findings()
                .forEach(finding -> rows.add("finding", null, null, finding.code(), null, null, finding.message()));
        Optional<Booking> booked = rows.action()
                .standing()
                .booking()
                .filter(id -> result.status() == rows.action().status())
                .map(journal::booking);
        booked.ifPresent(booking -> {
            journal.plan(booking).changes().forEach(change -> contract(rows, change));
            journal.eachPosition(booking, position -> {
                rows.add(
                        "position",
                        position.series(),
                        position.account(),
                        "long",
                        BigDecimal.valueOf(position.longBefore()),
                        BigDecimal.valueOf(position.longAfter()),
                        null);
                rows.add(
                        "position",
                        position.series(),
                        position.account(),
                        "short",
                        BigDecimal.valueOf(position.shortBefore()),
                        BigDecimal.valueOf(position.shortAfter()),
                        null);
            });
            journal.eachCancelledOrder(
                    booking,
                    order -> rows.add(
                            "order",
                            (SeriesId) order.series(),
                            order.account(),
                            "quantity",
                            BigDecimal.valueOf(order.quantity()),
                            BigDecimal.ZERO,
                            order.orderId()));
            ledger.eachEntry(
                    rows.action().id(),
                    entry -> rows.add(
                            "cash",
                            entry.series(),
                            entry.account(),
                            entry.kind().name(),
                            null,
                            entry.amount().amount(),
                            entry.amount().currency() + ", value " + entry.valueDate()
                                    + (entry.reversal() ? ", reversal" : "")));
        });
    }

    private static void contract(Rows rows, SeriesChange change) {
        Contract before = change.before();
        Contract after = change.after();
        rows.add(
                "contract",
                after.seriesId(),
                null,
                "contract_size",
                before == null ? null : before.size().shares(),
                after.size().shares(),
                String.join("; ", change.remarks()));
        if (after.strike() != null) {
            rows.add(
                    "contract",
                    after.seriesId(),
                    null,
                    "strike",
                    before == null ? null : before.strike(),
                    after.strike(),
                    null);
        }
        if (change.repriced()) {
            rows.add(
                    "contract",
                    after.seriesId(),
                    null,
                    "reference_price",
                    change.figures().settlement(),
                    after.referencePrice(),
                    null);
        }
    }

    /** One action's rows, with the cells that all of them repeat. */
    private record Rows(
            TableWriter.Cells cells,
            CorporateAction action,
            String id,
            String title,
            String status,
            @Nullable BigDecimal ratio) {
        static Rows of(TableWriter.Cells cells, CorporateAction action, Run.Result result) {
            BigDecimal ratio = Optional.ofNullable(action.standing().outcome())
                    .filter(outcome -> result.status() == action.status())
                    .map(Standing.Outcome::ratio)
                    .map(Ratio::value)
                    .orElse(null);
            return new Rows(
                    cells,
                    action,
                    action.id().toString(),
                    action.announcement().title(),
                    String.valueOf(result.status()),
                    ratio);
        }

        void add(
                String row,
                @Nullable SeriesId series,
                @Nullable String account,
                @Nullable String field,
                @Nullable BigDecimal before,
                @Nullable BigDecimal after,
                @Nullable String text) {
            cells.text(row)
                    .text(id)
                    .text(title)
                    .text(action.announcement().venue().name())
                    .text(status)
                    .number(ratio)
                    .text(series == null ? null : series.value())
                    .text(account)
                    .text(field)
                    .number(before)
                    .number(after)
                    .text(text)
                    .endRow();
        }
    }
}
