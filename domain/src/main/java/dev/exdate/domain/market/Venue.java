package dev.exdate.domain.market;

import java.time.ZoneId;

/** A derivatives exchange whose adjustments Exdate reproduces. */
public enum Venue {
    EUREX("XEUR", "Europe/Berlin"),
    EURONEXT("XAMS", "Europe/Paris"),
    ICE("IFEU", "Europe/London");

    private final String calendar;
    private final ZoneId zone;

    Venue(String calendar, String zone) {
        this.calendar = calendar;
        this.zone = ZoneId.of(zone);
    }

    public Mic calendar() {
        return new Mic(calendar);
    }

    public ZoneId zone() {
        return zone;
    }
}
