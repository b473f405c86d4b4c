package dev.exdate.application.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.Transactions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Shows an action against the book: the real plan, not saved, or what was booked. */
public final class ReportAction {
    private final Transactions transactions;
    private final ActionStore actions;
    private final PlanAction planning;
    private final DatedBook book;
    private final Journal journal;
    private final CashLedger ledger;

    public ReportAction(
            Transactions transactions,
            ActionStore actions,
            PlanAction planning,
            DatedBook book,
            Journal journal,
            CashLedger ledger) {
        this.transactions = transactions;
        this.actions = actions;
        this.planning = planning;
        this.book = book;
        this.journal = journal;
        this.ledger = ledger;
    }

    /**
     * What to show.
     *
     * @param trialPrice stands in for the close in a preview
     * @param account the only one whose positions, orders and cash are wanted
     */
    public record View(
            @Nullable BigDecimal trialPrice, @Nullable String account, Page.Request page) {}

    /** A report whose plan has only the first of its {@code changeCount} changes. */
    public record Excerpt(ActionReport report, long changeCount) {}

    public ActionReport report(UUID id, View view) {
        return transactions.read(() -> {
            CorporateAction action = actions.need(id);
            Optional<Long> booking = action.standing().booking();
            if (booking.isPresent()) {
                Booking booked = journal.booking(booking.get());
                return booked(action, booked, journal.plan(booked), view);
            }
            boolean toCome = action.status().isOpen() || action.status() == ActionStatus.REVERSED;
            return (toCome && action.announcement().effectiveDate() != null)
                    ? preview(action, view)
                    : ActionReport.bare(action);
        });
    }

    /** What was booked, if anything, cut to so many rows of each kind. The rest is only counted. */
    public Excerpt excerpt(UUID id, int rows) {
        return transactions.get(() -> {
            CorporateAction action = actions.need(id);
            return action.standing()
                    .booking()
                    .map(journal::booking)
                    .map(booking -> new Excerpt(
                            booked(
                                    action,
                                    booking,
                                    new Plan(booking.summary(), journal.changes(booking, rows)),
                                    new View(null, null, new Page.Request(null, rows))),
                            journal.countChanges(booking)))
                    .orElseGet(() -> new Excerpt(ActionReport.bare(action), 0));
        });
    }

    private ActionReport booked(CorporateAction action, Booking booking, Plan plan, View view) {
        int limit = view.page().limit();
        return new ActionReport(
                action,
                plan,
                journal.positions(booking, view.account(), view.page()),
                journal.countPositions(booking),
                journal.cancelledOrders(booking, view.account(), limit),
                journal.countCancelledOrders(booking),
                ledger.entries(action.id(), view.account(), new Page.Request(null, limit)));
    }

    private ActionReport preview(CorporateAction action, View view) {
        Plan plan = planning.preview(action, view.trialPrice());
        Map<SeriesId, List<SeriesChange>> bySource = plan.changes().stream().collect(groupingBy(SeriesChange::source));
        Moment cum = Moment.opening(plan.summary().effectiveDate());
        Page<BookRow.Position> page = book.positions(bySource.keySet(), view.account(), view.page(), cum);
        List<PositionChange> moved = new ArrayList<>();
        List<CashLedger.Entry> cash = new ArrayList<>();
        for (BookRow.Position position : page.items()) {
            long net = position.longs() - position.shorts();
            for (SeriesChange change : requireNonNull(bySource.get((SeriesId) position.series()))) {
                if (change.twinOf() == null || position.longs() + position.shorts() > 0) {
                    moved.add(change.move(position.account(), position.longs(), position.shorts()));
                }
                CashDue due = change.cash();
                if (due != null && net != 0) {
                    cash.add(new CashLedger.Entry(
                            action.id(),
                            due.kind(),
                            position.account(),
                            due.series(),
                            net,
                            new Money(due.on(position.longs(), position.shorts()), due.currency()),
                            null,
                            plan.summary().effectiveDate(),
                            false));
                }
            }
        }
        long positions = book.countPositions(bySource.keySet(), cum)
                + book.countPositions(
                        plan.changes().stream()
                                .map(SeriesChange::twinOf)
                                .filter(Objects::nonNull)
                                .toList(),
                        cum);
        List<SeriesId> cancelling = plan.changes().stream()
                .filter(SeriesChange::cancelsOrders)
                .map(SeriesChange::source)
                .toList();
        List<BookRow.Order> orders = book.openOrders(cancelling, cum);
        return new ActionReport(
                action,
                plan,
                new Page<>(moved, page.next()),
                positions,
                orders.stream()
                        .filter(order ->
                                view.account() == null || order.account().equals(view.account()))
                        .limit(view.page().limit())
                        .toList(),
                orders.size(),
                new Page<>(cash, null));
    }
}
