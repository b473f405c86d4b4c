package dev.exdate.application.endofday;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.exdate.application.action.Cases;
import dev.exdate.application.plan.PlanAction;
import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.DocumentStore;
import dev.exdate.domain.action.Kinship;
import dev.exdate.domain.action.Scrutiny;
import dev.exdate.domain.action.SecondSource;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.book.Book;
import dev.exdate.domain.calendar.CalendarStore;
import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.endofday.CutOffs;
import dev.exdate.domain.endofday.RunStore;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.Reading;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Draws up what needs a person today. */
public final class ListAgenda {
    private final Transactions transactions;
    private final ActionStore actions;
    private final DocumentStore documents;
    private final PlanAction planning;
    private final Cases cases;
    private final Book book;
    private final RunStore runs;
    private final BookingAgenda bookings;
    private final CalendarStore calendarStore;
    private final CutOffs cutOffs;
    private final Clock clock;

    public ListAgenda(
            Transactions transactions,
            ActionStore actions,
            DocumentStore documents,
            PlanAction planning,
            Cases cases,
            Book book,
            Bookings bookings,
            RunStore runs,
            CalendarStore calendarStore,
            CutOffs cutOffs,
            Clock clock) {
        this.transactions = transactions;
        this.actions = actions;
        this.documents = documents;
        this.planning = planning;
        this.cases = cases;
        this.book = book;
        this.runs = runs;
        this.bookings = new BookingAgenda(bookings, actions);
        this.calendarStore = calendarStore;
        this.cutOffs = cutOffs;
        this.clock = clock;
    }

    public Agenda today() {
        return transactions.get(() -> {
            List<Agenda.Coming> coming = new ArrayList<>();
            for (CorporateAction action : actions.open().stream()
                    .sorted(CorporateAction.BOOKING_ORDER)
                    .limit(Page.USUAL_SIZE)
                    .toList()) {
                planning.dueDate(action)
                        .ifPresent(due -> coming.add(new Agenda.Coming(action, due, positions(action.announcement()))));
            }
            return new Agenda(
                    items(),
                    coming,
                    runs.page(new Page.Request(null, 1)).items().stream()
                            .findFirst()
                            .orElse(null));
        });
    }

    public List<Agenda.Item> items() {
        return transactions.get(() -> {
            List<Agenda.Item> items = new ArrayList<>(unapproved());
            Set<CorporateAction> listed =
                    items.stream().map(Agenda.Item::action).collect(toSet());
            for (CorporateAction action : actions.open()) {
                if (action.status() == ActionStatus.HELD) {
                    items.add(item(
                            Agenda.Reason.HELD, action, blocks(action.standing().remarks())));
                } else if (!listed.contains(action)
                        && Finding.anyBlocks(action.findings())
                        && Finding.anyBlocks(planning.openFindings(action))) {
                    items.add(item(Agenda.Reason.BLOCKED, action, blocks(planning.openFindings(action))));
                }
            }
            for (CorporateAction action : actions.needingAttention()) {
                items.add(concluded(action));
            }
            items.addAll(bookings.items());
            items.addAll(withoutNotice());
            items.sort(comparing(Agenda.Item::reason)
                    .thenComparing(Agenda.Item::date, Comparator.nullsLast(Comparator.naturalOrder())));
            return items;
        });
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

    List<Agenda.Item> unapproved() {
        Calendars calendars = calendarStore.calendars();
        List<Agenda.Item> items = new ArrayList<>();
        for (CorporateAction action : actions.open()) {
            Venue venue = action.announcement().venue();
            LocalDate tonight = cutOffs.nextToClose(venue, calendars, clock.instant());
            if (action.status() == ActionStatus.DRAFT) {
                planning.dueDate(action)
                        .filter(due -> !due.isAfter(calendars.after(List.of(venue.calendar()), tonight)))
                        .ifPresent(due -> {
                            String when = due.isBefore(tonight) ? "Was due on " + due : "Due after the close of " + due;
                            items.add(item(
                                    Agenda.Reason.UNAPPROVED,
                                    action,
                                    (when + " and not approved. " + blocks(planning.openFindings(action))).strip()));
                        });
            }
        }
        return items;
    }

    private Agenda.Item concluded(CorporateAction action) {
        Stamp request = action.standing().reversalRequest();
        if (request != null) {
            return item(
                    Agenda.Reason.REVERSAL_REQUESTED,
                    action,
                    request.user() + " asks to reverse it: " + request.reason());
        }
        if (action.status() == ActionStatus.REVERSED) {
            return item(
                    Agenda.Reason.BLOCKED,
                    action,
                    "It was reversed, so the book lacks this adjustment. Amend it to book it again, or cancel it.");
        }
        return item(
                Agenda.Reason.BREAK,
                action,
                Scrutiny.openBreaks(action).stream().map(Finding::message).collect(joining(" ")));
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
            actions.withAnyKey(Set.of(Kinship.keyOf(isin))).stream()
                    .filter(action -> SecondSource.bearsOn(event, action.announcement()))
                    .forEach(action -> venues.remove(action.announcement().venue()));
            String what = reading.terms() != null
                    ? reading.terms().describe()
                    : "event " + event.swift().eventCode();
            venues.forEach(venue -> items.add(new Agenda.Item(
                    Agenda.Reason.NO_NOTICE,
                    null,
                    reading.effectiveDate(),
                    requireNonNullElse(reading.company(), isin.value()),
                    "MT564 " + event.swift().senderEventId() + " tells of an event on " + isin + " (" + what
                            + "), and no " + venue + " notice has come. Ask the exchange for it.")));
        }
        return items;
    }

    private long positions(Announcement event) {
        return book.countPositions(book.contractsOn(event.venue(), cases.share(event), false).stream()
                .filter(contract -> contract.livesOn(requireNonNull(event.effectiveDate())))
                .map(Contract::seriesId)
                .toList());
    }

    private Agenda.Item item(Agenda.Reason reason, CorporateAction action, String message) {
        return new Agenda.Item(
                reason,
                action,
                planning.dueDate(action).orElse(null),
                action.announcement().title(),
                message);
    }

    private static String blocks(List<Finding> findings) {
        return findings.stream().filter(Finding::blocking).map(Finding::message).collect(joining(" "));
    }
}
