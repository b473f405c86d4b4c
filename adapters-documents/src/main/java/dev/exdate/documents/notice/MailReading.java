package dev.exdate.documents.notice;

import dev.exdate.documents.notice.draft.Findings;
import dev.exdate.documents.notice.draft.ReadingCode;
import dev.exdate.documents.notice.format.Format;
import dev.exdate.documents.notice.format.HtmlText;
import dev.exdate.documents.notice.format.PlainText;
import dev.exdate.documents.notice.format.Refusals;
import dev.exdate.documents.notice.format.SavedMail;
import dev.exdate.documents.notice.review.Review;
import dev.exdate.documents.notice.text.Cleaner;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.domain.notice.Reading;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The reading of a saved e-mail: that of its fullest part, with what the other parts say against it. */
final class MailReading {
    private static final int NOTE_PAGES = 20;
    private static final int LONGEST_NOTE = 200_000;

    private MailReading() {}

    static Reading of(List<SavedMail.Part> parts, Function<byte[], Reading> reader) {
        List<Reading> readings = new ArrayList<>();
        Findings findings = new Findings();
        for (SavedMail.Part part : parts) {
            try {
                readings.add(reader.apply(part.content()));
            } catch (Refusal refusal) {
                if (refusal.kind() == Refusal.Kind.TOO_LARGE) {
                    throw refusal;
                }
                if (part.name().isEmpty()) {
                    readCoverNote(part.content(), findings);
                } else {
                    findings.note(
                            ReadingCode.NOT_USED,
                            "terms",
                            "The attachment \"" + Fault.shorten(part.name()) + "\" was not read: " + refusal.summary());
                }
            }
        }
        if (readings.isEmpty()) {
            throw Refusals.invalid(
                    "NOT_A_CORPORATE_ACTION",
                    "Neither this e-mail's text nor an attachment is a corporate action notice that can be read."
                            + " Send the notice itself, or enter the action by hand.");
        }
        Reading fullest = ReadingOrders.fullest(readings);
        for (Reading other : readings) {
            if (differ(fullest, other, Reading::terms)
                    || differ(fullest, other, Reading::isin)
                    || differ(fullest, other, Reading::effectiveDate)
                    || differ(
                            fullest,
                            other,
                            reading -> reading.result() == null
                                    ? null
                                    : reading.result().ratio())) {
                findings.inconsistent(
                        "terms",
                        "The parts of this e-mail describe different events, or disagree. Send each notice on its own.");
            } else if (!Objects.equals(other.result(), fullest.result()) && other.result() != null) {
                findings.note(
                        ReadingCode.NOT_USED,
                        "result",
                        "Another part of this e-mail has published figures. Send that part on its own too.");
            }
            other.findings().stream()
                    .filter(finding -> finding.blocking() && ReadingCode.EVENT_CALLED_OFF.is(finding))
                    .forEach(finding -> findings.block(ReadingCode.EVENT_CALLED_OFF, "terms", finding.message()));
        }
        return findings.addedTo(fullest);
    }

    private static void readCoverNote(byte[] content, Findings findings) {
        String text = PlainText.decode(content);
        Passage note = Cleaner.clean(Format.isHtml(text) ? HtmlText.extract(text, NOTE_PAGES) : text, LONGEST_NOTE)
                .orElseThrow(() ->
                        Refusals.tooLarge("This e-mail's own text is longer than " + LONGEST_NOTE + " characters"));
        Review.coverNote(note, findings);
    }

    private static boolean differ(Reading one, Reading other, Function<Reading, @Nullable Object> field) {
        Object value = field.apply(one);
        Object second = field.apply(other);
        return value != null && second != null && !value.equals(second);
    }
}
