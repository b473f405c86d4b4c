package dev.exdate.documents.notice.review;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.Findings;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.domain.notice.Reading;

/** Looks over all that a document says, after its fields have been read. */
public final class Review {
    private Review() {}

    /** The finished reading. The text is the document without the exchange's boilerplate. */
    public static Reading finish(Passage text, Draft draft) {
        CallingOff.find(text, draft.effectiveDate.orNull(), draft.findings);
        ResultCheck.check(draft);
        UnusedFigures.report(text, draft);
        return draft.finish();
    }

    /** Looks at the words that came with a document, which may call its event off. */
    public static void coverNote(Passage note, Findings findings) {
        CallingOff.find(note, null, findings);
    }
}
