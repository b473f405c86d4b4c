package dev.exdate.documents.notice.eurex;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.review.Review;
import dev.exdate.documents.notice.terms.EventText;
import dev.exdate.documents.notice.terms.TermsReader;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.notice.Reading;
import java.util.List;

/** Reads the Corporate Action Information form, whose labels may be separated from their values by a mere space. */
public final class EurexForm {
    private static final Phrase TITLE = Phrase.of("corporate action information|kapitalmaßnahmen?-?information");
    private static final String EFFECTIVE_LABEL = "(?:effective date|wirksamkeitsdatum) ?:";
    private static final String ISSUE_LABEL = "(?:issue date|ausstellungs?datum) ?:";
    private static final Phrase FIRST_LABEL = Phrase.of(ISSUE_LABEL + "|" + EFFECTIVE_LABEL);
    private static final Phrase ISSUED = Phrase.of(ISSUE_LABEL + " ?{date:date}");
    private static final Phrase EFFECTIVE = Phrase.of(EFFECTIVE_LABEL + " ?{date:date}");
    private static final Phrase RULES = Phrase.of("rules ?(?:&|and) ?regulations|regelwerk");
    private static final Phrase EVENT = Phrase.of("(?:corporate action|kapitalmaßnahme)\\b(?! information):?");
    private static final Phrase COMPANY = Phrase.of(
            "(?:company|gesellschaft)\\b:? (?!name change)" + "(?<name>[\\s\\S]{0,120}?) ?(?:(?<!\\p{L})isin\\b|$)");
    private static final Phrase ISIN = Phrase.of("isin:? (?<isin>(?=[a-z]{0,10}\\d)[a-z0-9]{8,14})\\b");
    private static final Phrase HEADER_ISIN = Phrase.of("isin:? {isin:isin} (?:rules ?&|regelwerk)");
    private static final Phrase PROCEDURE = Phrase.of("(?<!the |adjustment |das )(?:procedure|pro[cz]edere)\\b"
            + "|(?<=\\n)(?:{factor}|basket)[- ]methode?(?=\\n)|determination of adjustment factor");

    private EurexForm() {}

    public static boolean recognises(Passage document) {
        return (document.has(TITLE)
                        && document.has(FIRST_LABEL)
                        && document.startingAt(FIRST_LABEL).has(EVENT))
                || (document.has(RULES) && document.has(ProductRows.LABEL));
    }

    public static Reading read(Passage document) {
        Draft draft = new Draft(DocumentKind.NOTICE, Venue.EUREX, document);
        Passage text = PageFooters.strip(document.has(FIRST_LABEL) ? document.startingAt(FIRST_LABEL) : document);
        text.findAll(ISSUED).forEach(hit -> draft.stateDate(draft.issueDate, hit.part("date")));
        text.findAll(EFFECTIVE).forEach(hit -> draft.stateDate(draft.effectiveDate, hit.part("date")));
        text = text.without(TITLE);

        Passage front = text.until(PROCEDURE);
        Passage header = front.until(RULES).until(ProductRows.LABEL);
        Passage named =
                header.find(EVENT).map(label -> header.after(label.all())).orElse(header);
        named.find(COMPANY).ifPresent(company -> draft.nameCompany(company.part("name")));
        named.find(ISIN).ifPresent(isin -> draft.stateIsin(draft.isin, isin.part("isin")));
        text.findAll(HEADER_ISIN).forEach(isin -> draft.stateIsin(draft.isin, isin.part("isin")));

        ProductRows rows = new ProductRows(draft);
        Passage prose = IsinTable.read(rows.read(front.after(header)), draft);
        Passage procedure = IsinTable.read(text.startingAt(PROCEDURE), draft);
        Procedure.read(procedure, rows.stockFutures(), draft);
        TermsReader.read(new EventText(named.until(COMPANY), List.of(prose), procedure, false), draft);
        ProseDates.read(List.of(prose), draft);
        return Review.finish(text, draft);
    }
}
