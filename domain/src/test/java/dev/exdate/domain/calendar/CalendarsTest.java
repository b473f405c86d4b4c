package dev.exdate.domain.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.endofday.CutOffs;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Venue;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarsTest {
    @ParameterizedTest
    @CsvSource({
        "XAMS, XSWX, 2016-05-06, 2016-05-04",
        "XAMS, XPAR, 2016-05-06, 2016-05-05",
        "XEUR, XETR, 2024-04-02, 2024-03-28",
        "XEUR, XETR, 2019-04-23, 2019-04-18",
        "XEUR, XETR, 2038-04-27, 2038-04-22",
        "XAMS, XBRU, 2024-12-27, 2024-12-24",
        "XEUR, XPAR, 2024-12-27, 2024-12-23",
        "XEUR, XMIL, 2023-08-16, 2023-08-14",
        "XEUR, XSWX, 2025-01-03, 2024-12-30",
        "XEUR, XLON, 2022-09-20, 2022-09-16",
        "XEUR, XLON, 2021-12-29, 2021-12-23",
        "XEUR, XLON, 2022-05-31, 2022-05-30",
        "XEUR, XLON, 2024-08-27, 2024-08-23",
        "XEUR, XETR, 2019-10-04, 2019-10-02",
        "XEUR, XETR, 2023-10-04, 2023-10-03",
        "XEUR, XWBO, 2016-05-27, 2016-05-25",
        "XAMS, XOSL, 2024-04-02, 2024-03-27",
        "XAMS, XDUB, 2024-05-07, 2024-05-03",
        "XNYS, XNAS, 2026-07-06, 2026-07-02",
        "XNYS, XNYS, 2022-01-03, 2021-12-31",
        "XASX, XASX, 2025-01-28, 2025-01-24",
        "XNSE, XNSE, 2026-11-11, 2026-11-09",
        "XNSE, XNSE, 2026-02-02, 2026-02-01",
        "XNSE, XNSE, 2025-02-03, 2025-02-01",
        "XNSE, XNSE, 2026-02-09, 2026-02-06",
        "XNSE, XHEL, 2026-02-02, 2026-01-30"
    })
    void theLastCumDaySkipsTheHolidaysOfBothVenueAndHomeMarket(
            String venue, String home, LocalDate effective, LocalDate lastCum) {
        assertThat(Calendars.builtIn().before(List.of(new Mic(venue), new Mic(home)), effective))
                .isEqualTo(lastCum);
    }

    @Test
    void usersAddMarketsAndClosuresAndOpenAHoliday() {
        Mic helsinki = new Mic("XHEL");
        Calendars calendars = new Calendars(List.of(new MarketDays(
                helsinki, new Mic("XEUR"), List.of(LocalDate.of(2026, 1, 2)), List.of(LocalDate.of(2025, 12, 31)))));

        assertThat(calendars.before(List.of(helsinki), LocalDate.of(2026, 1, 5)))
                .isEqualTo("2025-12-31");
        assertThat(Calendars.builtIn().knows(helsinki)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "EUREX, 2026-07-06T17:59:00Z, 2026-07-03",
        "EUREX, 2026-07-06T18:00:00Z, 2026-07-06",
        "ICE, 2026-07-06T18:00:00Z, 2026-07-03",
        "EUREX, 2026-01-12T18:59:00Z, 2026-01-09",
        "EUREX, 2026-01-12T23:30:00Z, 2026-01-12",
        "EUREX, 2026-12-24T21:00:00Z, 2026-12-23",
        "EURONEXT, 2026-12-24T21:00:00Z, 2026-12-24"
    })
    void aDayClosesAtTheVenuesOwnLocalCutOff(Venue venue, Instant now, LocalDate closed) {
        assertThat(new CutOffs(Map.of()).lastClosed(venue, Calendars.builtIn(), now))
                .isEqualTo(closed);
    }

    @Test
    void usersOpenADayOfTheWeekendForOneMarket() {
        LocalDate saturday = LocalDate.of(2027, 1, 30);
        List<Mic> mumbai = List.of(Venue.NSE.calendar());
        Calendars calendars = new Calendars(List.of(new MarketDays(mumbai.get(0), null, List.of(), List.of(saturday))));

        assertThat(calendars.before(mumbai, LocalDate.of(2027, 2, 1))).isEqualTo(saturday);
        assertThat(calendars.trades(List.of(Venue.EUREX.calendar()), saturday)).isFalse();
        assertThat(calendars.trades(List.of(), saturday)).isFalse();
    }
}
