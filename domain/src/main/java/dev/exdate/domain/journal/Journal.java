package dev.exdate.domain.journal;

import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.storage.Page;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The port that changes the book and remembers every value before and after. Nothing in it is ever rewritten. */
public interface Journal {
    /**
     * One step in a series' life.
     *
     * @param after absent if the step removed the series
     * @param ratioApplied whether the cause's ratio was applied to this series
     */
    record ContractStep(
            Cause cause,
            @Nullable Contract before,
            @Nullable Contract after,
            @Nullable SeriesId twinOf,
            boolean ratioApplied) {}

    /** One step in a position's life: a change of its quantities, or of its contract. */
    record PositionStep(Cause cause, PositionChange change) {}

    /** Writes a plan to the book, its journal, the cash ledger and the outbox. A second booking of one action fails. */
    Booking book(CorporateAction action, Plan plan, Stamp stamp);

    /** What has been built on a booking and so forbids its reversal, in words. */
    List<String> builtOn(Booking booking);

    /** Puts back the journalled values. Cancelled orders stay cancelled. */
    void reverse(Booking booking, Stamp stamp);

    /** Changes contracts alone, outside any action. */
    void retire(List<SeriesChange> changes, LocalDate effectiveDate, Stamp stamp);

    Booking booking(long id);

    /** A booking's plan, as it was booked. */
    Plan plan(Booking booking);

    /** The first {@code limit} changes of that plan. */
    List<SeriesChange> changes(Booking booking, int limit);

    long countChanges(Booking booking);

    /** The standing bookings of a venue on these shares, oldest first. */
    List<Booking> bookingsOn(Venue venue, Set<Isin> isins);

    /** The positions in the series that a booking changed, by series and account. */
    Page<PositionChange> positions(Booking booking, @Nullable String account, Page.Request page);

    void eachPosition(Booking booking, Consumer<PositionChange> consumer);

    long countPositions(Booking booking);

    /** The first {@code limit} orders that a booking cancelled, of one account or all. */
    List<BookRow.Order> cancelledOrders(Booking booking, @Nullable String account, int limit);

    void eachCancelledOrder(Booking booking, Consumer<BookRow.Order> consumer);

    long countCancelledOrders(Booking booking);

    /** Those of these series in which a booking left some account long or short. */
    Set<SeriesId> withPositionsAfter(Booking booking, Collection<SeriesId> series);

    /** Oldest first. */
    List<ContractStep> history(SeriesId series);

    List<PositionStep> history(SeriesId series, String account);
}
