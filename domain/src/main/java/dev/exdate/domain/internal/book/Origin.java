package dev.exdate.domain.internal.book;

import dev.exdate.domain.journal.Cause;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cause, with what places it in business time.
 *
 * @param booking the booking that it is, or is a further entry of; otherwise its own id
 * @param source whose statement it is; empty for book files
 * @param inArrivalOrder whether it counts after all that came before it, whatever their dates, as a file without a date does
 */
public record Origin(
        Cause cause, long booking, String source, @Nullable String fileName, boolean dated, boolean inArrivalOrder) {
    public boolean isFact() {
        return cause.kind() == Cause.Kind.IMPORT;
    }

    public boolean isOfAction() {
        return cause.actionId() != null;
    }

    public LocalDate day() {
        return Objects.requireNonNullElse(cause.effectiveDate(), Moment.FIRST_DAY);
    }
}
