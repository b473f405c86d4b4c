package dev.exdate.domain.internal.book;

import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.plan.SeriesChange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The port that takes a file's facts: all of them, or none. */
public interface FactStore {
    /**
     * What a file told, as far as bookings rest on it.
     *
     * @param earliest the first day for which it changed or confirmed something; absent if no booking can rest on it
     * @param shares those on which it changed something
     * @param priceDays the days whose settlement prices it changed
     * @param positionsOf the source, if it has dated positions
     * @param hasContracts whether it has dated contracts
     * @param contested the bookings whose terms it does not show
     */
    record News(
            @Nullable LocalDate earliest,
            Supplier<Set<Isin>> shares,
            Set<LocalDate> priceDays,
            @Nullable String positionsOf,
            boolean hasContracts,
            Set<Long> contested) {}

    /** What an import did. */
    record Taken(BookImporter.Counts counts, News news) {}

    /** A series that a file lists, with what was known of it. */
    record Listed(SeriesHistory history, ContractFact fact) {}

    /** A series' settlement price, and its line in a statement. */
    record Price(SeriesId series, BigDecimal price, long line) {}

    /** A firm's statement, with each of its contracts tied to a series. */
    record Statement(
            String source,
            LocalDate day,
            Collection<Listed> contracts,
            List<Price> prices,
            PositionRows rows,
            IntFunction<@Nullable SeriesId> seriesOfRow,
            Function<List<PositionRows.Row>, Optional<PositionRows.Row>> sum) {}

    Taken load(BookImporter.Request request, BookImporter.Source source, @Nullable String fileName, Stamp stamp);

    Taken take(Statement statement, @Nullable String fileName, Stamp stamp);

    /** Puts these rows in place of those that a statement has on some shares, now that a booking has given them to other series. */
    void retake(DatedBook.Listed earlier, Set<Isin> shares, Statement statement, Stamp stamp);

    /** Joins the series that files of the ex day or later brought in to the booked ones that have exactly their terms. */
    void join(List<SeriesChange> changes, LocalDate exDay);

    /** Does the work, and takes back all that it wrote. */
    <T> T trial(Supplier<T> work);
}
