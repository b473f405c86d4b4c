package dev.exdate.domain.internal.book;

import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.plan.Plan;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The port that adds entries to standing bookings, and reads them. */
public interface Bookings extends Journal {
    /** A standing booking. */
    record Standing(Booking booking, Isin share, boolean marginBooked, Watch watch) {}

    /** One entry: a booking, a later difference, or a reversal. */
    record Entry(
            long id,
            long booking,
            UUID actionId,
            LocalDate exDay,
            @Nullable Ratio ratio) {}

    /** Those that take effect after that day, in the order in which they apply. */
    List<Standing> effectiveAfter(LocalDate day);

    List<Standing> onShare(Venue venue, Set<Isin> isins);

    /** Those with a warning, accepted or not, or with a correction that waits. */
    List<Standing> watched();

    Standing standing(long booking);

    void watch(Booking booking, Watch watch);

    /** Brings a booking from one plan to another, on the last cum day's positions as they are now known. Enters only what differs. */
    void enter(Booking booking, Plan booked, Plan next, Stamp stamp);

    /** The actions that were run and changed nothing, with an ex day after that day. Each has the first cause that it did not see. */
    Map<UUID, Long> unbookedAfter(LocalDate day);

    /** The ex day's prices on which the margin of these series was booked. */
    Map<SeriesId, BigDecimal> marginPrices(Collection<SeriesId> series, LocalDate exDay);

    void keepMarginPrices(Map<SeriesId, BigDecimal> prices, LocalDate exDay);

    /** Oldest first, with those of bookings that were reversed. */
    List<Entry> entries(UUID action);

    void eachSeries(Entry entry, Consumer<SeriesEntry> series);

    /** An entry's cash, a batch at a time. */
    void eachPayments(Entry entry, Consumer<List<CashLedger.Entry>> payments);

    /** Takes the oldest entry that has not gone to the outbox folder. If the transaction fails, it is still to go. */
    Optional<Entry> takeUndelivered();
}
