package dev.exdate.domain.calendar;

import static dev.exdate.domain.calendar.Holiday.easter;
import static dev.exdate.domain.calendar.Holiday.fixed;
import static dev.exdate.domain.calendar.Holiday.monday;
import static dev.exdate.domain.calendar.Holiday.nearestWeekday;
import static dev.exdate.domain.calendar.Holiday.nth;
import static dev.exdate.domain.calendar.Holiday.on;
import static dev.exdate.domain.calendar.Holiday.weekdaysFrom;

import dev.exdate.domain.market.Mic;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The days on which the markets that Exdate knows are shut. */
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

    // New Year's Day on a Saturday shuts no Friday.
    private static final Holiday NEW_YORK = easter(-2)
            .and(
                    nearestWeekday(1, 1).except(fixed(12, 31)),
                    monday(3, 1),
                    monday(3, 2),
                    monday(-1, 5),
                    nearestWeekday(6, 19).between(2022, 9999),
                    nearestWeekday(7, 4),
                    monday(1, 9),
                    nth(4, DayOfWeek.THURSDAY, 11),
                    nearestWeekday(12, 25),
                    on("2012-10-29", "2012-10-30", "2018-12-05", "2025-01-09"));
    private static final Holiday SYDNEY = EASTER.and(
            weekdaysFrom(1, 1, 1),
            weekdaysFrom(1, 26, 1),
            fixed(4, 25),
            monday(2, 6),
            weekdaysFrom(12, 25, 2),
            on("2022-09-22"));

    // Most follow no rule of the solar year, so the exchange lists them year by year.
    private static final Holiday MUMBAI = fixed(1, 26)
            .and(
                    easter(-2),
                    fixed(4, 14),
                    fixed(5, 1),
                    fixed(8, 15),
                    fixed(10, 2),
                    fixed(12, 25),
                    on(
                            "2024-01-22",
                            "2024-03-08",
                            "2024-03-25",
                            "2024-04-11",
                            "2024-04-17",
                            "2024-05-20",
                            "2024-06-17",
                            "2024-07-17",
                            "2024-11-01",
                            "2024-11-15",
                            "2024-11-20"),
                    on(
                            "2025-02-26",
                            "2025-03-14",
                            "2025-03-31",
                            "2025-04-10",
                            "2025-08-27",
                            "2025-10-21",
                            "2025-10-22",
                            "2025-11-05"),
                    on(
                            "2026-01-15",
                            "2026-03-03",
                            "2026-03-26",
                            "2026-03-31",
                            "2026-05-28",
                            "2026-06-26",
                            "2026-09-14",
                            "2026-10-20",
                            "2026-11-10",
                            "2026-11-24"));

    // Full sessions, most of them for the Union Budget. Each was the last cum day of the next day's events.
    private static final Holiday MUMBAI_WEEKEND_SESSIONS = on("2024-01-20", "2025-02-01", "2026-02-01");

    /** The markets whose holidays are known for some years only. */
    static final Map<Mic, Set<Integer>> LISTED_YEARS = Map.of(new Mic("XNSE"), Set.of(2024, 2025, 2026));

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
        add(markets, NEW_YORK, "XNYS", "XNAS", "ARCX", "XASE", "BATS", "XCBO");
        add(markets, SYDNEY, "XASX");
        markets.put(new Mic("XNSE"), Holiday.WEEKEND.and(MUMBAI).except(MUMBAI_WEEKEND_SESSIONS));
        // ICE's equity contracts follow their home market, so the venue itself adds only the common days.
        add(markets, EASTER.and(fixed(1, 1), fixed(12, 25)), "IFEU");
        return markets;
    }

    private static void add(Map<Mic, Holiday> markets, Holiday holidays, String... mics) {
        Arrays.stream(mics).forEach(mic -> markets.put(new Mic(mic), Holiday.WEEKEND.and(holidays)));
    }
}
