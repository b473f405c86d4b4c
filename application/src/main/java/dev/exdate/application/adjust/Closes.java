package dev.exdate.application.adjust;

import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.util.List;
import java.util.Optional;

/** Finds each event's closing price among those that the user gave. */
final class Closes {
    private final List<AdjustRequest.Keyed<AdjustRequest.Close>> given;

    /** {@code reaching} are the events that touch a position. */
    Closes(
            List<AdjustRequest.Keyed<AdjustRequest.Close>> given,
            List<Event> events,
            List<Event> reaching,
            Reach reach) {
        this.given = given;
        for (AdjustRequest.Keyed<AdjustRequest.Close> close : given) {
            String key = close.key();
            boolean unclear = key == null
                    ? reaching.stream().map(reach::share).distinct().count() > 1
                    : events.stream()
                            .noneMatch(
                                    event -> event.answersTo(key) || event.id().equals(key));
            if (unclear) {
                throw Refusal.invalid(
                        "EVENT_NOT_NAMED",
                        key,
                        (key == null
                                        ? "The notices are for several shares, and --close does not say whose it is"
                                        : "No event is called " + Fault.shorten(key))
                                + ". Start it with the share's ISIN or a product code, as in --close \""
                                + events.get(0).keyAmong(events) + "=15.49 CHF\".");
            }
        }
    }

    /** The one for any of these events, which are on one share. */
    Optional<AdjustRequest.Close> of(List<Event> onShare) {
        List<AdjustRequest.Close> meant = given.stream()
                .filter(close -> {
                    String key = close.key();
                    return key == null
                            || onShare.stream()
                                    .anyMatch(event ->
                                            event.answersTo(key) || event.id().equals(key));
                })
                .map(AdjustRequest.Keyed::value)
                .distinct()
                .toList();
        if (meant.size() > 1) {
            throw Refusal.invalid(
                    "INCONSISTENT",
                    null,
                    "--close gives two prices for "
                            + onShare.get(0).announcement().title() + ". Keep one.");
        }
        return meant.stream().findFirst();
    }
}
