package dev.exdate.documents.notice.eurex;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.text.Days;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.terms.Terms;
import dev.exdate.domain.terms.TermsType;
import java.util.List;
import java.util.Set;

/** The effective date where prose gives it: it fills a gap in the heading, or must agree with it. */
final class ProseDates {
    private static final Phrase EFFECTIVE = Phrase.of(
            "(?<!booked out )(?:effective(?: date| day)?(?: of the adjustment)?|ex[- ](?:date|day|tag)"
                    + "|(?:with|into) effect|wirksam wird)(?: ?:| is| will be| ist der| on| as of| from){0,2} {date:date}");

    private static final Set<TermsType> OFFERS = Set.of(TermsType.CASH_OFFER, TermsType.SHARE_OFFER);

    private ProseDates() {}

    /** Reads the newest of these texts, which are in order of age, that gives such a date. */
    static void read(List<Passage> prose, Draft draft) {
        List<Passage> dates = List.of();
        for (Passage text : prose) {
            List<Passage> own = text.findAll(EFFECTIVE).stream()
                    .map(hit -> hit.part("date"))
                    .toList();
            dates = own.isEmpty() ? dates : own;
        }
        // Prose also dates other steps, so one date that agrees is enough; a takeover has too many to compare.
        boolean takeover =
                draft.terms.value().map(Terms::type).filter(OFFERS::contains).isPresent();
        boolean agrees = !draft.effectiveDate.isEmpty()
                && (takeover || dates.stream().anyMatch(date -> Days.date(date).equals(draft.effectiveDate.value())));
        if (!agrees) {
            dates.forEach(date -> draft.stateDate(draft.effectiveDate, date));
        }
    }
}
