package dev.exdate.application.warning;

import dev.exdate.application.plan.PlanAction;
import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.internal.alert.Alert;
import dev.exdate.domain.internal.alert.Alerts;
import dev.exdate.domain.internal.finding.ActionCode;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares the warnings with what people have been told, and leaves an alert in the outbox for each subject that has something
 * new. It works apart from imports and bookings, so it can delay none of them.
 */
public final class RaiseAlerts {
    private static final String SUMMARY = "summary";
    private static final Duration LATEST_SUMMARY = Duration.ofHours(4);
    /** Some warnings come with time alone. */
    private static final Duration LONGEST_REST = Duration.ofMinutes(1);

    private final Transactions transactions;
    private final Alerts alerts;
    private final ListAgenda listing;
    private final Forecasts forecasts;
    private final ActionStore actions;
    private final Options options;
    private final Clock clock;
    private Forecasts.@Nullable Mark seen;
    private Instant lookedAt;

    /**
     * How to alert.
     *
     * @param summaryTime in Frankfurt, where the venues' day begins
     * @param console its address, for links
     */
    public record Options(List<String> channels, Optional<LocalTime> summaryTime, Optional<String> console) {}

    public RaiseAlerts(
            Transactions transactions,
            Alerts alerts,
            ListAgenda listing,
            Forecasts forecasts,
            ActionStore actions,
            Options options,
            Clock clock) {
        this.transactions = transactions;
        this.alerts = alerts;
        this.listing = listing;
        this.forecasts = forecasts;
        this.actions = actions;
        this.options = options;
        this.clock = clock;
        this.lookedAt = clock.instant();
    }

    /** Raises alerts once something has changed and no run is under way, and at least once a minute. */
    public synchronized void watch() {
        Forecasts.Mark mark = forecasts.mark();
        if (!(mark.equals(seen) || mark.running()) || !clock.instant().isBefore(lookedAt.plus(LONGEST_REST))) {
            raise();
        }
    }

    /** Returns false, and raises nothing, if something changed while the warnings were being worked out. */
    public synchronized boolean raise() {
        Forecasts.Mark mark = forecasts.mark();
        Instant now = clock.instant();
        Agenda agenda = listing.complete(false);
        lookedAt = now;
        seen = transactions
                .get(() -> {
                    Map<String, Set<String>> told = new HashMap<>(alerts.told());
                    // Another node may have told of a later state meanwhile.
                    if (!forecasts.mark().equals(mark)) {
                        return Optional.<Forecasts.Mark>empty();
                    }
                    summarise(agenda, told.getOrDefault(SUMMARY, Set.of()), now);
                    told.remove(SUMMARY);
                    bySubject(agenda)
                            .forEach((subject, items) -> tell(
                                    subject, items, Objects.requireNonNullElse(told.remove(subject), Set.of()), now));
                    told.keySet().forEach(settled -> alerts.keep(settled, Set.of()));
                    return Optional.of(mark);
                })
                .orElse(null);
        return seen != null;
    }

    private Map<String, List<Agenda.Item>> bySubject(Agenda agenda) {
        Map<String, List<Agenda.Item>> subjects = agenda.items().stream()
                .collect(Collectors.groupingBy(
                        item -> item.action() == null
                                ? String.valueOf(item.key())
                                : item.action().id().toString(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (CorporateAction action : actions.open()) {
            if (action.status() == ActionStatus.DRAFT) {
                subjects.putIfAbsent(
                        action.id().toString(),
                        List.of(Agenda.Item.of(
                                Agenda.Reason.WILL_HOLD,
                                action,
                                null,
                                List.of(ActionCode.NOT_APPROVED.blocking(null, "Nobody has approved it yet.")))));
            }
        }
        return subjects;
    }

    private void tell(String subject, List<Agenda.Item> items, Set<String> told, Instant now) {
        List<Agenda.Item> news = items.stream()
                .filter(item -> !states(item).allMatch(told::contains))
                .toList();
        if (!news.isEmpty()) {
            send(new AlertTexts(options.console()).of(news, now));
        }
        Set<String> states = items.stream().flatMap(RaiseAlerts::states).collect(Collectors.toSet());
        if (!states.equals(told)) {
            alerts.keep(subject, states);
        }
    }

    // Each revision needs its own approval. Otherwise the same code is the same state, whatever its figures.
    private static Stream<String> states(Agenda.Item item) {
        CorporateAction action = item.action();
        return item.codes().stream()
                .map(code -> item.reason() + " " + code
                        + (action != null && code.equals(PlanAction.NOT_APPROVED)
                                ? " " + action.revision().number()
                                : ""));
    }

    private void summarise(Agenda agenda, Set<String> told, Instant now) {
        ZonedDateTime local = now.atZone(Venue.EUREX.zone());
        LocalDate day = local.toLocalDate();
        options.summaryTime()
                .map(time -> Duration.between(time, local.toLocalTime()))
                .filter(late ->
                        !late.isNegative() && late.compareTo(LATEST_SUMMARY) < 0 && !told.contains(day.toString()))
                .ifPresent(late -> {
                    send(new AlertTexts(options.console()).summary(agenda, day, now));
                    alerts.keep(SUMMARY, Set.of(day.toString()));
                });
    }

    private void send(Alert alert) {
        options.channels().forEach(channel -> alerts.add(alert, channel));
    }
}
