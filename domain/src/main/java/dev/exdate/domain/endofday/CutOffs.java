package dev.exdate.domain.endofday;

import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.market.Venue;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;

/** When each venue's business day ends, in its own time zone. */
public record CutOffs(Map<Venue, LocalTime> times) {
    public static final LocalTime USUAL = LocalTime.of(20, 0);

    /** The venue's latest trading day whose cut-off has passed. */
    public LocalDate lastClosed(Venue venue, Calendars calendars, Instant now) {
        ZonedDateTime local = now.atZone(venue.zone());
        boolean passed = !local.toLocalTime().isBefore(times.getOrDefault(venue, USUAL));
        return calendars.before(List.of(venue.calendar()), local.toLocalDate().plusDays(passed ? 1 : 0));
    }

    /** The venue's next trading day to be closed: tonight's, on a trading day before the cut-off. */
    public LocalDate nextToClose(Venue venue, Calendars calendars, Instant now) {
        return calendars.after(List.of(venue.calendar()), lastClosed(venue, calendars, now));
    }
}
