package dev.exdate.domain.internal.book;

import dev.exdate.domain.book.Book;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Cause;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.storage.Page;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The port that reads the book at any moment. */
public interface DatedBook extends Book {
    /**
     * The series that one source's file of one day lists.
     */
    record Listed(long cause, String source, LocalDate day, Set<SeriesId> series) {}

    /** A step in a position's life, with the line that it comes from if that is a file's. */
    record Traced(
            Cause cause,
            PositionChange change,
            @Nullable String source,
            @Nullable String fileName,
            @Nullable Long line) {}

    /** The series that have ever had one of these ISINs or product codes, by id. */
    List<SeriesHistory> everNamed(Collection<String> names);

    Map<SeriesId, SeriesHistory> histories(Collection<SeriesId> series);

    /** Those of these ids that name a series, or once did. */
    Set<SeriesId> known(Collection<SeriesId> ids);

    /** The series' own id, for one by which it is also known. */
    SeriesId resolve(SeriesId series);

    /** Each series' positions by source, in the order of their accounts. */
    Map<SeriesId, Map<String, List<Held>>> held(Collection<SeriesId> series, Moment moment);

    Page<BookRow.Position> positions(
            @Nullable Collection<SeriesId> series, @Nullable String account, Page.Request page, Moment moment);

    Page<Contract> search(@Nullable String text, Page.Request page, Moment moment);

    long countPositions(Collection<SeriesId> series, Moment moment);

    Set<SeriesId> withPositions(Collection<SeriesId> series, Moment moment);

    List<BookRow.Order> openOrders(Collection<SeriesId> series, Moment moment);

    List<Traced> trace(SeriesId series, String account);

    Snapshots snapshots();

    /** For each source with dated positions, the last day that it has sent them for by then; the first day of all if none. */
    Map<String, LocalDate> positionDays(Moment moment);

    /** Whether some file of contracts or positions has this date or a later one. */
    boolean hasFilesFrom(LocalDate day);

    /**
     * What files from a booking's ex day on list on these shares. Of a source's statements, only the latest counts. A file of
     * positions lists the series that it names by their strikes, if it came before the booking.
     */
    List<Listed> listedSince(Booking booking, Set<Isin> shares);

    /** Each source's last statement of each day from that one on, oldest first, with the series that it lists on these shares. */
    List<Listed> statementsFrom(LocalDate day, Set<Isin> shares);

    /** The settlement prices of its series and day that its source has sent. */
    Map<SeriesId, BigDecimal> prices(Listed statement);

    /** The sources that have sent positions for each day from that one on. */
    SortedMap<LocalDate, Set<String>> positionFilesFrom(LocalDate day);

    /** Keeps other bookings off the baskets, which belong to several shares. */
    void lockBaskets();

    @Override
    default Page<Contract> search(@Nullable String text, Page.Request page) {
        return search(text, page, Moment.LATEST);
    }

    @Override
    default Set<SeriesId> withPositions(Collection<SeriesId> series) {
        return withPositions(series, Moment.LATEST);
    }

    @Override
    default Page<BookRow.Position> positions(
            @Nullable Collection<SeriesId> series, @Nullable String account, Page.Request page) {
        return positions(series, account, page, Moment.LATEST);
    }

    @Override
    default long countPositions(Collection<SeriesId> series) {
        return countPositions(series, Moment.LATEST);
    }
}
