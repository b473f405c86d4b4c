package dev.exdate.application.adjust;

import dev.exdate.application.action.AmendAction;
import dev.exdate.application.statement.Given;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Reading;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Notices and a statement, with what a user supplies because they lack it.
 *
 * @param contractFiles further files of sizes, currencies or prices
 * @param venues the venue for each of the statement's own words; for the empty word, that of rows without one
 * @param dividends a book file of ordinary dividends
 */
public record AdjustRequest(
        List<Notice> notices,
        List<Announcement> entered,
        Path statement,
        StatementOptions options,
        List<Path> contractFiles,
        List<Given> given,
        Map<String, Optional<Venue>> venues,
        List<Keyed<Close>> closes,
        List<Keyed<AmendAction.Amendment>> amendments,
        @Nullable Path dividends) {

    /** A document, read. */
    public record Notice(String fileName, String digest, Reading reading) {}

    /** A share's last cum price; with no currency, in that of its contracts. */
    public record Close(BigDecimal price, @Nullable Currency currency) {}

    /** A value for the events that have this ISIN, product code, reference or file name; with no key, for the only one. */
    public record Keyed<T>(@Nullable String key, T value) {}
}
