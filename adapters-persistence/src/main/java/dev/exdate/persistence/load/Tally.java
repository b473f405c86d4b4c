package dev.exdate.persistence.load;

import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.refusal.Fault;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one import counts, warns of and finds wrong. */
final class Tally {
    private static final int MOST_WARNINGS = 100;

    final RowFaults faults = new RowFaults();
    /** The series of which something new was stored. */
    final Set<SeriesId> touched = new HashSet<>();
    /** The bookings whose terms the file does not show. */
    final Set<Long> contested = new HashSet<>();

    final Set<Isin> shares = new HashSet<>();
    final Set<LocalDate> priceDays = new HashSet<>();

    @Nullable
    LocalDate earliest;

    long rows;
    long added;
    long changed;
    long removed;

    private final Set<String> warnings = new LinkedHashSet<>();

    void warn(String warning) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(warning);
        }
    }

    void refuse(String code, @Nullable String column, long line, Object value, String message) {
        faults.add(new Fault(code, column, line == 0 ? null : line, value.toString(), message));
    }

    BookImporter.Counts counts() {
        return new BookImporter.Counts(rows, added, changed, removed, List.copyOf(warnings));
    }

    static String describe(SeriesKey key) {
        BigDecimal strike = key.strike();
        return Stream.of(
                        key.venue(),
                        key.product(),
                        key.expiry(),
                        key.putCall(),
                        strike == null ? null : strike.stripTrailingZeros().toPlainString())
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    }
}
