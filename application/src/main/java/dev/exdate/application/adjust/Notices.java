package dev.exdate.application.adjust;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.exdate.application.action.AmendAction;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionChecks;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Document;
import dev.exdate.domain.action.Dossier;
import dev.exdate.domain.action.EventMatch;
import dev.exdate.domain.action.Filing;
import dev.exdate.domain.action.SecondSource;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.notice.Reading;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.rulebook.Conventions;
import dev.exdate.domain.terms.Terms;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes events of documents, by the same rules under which the service files them. */
final class Notices {
    private static final Stamp NOBODY = new Stamp(new User("adjust"), Instant.EPOCH, null);

    private final List<Event> events = new ArrayList<>();
    private final List<Document> swift = new ArrayList<>();

    private Notices() {}

    /** The events in the order of their booking, amended, each with its findings. */
    static List<Event> events(AdjustRequest request, UnaryOperator<Reading> completion) {
        Notices notices = new Notices();
        request.entered()
                .forEach(announcement -> notices.events.add(new Event(
                        CorporateAction.entered(new UUID(0, notices.events.size()), announcement, NOBODY),
                        new Dossier(announcement.venue(), List.of()))));
        // Figures without terms come last, so that the order of the files makes no difference.
        request.notices().stream()
                .collect(toMap(
                        AdjustRequest.Notice::digest, notice -> notice, (first, copy) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .sorted(comparing(notice -> notice.reading().terms() == null))
                .forEach(notice -> notices.file(new Document(
                        notice.digest(),
                        null,
                        notice.fileName(),
                        NOBODY.user(),
                        NOBODY.at(),
                        completion.apply(notice.reading()))));
        if (notices.events.isEmpty()) {
            request.venues().getOrDefault("", Optional.empty()).ifPresent(notices::enterMessages);
        }
        if (notices.events.isEmpty()) {
            throw Refusal.invalid(
                    "NO_NOTICE",
                    null,
                    "An MT564 names no exchange. Give the exchange's notice as well, or name the venue with --venue. The message must announce an event, and must not have been cancelled.");
        }
        request.amendments().forEach(notices::amend);
        return notices.events.stream()
                .map(notices::examined)
                .sorted(comparing(Event::action, CorporateAction.BOOKING_ORDER))
                .toList();
    }

    private void file(Document document) {
        if (document.reading().kind() == DocumentKind.MT564) {
            swift.add(document);
            return;
        }
        Dossier dossier =
                new Dossier(Refusal.required("venue", document.reading().venue()), List.of(document));
        EventMatch.Case inHand = EventMatch.Case.of(dossier);
        List<Event> same = events.stream()
                .filter(event -> match(inHand, event) == EventMatch.SAME)
                .toList();
        if (same.size() > 1 && inHand.announcement().terms() == null) {
            same = same.stream()
                    .filter(event -> inHand.isLinkedTo(event.asCase()))
                    .toList();
        }
        CorporateAction entered = null;
        for (Event event : same) {
            dossier = dossier.with(event.dossier().documents());
            entered = event.action().revision().corrections().fields().isEmpty() ? entered : event.action();
        }
        events.removeAll(same);
        UUID id = UUID.nameUUIDFromBytes(dossier.documents().get(0).id().getBytes(UTF_8));
        events.add(new Event(
                entered == null
                        ? CorporateAction.read(id, dossier, NOBODY)
                        : Filing.file(entered, same.get(0).dossier(), dossier, NOBODY),
                dossier));
    }

    /** With no notice to confirm, the messages are the events. One of an ordinary dividend confirms the others, if there are any. */
    private void enterMessages(Venue venue) {
        List<SecondSource.Event> live = SecondSource.events(swift).stream()
                .filter(message -> !message.cancelled())
                .toList();
        List<SecondSource.Event> special = live.stream()
                .filter(message -> message.swift().ordinaryDividend() == null)
                .toList();
        List<SecondSource.Event> entered = VenueUsage.has(venue, Conventions.Trait.ANY_DIVIDEND)
                        && special.stream()
                                .noneMatch(message -> message.reading().terms() instanceof Terms.SpecialDividend)
                ? live
                : special;
        for (SecondSource.Event message : entered) {
            Dossier dossier = new Dossier(venue, List.of(message.message()));
            CorporateAction action = CorporateAction.read(new UUID(0, events.size()), dossier, NOBODY);
            Money ordinary = message.swift().ordinaryDividend();
            Isin share = message.reading().isin();
            LocalDate exDay = message.reading().effectiveDate();
            if (ordinary != null
                    && share != null
                    && exDay != null
                    && !message.reading().blocked()) {
                action = action.amend(
                        Announcement.of(venue, share, exDay, new Terms.SpecialDividend(ordinary, null)),
                        Set.of("terms"),
                        dossier,
                        NOBODY);
            }
            events.add(new Event(action, dossier));
            swift.removeIf(other -> message.swift()
                    .sameEventAs(Objects.requireNonNull(other.reading().swift())));
        }
    }

    private void amend(AdjustRequest.Keyed<AmendAction.Amendment> keyed) {
        String key = keyed.key();
        List<Event> meant = events.stream()
                .filter(event ->
                        key == null || event.answersTo(key) || event.id().equals(key))
                .toList();
        if (meant.size() != 1) {
            throw Refusal.invalid(
                    "EVENT_NOT_NAMED",
                    key,
                    (meant.isEmpty()
                                    ? "No event is called " + Fault.shorten(String.valueOf(key))
                                    : "--amend could be for " + meant.size() + " events")
                            + ". Start it with one of "
                            + events.stream()
                                    .map(event -> event.keyAmong(events))
                                    .collect(joining(", ")) + ", as in --amend '"
                            + events.get(0).keyAmong(events) + "={...}'.");
        }
        Event event = meant.get(0);
        AmendAction.Amendment amendment = keyed.value();
        CorporateAction amended = Refusal.at(
                "--amend",
                () -> event.action()
                        .amend(
                                amendment.change().apply(event.announcement()),
                                amendment.paths(),
                                event.dossier(),
                                NOBODY));
        events.set(events.indexOf(event), new Event(amended, event.dossier()));
    }

    private Event examined(Event event) {
        List<CorporateAction> lookAlikes = events.stream()
                .filter(other -> !other.action().id().equals(event.action().id())
                        && match(event.asCase(), other) != EventMatch.DIFFERENT)
                .map(Event::action)
                .toList();
        return new Event(
                event.action()
                        .withFindings(ActionChecks.of(
                                event.action(), event.dossier(), lookAlikes, SecondSource.events(swift))),
                event.dossier());
    }

    private static EventMatch match(EventMatch.Case inHand, Event other) {
        return EventMatch.of(
                inHand,
                other.asCase(),
                Stream.ofNullable(inHand.announcement().isin()).collect(toSet()));
    }
}
