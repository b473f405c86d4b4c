package dev.exdate.domain.internal.book;

import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The port that finds where recent prices and terms have moved from one file to the next. */
public interface Movements {
    /**
     * One figure on two days.
     *
     * @param venue absent for a close
     * @param what such as {@code The close}
     */
    record Move(
            Isin share,
            @Nullable Venue venue,
            String what,
            LocalDate since,
            String before,
            LocalDate day,
            String after) {}

    /** Two statements of one source, with none between them. */
    record Step(long earlier, LocalDate since, long later, LocalDate day) {}

    /** How the series that a source lists on a share differ from one statement to the next. */
    record Turnover(Isin share, List<SeriesId> before, List<SeriesId> gone, List<SeriesId> come) {}

    /** The closes and futures' prices that are at most {@code fall} times the one before, or at least {@code rise} times. */
    List<Move> prices(BigDecimal fall, BigDecimal rise);

    /** The series to which a dated file gives another size or strike than an earlier day's did. */
    List<Move> terms();

    List<Step> statements();

    /** For the shares on which some series have gone and others have come. */
    List<Turnover> turnover(Step step);

    /** Whether a future that the booking adjusted has a price from after that day. */
    boolean isPricedAfter(Booking booking, LocalDate day);
}
