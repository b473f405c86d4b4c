package dev.exdate.application.endofday;

import dev.exdate.application.action.RelatedActions;
import dev.exdate.application.plan.PlanAction;
import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.endofday.RunStore;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists a business date's actions as the steps of a new run, for any node to take. */
public final class StartRun {
    private static final int LONGEST_BREAK_DAYS = 30;

    private final Transactions transactions;
    private final ActionStore actions;
    private final PlanAction planning;
    private final RelatedActions related;
    private final RunStore runs;
    private final AuditTrail audit;
    private final RunSignal signal;
    private final Clock clock;

    public StartRun(
            Transactions transactions,
            ActionStore actions,
            PlanAction planning,
            RelatedActions related,
            RunStore runs,
            AuditTrail audit,
            RunSignal signal,
            Clock clock) {
        this.transactions = transactions;
        this.actions = actions;
        this.planning = planning;
        this.related = related;
        this.runs = runs;
        this.audit = audit;
        this.signal = signal;
        this.clock = clock;
    }

    /** Starts a run for one venue, or for all. */
    public Run start(LocalDate businessDate, @Nullable Venue venue, User user) {
        Run run = transactions.get(() -> {
            Stamp by = new Stamp(user, clock.instant(), null);
            Run started = new Run(UUID.randomUUID(), businessDate, venue, by, null, steps(businessDate, venue));
            runs.add(started);
            audit.record(new AuditTrail.Entry(
                    by.at(),
                    user,
                    "run.started",
                    started.id().toString(),
                    "End of day " + businessDate + (venue == null ? "" : " on " + venue)));
            return started;
        });
        signal.raise();
        return run;
    }

    private List<Run.Step> steps(LocalDate businessDate, @Nullable Venue venue) {
        Stream<CorporateAction> open = actions.open().stream()
                .filter(action -> isNear(action.announcement().effectiveDate(), businessDate)
                        && planning.dueDate(action).filter(businessDate::equals).isPresent());
        List<CorporateAction> due = Stream.concat(actions.concludedOn(businessDate).stream(), open)
                .filter(action -> venue == null || action.announcement().venue() == venue)
                .sorted(CorporateAction.BOOKING_ORDER)
                .toList();
        List<Run.Step> steps = new ArrayList<>();
        Map<Isin, Integer> lanes = new HashMap<>();
        for (CorporateAction action : due) {
            Set<Isin> isins = new HashSet<>(related.share(action.announcement()));
            isins.addAll(action.announcement().isins());
            int lane = isins.stream()
                    .map(lanes::get)
                    .filter(Objects::nonNull)
                    .min(Integer::compare)
                    .orElse(steps.size());
            isins.forEach(isin -> lanes.put(isin, lane));
            steps.add(new Run.Step(
                    steps.size(), action.id(), lane, action.status().isOpen() ? null : BookAction.unchanged(action)));
        }
        steps.add(new Run.Step(steps.size(), null, steps.size(), null));
        return steps;
    }

    private static boolean isNear(@Nullable LocalDate effective, LocalDate businessDate) {
        return effective != null
                && !effective.isBefore(businessDate)
                && !effective.isAfter(businessDate.plusDays(LONGEST_BREAK_DAYS));
    }
}
