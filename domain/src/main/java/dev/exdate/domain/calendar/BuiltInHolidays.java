package dev.exdate.domain.calendar;

import static dev.exdate.domain.calendar.Holiday.easter;
import static dev.exdate.domain.calendar.Holiday.fixed;
import static dev.exdate.domain.calendar.Holiday.monday;
import static dev.exdate.domain.calendar.Holiday.on;
import static dev.exdate.domain.calendar.Holiday.weekdaysFrom;

import dev.exdate.domain.market.Mic;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The weekdays on which the markets that Exdate knows are shut. */
final class BuiltInHolidays {
    private static final Holiday ASCENSION = easter(39);
    private static final Holiday WHIT_MONDAY = easter(50);
    private static final Holiday EASTER = easter(-2).and(easter(1));

    private static final Holiday EURONEXT = EASTER.and(fixed(1, 1), fixed(5, 1), fixed(12, 25), fixed(12, 26));
    private static final Holiday EUREX = EURONEXT.and(fixed(12, 24), fixed(12, 31));
    private static final Holiday MILAN = EUREX.and(fixed(8, 15));
    private static final Holiday ZURICH = EUREX.and(fixed(1, 2), ASCENSION, WHIT_MONDAY, fixed(8, 1));
    private static final Holiday DUBLIN = EURONEXT.and(monday(1, 5), weekdaysFrom(1, 1, 1), weekdaysFrom(12, 25, 2));
    private static final Holiday OSLO = EUREX.and(easter(-3), fixed(5, 17), ASCENSION, WHIT_MONDAY);
    private static final Holiday XETRA =
            EUREX.and(WHIT_MONDAY.between(2015, 2021), fixed(10, 3).between(2014, 2021), on("2017-10-31"));
    private static final Holiday VIENNA = EUREX.and(
            fixed(10, 26),
            WHIT_MONDAY.between(0, 2022),
            fixed(1, 6)
                    .and(ASCENSION, easter(60), fixed(8, 15), fixed(11, 1), fixed(12, 8))
                    .between(0, 2018));
    private static final Holiday LONDON = EASTER.and(
                    weekdaysFrom(1, 1, 1), monday(1, 5), monday(-1, 5), monday(-1, 8), weekdaysFrom(12, 25, 2))
            .except(on("2012-05-28", "2020-05-04", "2022-05-30"))
            .and(on(
                    "2011-04-29",
                    "2012-06-04",
                    "2012-06-05",
                    "2020-05-08",
                    "2022-06-02",
                    "2022-06-03",
                    "2022-09-19",
                    "2023-05-08"));

    private BuiltInHolidays() {}

    static Map<Mic, Holiday> byMarket() {
        Map<Mic, Holiday> markets = new HashMap<>();
        add(markets, EUREX, "XEUR");
        add(markets, EURONEXT, "XAMS", "XPAR", "XBRU", "XLIS");
        add(markets, MILAN, "XMIL", "MTAA");
        add(markets, DUBLIN, "XDUB", "XMSM");
        add(markets, OSLO, "XOSL");
        add(markets, ZURICH, "XSWX", "XVTX");
        add(markets, XETRA, "XETR", "XFRA");
        add(markets, VIENNA, "XWBO");
        add(markets, LONDON, "XLON");
        // ICE's equity contracts follow their home market, so the venue itself adds only the common days.
        add(markets, EASTER.and(fixed(1, 1), fixed(12, 25)), "IFEU");
        return markets;
    }

    private static void add(Map<Mic, Holiday> markets, Holiday holidays, String... mics) {
        Arrays.stream(mics).forEach(mic -> markets.put(new Mic(mic), holidays));
    }
}
