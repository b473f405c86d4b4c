package dev.exdate.domain.calendar;

import java.util.List;

/** The port that keeps users' additions to the calendars. */
public interface CalendarStore {
    List<MarketDays> additions();

    /** Replaces the additions for that market. */
    void put(MarketDays days);

    default Calendars calendars() {
        return new Calendars(additions());
    }
}
