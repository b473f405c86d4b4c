package dev.exdate.application.warning;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.DocumentStore;
import dev.exdate.domain.action.EventMatch;
import dev.exdate.domain.action.SecondSource;
import dev.exdate.domain.book.Book;
import dev.exdate.domain.endofday.RunStore;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.Reading;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.Transactions;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws up what needs a person today. */
public final class ListAgenda {
    private static final Duration PATIENCE = Duration.ofMillis(400);

    private final Transactions transactions;
    private final ActionStore actions;
    private final DocumentStore documents;
    private final Book book;
    private final RunStore runs;
    private final ActionAgenda ofActions;
    private final BookingAgenda ofBookings;
    private final MissedWork work;
    private final Forecasts forecasts;

    public ListAgenda(
            Transactions transactions,
            DocumentStore documents,
            Book book,
            Bookings bookings,
            RunStore runs,
            ActionAgenda ofActions,
            MissedWork work,
            Forecasts forecasts) {
        this.transactions = transactions;
        this.actions = ofActions.actions();
        this.documents = documents;
        this.book = book;
        this.runs = runs;
        this.ofActions = ofActions;
        this.ofBookings = new BookingAgenda(bookings, actions);
        this.work = work;
        this.forecasts = forecasts;
    }

    /** For a page, which does not wait for a long look ahead. */
    public Agenda today() {
        return agenda(forecasts.within(PATIENCE));
    }

    /** {@code counted} says whether the coming actions need their numbers of positions. */
    public Agenda complete(boolean counted) {
        return agenda(Optional.of(forecasts.current(counted)));
    }

    public List<Agenda.Item> items() {
        Forecasts.Forecast forecast = forecasts.current(false);
        return transactions.read(() -> items(forecast.open(), forecast.items()));
    }

    private Agenda agenda(Optional<Forecasts.Forecast> forecast) {
        List<LookAhead.Outlook> outlooks =
                forecast.map(Forecasts.Forecast::open).orElse(List.of());
        Map<CorporateAction, LookAhead.Outlook> known =
                outlooks.stream().collect(Collectors.toMap(LookAhead.Outlook::action, outlook -> outlook));
        Map<UUID, Long> positions = forecast.map(Forecasts.Forecast::positions).orElse(Map.of());
        return transactions.read(() -> {
            List<Agenda.Coming> coming = new ArrayList<>();
            for (CorporateAction action : actions.open().stream()
                    .sorted(CorporateAction.BOOKING_ORDER)
                    .limit(Page.USUAL_SIZE)
                    .toList()) {
                LookAhead.Outlook outlook = known.get(action);
                LocalDate due = outlook != null ? outlook.due() : ofActions.due(action);
                if (due != null) {
                    coming.add(new Agenda.Coming(action, due, positions.get(action.id())));
                }
            }
            return new Agenda(
                    items(outlooks, forecast.map(Forecasts.Forecast::items).orElse(List.of())),
                    coming,
                    runs.page(new Page.Request(null, 1)).items().stream()
                            .findFirst()
                            .orElse(null),
                    forecast.filter(made -> made.mark().equals(forecasts.mark()))
                            .isPresent());
        });
    }

    private List<Agenda.Item> items(List<LookAhead.Outlook> outlooks, List<Agenda.Item> foreseen) {
        return Stream.of(ofActions.items(outlooks), ofBookings.items(), withoutNotice(), work.runs(outlooks), foreseen)
                .flatMap(Collection::stream)
                .sorted(comparing(Agenda.Item::reason)
                        .thenComparing(Agenda.Item::date, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
    }

    /** How many actions are held, and how many have breaks. */
    public record Counts(long held, long breaks) {}

    public Counts counts() {
        return transactions.get(() -> {
            List<CorporateAction> held = actions.open().stream()
                    .filter(action -> action.status() == ActionStatus.HELD)
                    .toList();
            long heldForBreaks = held.stream()
                    .filter(action -> action.standing().remarks().stream()
                            .anyMatch(
                                    remark -> remark.blocking() && remark.code().equals(Finding.RECONCILIATION_BREAK)))
                    .count();
            return new Counts(
                    held.size(),
                    heldForBreaks
                            + actions.needingAttention().stream()
                                    .filter(CorporateAction::hasOpenBreak)
                                    .count());
        });
    }

    private List<Agenda.Item> withoutNotice() {
        List<Agenda.Item> items = new ArrayList<>();
        for (SecondSource.Event event : SecondSource.events(documents.swiftMessages())) {
            Reading reading = event.reading();
            Isin isin = reading.isin();
            if (isin == null || event.cancelled() || event.swift().ordinaryDividend() != null) {
                continue;
            }
            Set<Venue> venues = EnumSet.noneOf(Venue.class);
            venues.addAll(book.venuesOn(book.sameShare(isin)));
            actions.withAnyKey(Set.of(EventMatch.keyOf(isin))).stream()
                    .filter(action -> SecondSource.bearsOn(event, action.announcement()))
                    .forEach(action -> venues.remove(action.announcement().venue()));
            String what = reading.terms() != null
                    ? reading.terms().describe()
                    : "event " + event.swift().eventCode();
            venues.forEach(venue -> items.add(Agenda.Item.alone(
                    Agenda.Reason.NO_NOTICE,
                    "mt564-" + venue + "-" + event.message().id(),
                    reading.effectiveDate(),
                    requireNonNullElse(reading.company(), isin.value()),
                    "MT564 " + event.swift().senderEventId() + " announces an event on " + isin + " (" + what
                            + "), and no " + venue + " notice has come. Ask the exchange for it.")));
        }
        return items;
    }
}
