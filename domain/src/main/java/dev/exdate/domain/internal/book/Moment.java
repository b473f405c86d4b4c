package dev.exdate.domain.internal.book;

import dev.exdate.domain.journal.Booking;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A point in business time. A booking takes effect at the start of its ex day, and a fact is of the close of its day.
 *
 * @param booking the booking of that day before which it lies; 0 for the day's close
 */
public record Moment(LocalDate day, long booking) {
    /** Before and after every date that a file can have. */
    public static final LocalDate FIRST_DAY = LocalDate.of(1900, 1, 1);

    public static final LocalDate LAST_DAY = LocalDate.of(9999, 1, 1);
    public static final Moment LATEST = closeOf(LAST_DAY);

    public static Moment closeOf(@Nullable LocalDate day) {
        return new Moment(day == null ? LAST_DAY : day, 0);
    }

    /** What a booking applies to. */
    public static Moment before(Booking booking) {
        return new Moment(booking.summary().effectiveDate(), booking.id());
    }

    public static Moment after(Booking booking) {
        return new Moment(booking.summary().effectiveDate(), booking.id() + 1);
    }

    /** What a new booking with this ex day would apply to. */
    public static Moment opening(LocalDate exDay) {
        return new Moment(exDay, Long.MAX_VALUE);
    }

    public boolean isClose() {
        return booking == 0;
    }

    public LocalDate lastFactDay() {
        return isClose() ? day : day.minusDays(1);
    }

    /** Whether that booking has taken effect. */
    public boolean shows(LocalDate exDay, long id) {
        return exDay.isBefore(day) || (exDay.equals(day) && (isClose() || id < booking));
    }
}
