package dev.exdate.domain.calendar;

import dev.exdate.domain.market.Mic;
import dev.exdate.domain.refusal.Refusal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A user's additions to one market's calendar, or a whole new market.
 *
 * @param basedOn a built-in market whose holidays it shares
 * @param shut further days on which it is shut
 * @param open built-in holidays and weekend days on which it trades after all
 */
public record MarketDays(Mic market, @Nullable Mic basedOn, List<LocalDate> shut, List<LocalDate> open) {
    public MarketDays {
        shut = shut.stream().distinct().sorted().toList();
        open = open.stream().distinct().sorted().toList();
        if (basedOn != null && !BuiltInHolidays.byMarket().containsKey(basedOn)) {
            throw Refusal.field(
                    "basedOn",
                    "UNKNOWN_CALENDAR",
                    basedOn + " is not built in. Name a built-in market, such as XEUR, or leave this out.");
        }
        if (!Collections.disjoint(shut, open)) {
            throw Refusal.field("open", "SHUT_AND_OPEN", "A day is listed as both shut and open. Keep it in one list.");
        }
    }
}
