package dev.exdate.domain.notice;

import dev.exdate.domain.market.Money;
import org.jspecify.annotations.Nullable;

/**
 * What an MT564 says besides the terms.
 *
 * @param senderEventId {@code :20C::CORP}
 * @param officialEventId {@code :20C::COAF}
 * @param eventCode {@code :22F::CAEV}, such as {@code SPLF}
 * @param cancelled whether the message cancels or withdraws the event
 * @param ordinaryDividend the amount, if the event is an ordinary dividend; the reading then has no terms
 */
public record SwiftEvent(
        String senderEventId,
        @Nullable String officialEventId,
        String eventCode,
        boolean cancelled,
        @Nullable Money ordinaryDividend) {

    /** Whether both messages are about one event. */
    public boolean sameEventAs(SwiftEvent other) {
        return (officialEventId != null && other.officialEventId != null)
                ? officialEventId.equals(other.officialEventId)
                : senderEventId.equals(other.senderEventId);
    }
}
