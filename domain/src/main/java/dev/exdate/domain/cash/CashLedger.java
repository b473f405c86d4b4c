package dev.exdate.domain.cash;

import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.storage.Page;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The port that keeps cash per position. It only grows: a reversal adds the opposite entries. */
public interface CashLedger {
    /**
     * One payment; positive if the account receives it.
     *
     * @param rounding beside a margin: the value that the position gained by the adjustment's rounding
     */
    record Entry(
            UUID actionId,
            CashKind kind,
            String account,
            SeriesId series,
            long netPosition,
            Money amount,
            @Nullable BigDecimal rounding,
            LocalDate valueDate,
            boolean reversal) {}

    /**
     * A booking whose margin is still to be booked.
     *
     * @param anyPriced whether any of its series has a settlement price for the effective date yet
     */
    record Awaiting(Booking booking, boolean anyPriced) {}

    Page<Entry> entries(@Nullable UUID actionId, @Nullable String account, Page.Request page);

    void eachEntry(UUID actionId, Consumer<Entry> consumer);

    /** Books one evening's margin on the positions that its last booking left; false if that has been done already. */
    boolean bookMargin(List<Booking> evening, List<CashDue> margins, Instant at);

    /** The standing bookings, effective up to that date, whose margin is still to be booked. */
    List<Awaiting> awaitingMargin(LocalDate upTo);
}
