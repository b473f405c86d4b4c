package dev.exdate.domain.action;

import dev.exdate.domain.access.User;
import dev.exdate.domain.fairvalue.FairValueInputs;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.notice.Reading;
import dev.exdate.domain.terms.TermsType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A document as it was received and read. Its bytes stay in the {@link DocumentStore}.
 *
 * @param id the SHA-256 of its bytes
 * @param actionId absent for an MT564, which speaks of the share and may bear on several actions
 */
public record Document(
        String id,
        @Nullable UUID actionId,
        @Nullable String fileName,
        User receivedBy,
        Instant receivedAt,
        Reading reading) {

    public Document of(UUID action) {
        return new Document(id, action, fileName, receivedBy, receivedAt, reading);
    }

    /** How a message refers to it: {@code notice CA160202DE}. */
    public String label() {
        String kind = reading.kind() == DocumentKind.MT564
                ? "MT564"
                : reading.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        if (reading.reference() != null) {
            return kind + " " + reading.reference();
        }
        return reading.issueDate() == null ? kind : kind + " of " + reading.issueDate();
    }

    /** What it alone announces. */
    Announcement announcement(Venue venue) {
        BigDecimal factor = (reading.positionFactor() == null
                        && reading.lotSizeDivided()
                        && reading.terms() != null
                        && List.of(TermsType.SPLIT, TermsType.BONUS_ISSUE)
                                .contains(reading.terms().type()))
                ? BigDecimal.ONE
                : reading.positionFactor();
        return new Announcement(
                venue,
                reading.reference(),
                reading.issueDate(),
                reading.company(),
                reading.isin(),
                reading.newIsin(),
                reading.effectiveDate(),
                reading.lastCumDate(),
                reading.terms(),
                factor,
                reading.products(),
                reading.oClassCodes(),
                reading.renamedCodes(),
                reading.result() == null ? null : reading.result().fxRate(),
                Decisions.NONE,
                FairValueInputs.NONE);
    }

    /** Whether it is known to have been issued after the other. Often neither is. */
    boolean isNewerThan(Document other) {
        Reading theirs = other.reading;
        if (replaces(other) || other.replaces(this)) {
            return replaces(other);
        }
        if (reading.issueDate() != null
                && theirs.issueDate() != null
                && !reading.issueDate().equals(theirs.issueDate())) {
            return reading.issueDate().isAfter(theirs.issueDate());
        }
        return isFinal() && !other.isFinal();
    }

    boolean replaces(Document other) {
        return reading.replaces() != null
                && reading.replaces().equals(other.reading.reference())
                && !reading.replaces().equals(reading.reference());
    }

    boolean isFinal() {
        return reading.kind() == DocumentKind.FINAL_NOTICE || reading.kind() == DocumentKind.RESULT_MESSAGE;
    }
}
