package dev.exdate.persistence.journal;

import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.DatedPositions;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.Period;
import dev.exdate.domain.internal.book.SeriesHistory;
import dev.exdate.domain.internal.book.SeriesRecord;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Cause;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.persistence.facts.PeriodRows;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.facts.SeriesReader;
import dev.exdate.persistence.sql.Sql;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds what forbids a reversal: a later action, or a file without a date, which a new booking would adjust a second time. */
final class ReversalChecks {
    private static final int NAMED = 5;
    private static final String WAY_OUT = " Correct the action instead of reversing it.";

    private final Sql sql;
    private final SeriesReader reader;

    ReversalChecks(Sql sql, SeriesReader reader) {
        this.sql = sql;
        this.reader = reader;
    }

    List<String> builtOn(Booking booking, Plan plan, List<Long> family) {
        List<SeriesId> series =
                plan.changes().stream().map(change -> change.after().seriesId()).toList();
        Set<String> later = new TreeSet<>();
        List<String> found = new ArrayList<>();
        Set<SeriesId> booked = Set.copyOf(series);
        for (SeriesHistory history : reader.everNamed(plan.changes().stream()
                .map(change -> change.after().underlying().value())
                .distinct()
                .toList())) {
            boolean own = booked.contains(history.id());
            history.changes(Moment.LATEST).stream()
                    .map(SeriesRecord::origin)
                    .filter(origin ->
                            own && origin.isOfAction() && !Moment.after(booking).shows(origin.day(), origin.booking()))
                    .forEach(origin -> later.add("Action " + origin.cause().actionId() + ", effective " + origin.day()
                            + ", was booked on its result. Reverse that one first."));
            Contract now = history.on(Moment.LATEST);
            SeriesRecord last = history.records().get(history.records().size() - 1);
            boolean added = plan.ratio().isPresent() && history.records().get(0).cause() > booking.id();
            if (now != null
                    && now.listing().venue() == plan.summary().venue()
                    && (own || added)
                    && last.cause() > booking.id()
                    && last.origin().cause().kind() != Cause.Kind.REVERSAL
                    && (last.origin().inArrivalOrder() || last.origin().cause().kind() == Cause.Kind.RETIREMENT)) {
                Stamp by = last.origin().cause().stamp();
                found.add("A later " + last.origin().cause().kind().name().toLowerCase(Locale.ROOT) + " (" + by.user()
                        + ", " + by.at().truncatedTo(ChronoUnit.SECONDS) + ") "
                        + (own ? "changed the contract " : "added the series ") + history.id() + "." + WAY_OUT);
            }
        }
        if (!later.isEmpty()) {
            return List.copyOf(later);
        }
        found.addAll(positions(booking, plan, family));
        found.addAll(sql.list(
                "select order_id, series_id from orders_at(?, ?) o where series_id = any(?) and status = 'OPEN' and exists (select from order_fact f where (f.order_id, f.cause_id) = (o.order_id, o.cause_id) and not dated)",
                row -> "Order " + row.getString(1) + " was imported since, with no date, on the adjusted "
                        + row.getString(2) + ". Import it with its date first.",
                Moment.LAST_DAY,
                Long.MAX_VALUE,
                plan.changes().stream()
                        .filter(change -> change.cancelsOrders() || change.twinOf() != null)
                        .map(change -> change.after().seriesId())
                        .toList()));
        return found.stream().limit(NAMED).toList();
    }

    private List<String> positions(Booking booking, Plan plan, List<Long> family) {
        if (!sql.exists(
                "select from cause where subject = 'POSITIONS' and in_arrival_order and id > ?", booking.id())) {
            return List.of();
        }
        List<String> found = new ArrayList<>();
        for (int start = 0; start < plan.changes().size(); start += PositionReader.BATCH) {
            List<SeriesChange> batch =
                    plan.changes().subList(start, Math.min(plan.changes().size(), start + PositionReader.BATCH));
            List<SeriesId> ids =
                    batch.stream().map(change -> change.after().seriesId()).toList();
            Map<SeriesId, AppliedRows.Applied> applied = AppliedRows.read(sql, family, ids);
            Map<SeriesId, Map<String, PeriodRows.Stored>> stored =
                    PeriodRows.read(sql, ids, Moment.LAST_DAY, Moment.LAST_DAY);
            for (SeriesChange change : batch) {
                SeriesId id = change.after().seriesId();
                Set<Held> same = change.positionFactor() == 1 && applied.containsKey(id)
                        ? Set.copyOf(applied.get(id).now())
                        : Set.of();
                if (stored
                        .getOrDefault(id, Map.of())
                        .getOrDefault(DatedPositions.NO_SOURCE, PeriodRows.Stored.NONE)
                        .facts()
                        .standing(Period.OPEN)
                        .stream()
                        .anyMatch(fact -> !fact.dated()
                                && fact.cause() > booking.id()
                                && (fact.isAbsent()
                                        ? same.stream()
                                                .anyMatch(held -> held.account().equals(fact.account()))
                                        : !same.contains(new Held(
                                                fact.account(), fact.longs(), fact.shorts(), Held.UNREPORTED))))) {
                    found.add("A later import with no date changed positions in " + id
                            + ". Import them with their date first, or correct the action instead of reversing it.");
                }
            }
        }
        return found;
    }
}
