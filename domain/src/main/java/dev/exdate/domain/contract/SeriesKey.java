package dev.exdate.domain.contract;

import dev.exdate.domain.market.Venue;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A series as the exchange describes it. Two series can share one after an adjustment, so it may be ambiguous.
 *
 * @param version absent if the file does not say; it then matches any version
 */
public record SeriesKey(
        Venue venue,
        ProductCode product,
        LocalDate expiry,
        @Nullable PutCall putCall,
        @Nullable BigDecimal strike,
        @Nullable Integer version)
        implements SeriesName {

    /** An id for a series that its user gave none: {@code EUREX-SJ7-2024-12-20-C-22-V0}. */
    public SeriesId asId() {
        String option = putCall == null || strike == null
                ? ""
                : "-" + putCall.letter() + "-" + strike.stripTrailingZeros().toPlainString();
        return new SeriesId(venue + "-" + product + "-" + expiry + option + "-V" + (version == null ? 0 : version));
    }
}
