package dev.exdate.application.warning;

import dev.exdate.application.action.RelatedActions;
import dev.exdate.application.plan.ApprovalScope;
import dev.exdate.application.plan.PlanAction;
import dev.exdate.domain.access.Role;
import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.book.Book;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.internal.finding.RunCode;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.StorageUnavailable;
import dev.exdate.domain.storage.Transactions;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Plans the actions that are about to be run, to find what would hold them while there is time to fix it. */
public final class LookAhead {
    private static final System.Logger LOG = System.getLogger(LookAhead.class.getName());
    private static final int TRADING_DAYS = 5;
    private static final Set<String> FOR_APPROVERS =
            Set.of(PlanAction.NOT_APPROVED, ApprovalScope.OUTDATED, PlanAction.CANCELLATION_REQUESTED);

    private final Transactions transactions;
    private final ActionStore actions;
    private final PlanAction planning;
    private final RelatedActions related;
    private final Book book;
    private final TradingDays days;

    public LookAhead(
            Transactions transactions,
            ActionStore actions,
            PlanAction planning,
            RelatedActions related,
            Book book,
            TradingDays days) {
        this.transactions = transactions;
        this.actions = actions;
        this.planning = planning;
        this.related = related;
        this.book = book;
        this.days = days;
    }

    /** An open action, with what would hold it if it is due soon. */
    record Outlook(CorporateAction action, LocalDate due, List<Finding> obstacles) {}

    /** Who must act on a finding of this code. */
    public static Role who(String code) {
        return FOR_APPROVERS.contains(code) ? Role.APPROVER : Role.OPERATOR;
    }

    /** What would hold one action, however far off its day is. */
    public List<Finding> obstacles(UUID id) {
        return transactions.read(() -> {
            CorporateAction action = actions.need(id);
            return planning.dueDate(action)
                    .filter(due -> action.status().isOpen())
                    .map(due -> obstacles(action, due, days.ahead(0)))
                    .orElse(List.of());
        });
    }

    /** A held action is not planned again, since it already has its reasons. */
    List<Outlook> all() {
        Map<Venue, LocalDate> closed = days.ahead(0);
        Map<Venue, LocalDate> horizon = days.ahead(TRADING_DAYS);
        List<Outlook> outlooks = new ArrayList<>();
        for (CorporateAction action :
                actions.open().stream().sorted(CorporateAction.BOOKING_ORDER).toList()) {
            planning.dueDate(action)
                    .ifPresent(due -> outlooks.add(new Outlook(
                            action,
                            due,
                            action.status() == ActionStatus.HELD || due.isAfter(TradingDays.of(horizon, action))
                                    ? List.of()
                                    : obstacles(action, due, closed))));
        }
        return outlooks;
    }

    /** How many positions each touches, for as many as a page shows. */
    Map<UUID, Long> positions(List<Outlook> outlooks) {
        return outlooks.stream()
                .limit(Page.USUAL_SIZE)
                .map(Outlook::action)
                .collect(Collectors.toMap(CorporateAction::id, action -> positions(action.announcement())));
    }

    private List<Finding> obstacles(CorporateAction action, LocalDate due, Map<Venue, LocalDate> closed) {
        try {
            return planning.obstacles(action, !due.isAfter(TradingDays.of(closed, action)));
        } catch (Refusal refusal) {
            return List.of(Finding.blocking(refusal.code(), null, refusal.summary()));
        } catch (StorageUnavailable away) {
            throw away;
        } catch (RuntimeException failure) {
            // One action's fault must not hide every other warning.
            LOG.log(System.Logger.Level.ERROR, "Action " + action.id() + " could not be planned", failure);
            return List.of(RunCode.STEP_FAILED.blocking(
                    null,
                    "An internal error stopped this action from being planned. The log has the cause under action "
                            + action.id() + "."));
        }
    }

    private Long positions(Announcement event) {
        return book.countPositions(book.contractsOn(event.venue(), related.share(event), false).stream()
                .filter(contract -> contract.livesOn(Objects.requireNonNull(event.effectiveDate())))
                .map(Contract::seriesId)
                .toList());
    }
}
