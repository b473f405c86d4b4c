package dev.exdate.domain.calendar;

import static java.util.stream.Collectors.toSet;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;

/** A rule that shuts a market on some days. */
interface Holiday {
    Holiday WEEKEND = day -> day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;

    boolean fallsOn(LocalDate day);

    static Holiday fixed(int month, int dayOfMonth) {
        return day -> day.getMonthValue() == month && day.getDayOfMonth() == dayOfMonth;
    }

    /** So many days from Easter Sunday: Good Friday is -2. */
    static Holiday easter(int offset) {
        return day -> easterSunday(day.getYear()).plusDays(offset).equals(day);
    }

    /** The first Monday of the month, or the last if {@code ordinal} is -1. */
    static Holiday monday(int ordinal, int month) {
        return nth(ordinal, DayOfWeek.MONDAY, month);
    }

    /** The first {@code count} weekdays from a date on: how Britain moves a holiday off the weekend. */
    static Holiday weekdaysFrom(int month, int dayOfMonth, int count) {
        return day -> Stream.iterate(LocalDate.of(day.getYear(), month, dayOfMonth), next -> next.plusDays(1))
                .filter(next -> !WEEKEND.fallsOn(next))
                .limit(count)
                .anyMatch(day::equals);
    }

    /** The nth such weekday of the month, or the last if {@code ordinal} is -1. */
    static Holiday nth(int ordinal, DayOfWeek weekday, int month) {
        return day -> day.getMonthValue() == month
                && day.equals(day.with(TemporalAdjusters.dayOfWeekInMonth(ordinal, weekday)));
    }

    /** How America moves a holiday off the weekend: from Saturday to Friday, and from Sunday to Monday. */
    static Holiday nearestWeekday(int month, int dayOfMonth) {
        Holiday date = fixed(month, dayOfMonth);
        return date.and(
                day -> day.getDayOfWeek() == DayOfWeek.FRIDAY && date.fallsOn(day.plusDays(1)),
                day -> day.getDayOfWeek() == DayOfWeek.MONDAY && date.fallsOn(day.minusDays(1)));
    }

    static Holiday on(String... dates) {
        Set<LocalDate> days = Arrays.stream(dates).map(LocalDate::parse).collect(toSet());
        return days::contains;
    }

    default Holiday and(Holiday... others) {
        return day -> fallsOn(day) || Arrays.stream(others).anyMatch(other -> other.fallsOn(day));
    }

    default Holiday except(Holiday other) {
        return day -> fallsOn(day) && !other.fallsOn(day);
    }

    default Holiday between(int firstYear, int lastYear) {
        return day -> day.getYear() >= firstYear && day.getYear() <= lastYear && fallsOn(day);
    }

    // Gauss's rule in Lichtenberg's form: the Sunday after the first full moon of spring.
    private static LocalDate easterSunday(int year) {
        int century = year / 100;
        int moonShift = 15 + (3 * century + 3) / 4 - (8 * century + 13) / 25;
        int cycle = year % 19;
        int seed = (19 * cycle + moonShift) % 30;
        LocalDate fullMoon = LocalDate.of(year, 3, 21).plusDays(seed - (seed + cycle / 11) / 29);
        return fullMoon.with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }
}
