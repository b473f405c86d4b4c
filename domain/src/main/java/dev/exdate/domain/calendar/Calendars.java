package dev.exdate.domain.calendar;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.market.Mic;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The trading days of every known market. */
public final class Calendars {
    private final Map<Mic, Holiday> holidays = BuiltInHolidays.byMarket();

    private final List<MarketDays> additions;

    public Calendars(List<MarketDays> additions) {
        this.additions = List.copyOf(additions);
        Map<Mic, Holiday> builtIn = Map.copyOf(holidays);
        for (MarketDays days : additions) {
            Holiday base = builtIn.getOrDefault(requireNonNullElse(days.basedOn(), days.market()), Holiday.WEEKEND);
            holidays.put(
                    days.market(),
                    base.and(Set.copyOf(days.shut())::contains).except(Set.copyOf(days.open())::contains));
        }
    }

    public static Calendars builtIn() {
        return new Calendars(List.of());
    }

    public List<Mic> markets() {
        return holidays.keySet().stream().sorted(comparing(Mic::value)).toList();
    }

    public boolean knows(Mic market) {
        return holidays.containsKey(market);
    }

    /** Whether its holidays are known for that day's year. One that lists them yearly is known once a day of the year is added. */
    public boolean knows(Mic market, LocalDate day) {
        Set<Integer> years = BuiltInHolidays.LISTED_YEARS.get(market);
        return knows(market)
                && (years == null
                        || years.contains(day.getYear())
                        || additions.stream()
                                .filter(added -> added.market().equals(market))
                                .flatMap(added -> added.shut().stream())
                                .anyMatch(shut -> shut.getYear() == day.getYear()));
    }

    /** Whether all of these markets trade on that day. One that is not known is taken to trade on every weekday. */
    public boolean trades(Collection<Mic> markets, LocalDate day) {
        return markets.isEmpty()
                ? !Holiday.WEEKEND.fallsOn(day)
                : markets.stream()
                        .noneMatch(market ->
                                holidays.getOrDefault(market, Holiday.WEEKEND).fallsOn(day));
    }

    /** The last day before {@code day} on which all of these markets trade. */
    public LocalDate before(Collection<Mic> markets, LocalDate day) {
        return step(markets, day, -1);
    }

    public LocalDate after(Collection<Mic> markets, LocalDate day) {
        return step(markets, day, 1);
    }

    private LocalDate step(Collection<Mic> markets, LocalDate from, int direction) {
        LocalDate day = from.plusDays(direction);
        while (!trades(markets, day)) {
            day = day.plusDays(direction);
        }
        return day;
    }
}
