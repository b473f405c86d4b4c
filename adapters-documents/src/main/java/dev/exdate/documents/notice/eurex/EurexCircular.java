package dev.exdate.documents.notice.eurex;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.review.Review;
import dev.exdate.documents.notice.terms.Event;
import dev.exdate.documents.notice.terms.EventText;
import dev.exdate.documents.notice.terms.TermsReader;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.notice.NoticeProduct;
import dev.exdate.domain.notice.Reading;
import java.util.List;
import java.util.Optional;

/** Reads a numbered circular: a summary in prose, then labelled values and the procedure. */
public final class EurexCircular {
    static final Phrase NUMBER =
            Phrase.of("e ?u ?r ?e ?x[- ](?:rundschreiben|circular) (?<number>\\d{1,3} ?/\\d\\d)\\b");
    private static final Phrase SUMMARY = Phrase.of("(?:zusammenfassung|summary) ?:|(?:maßnahme|measure) ?:");
    private static final Phrase ISSUED = Phrase.of("(?:datum|date) ?: ?{date:date}");
    private static final Phrase SIGNED = Phrase.of(
            "(?:autorisiert von|authori[sz]ed by) ?:"
                    + "(?:\\n[^ :]{1,20}(?:\\x20[^ :]{1,20}){1,3}\\n| ?(?:dr\\. )?[^ :]{1,20} [^ :]{1,20} )"
                    + "(?!(?:ag|se|sa|nv|plc) ?:)(?<title>(?<company>[^:]{2,100}?) ?: (?<event>[^:]{1,160}?)) (?:kontakt|contact) ?:");
    private static final Phrase TITLE =
            Phrase.of("(?<=\\n)(?<title>(?<company>[^:\\n]{2,100}?) ?: (?<event>[^:]{1,160}?)) (?:kontakt|contact) ?:");
    /** The oldest circulars have no labels, only a title on a line of its own. */
    private static final Phrase TITLE_LINE = Phrase.of(
            "(?<=\\n)(?<company>[^:\\n]{2,100}?) ?: (?<event>" + Event.anyWording() + "[^:.\\n]{0,60})(?=\\n)");

    static final Phrase CAPITAL = Phrase.of("kapital(?:erhöhung|herabsetzung|maßnahme)|capital (?:increase|reduction)");
    private static final Phrase LAST_CUM =
            Phrase.of("(?:letzter cum-(?:handels)?tag|last cum[- ](?:trading )?day)(?: ?:| ist der| is) ?{date:date}");
    private static final Phrase EX_DAY = Phrase.of("ex[- ](?:tag|day|date) ?: ?{date:date}");

    private static final Phrase ISIN = Phrase.of("(?<!neue |new |\\()isin ?: ?{isin:isin}");

    private static final Phrase PROCEDURE = Phrase.of(
            "(?<=\\n)(?:\\d\\. )?(?:(?:anpassungs)?pro[cz]edere|procedure"
                    + "|(?:{factor}|basket)[- ]methode?):?(?=\\n)|the procedure (?:is|will be) as follows|ermittlung des anpassungsfaktors|determination of (?:the )?adjustment factor");

    private EurexCircular() {}

    public static boolean recognises(Passage document) {
        if (!document.has(NUMBER)) {
            return false;
        }
        if (!document.has(SUMMARY)) {
            return document.opening(NUMBER).isPresent() && document.has(TITLE_LINE);
        }
        Passage title = title(document).map(hit -> hit.part("event")).orElse(document.first(0));
        return document.has(ISSUED) && (Event.isNamedIn(title) || title.has(CAPITAL) || document.has(LAST_CUM));
    }

    public static Reading read(Passage document) {
        Draft draft = new Draft(DocumentKind.NOTICE, Venue.EUREX, document);
        document.find(NUMBER).ifPresent(hit -> stateNumber(hit, draft));
        Passage text = PageFooters.strip(document.startingAt(NUMBER)).without(NUMBER);
        text.until(SUMMARY).find(ISSUED).ifPresent(hit -> draft.stateDate(draft.issueDate, hit.part("date")));
        Optional<Hit> title = title(text);
        title.ifPresent(hit -> draft.nameCompany(hit.part("company")));
        text.findAll(LAST_CUM).forEach(hit -> draft.stateDate(draft.lastCumDate, hit.part("date")));
        text.findAll(EX_DAY).forEach(hit -> draft.stateDate(draft.effectiveDate, hit.part("date")));
        text.findAll(ISIN).forEach(hit -> draft.stateIsin(draft.isin, hit.part("isin")));

        Passage body = text.has(SUMMARY)
                ? text.startingAt(SUMMARY)
                : title.map(hit -> text.after(hit.all())).orElse(text);
        Passage procedure = body.startingAt(PROCEDURE);
        ProseProducts.read(body.until(PROCEDURE), draft);
        Passage prose = IsinTable.read(body.until(PROCEDURE), draft);
        List<ProductCode> futures = draft.products.all().stream()
                .filter(product -> product.kind() == ContractKind.FUTURE)
                .map(NoticeProduct::code)
                .toList();
        Procedure.read(procedure, futures, draft);
        Procedure.readRatio(prose, draft);
        draft.mayLackFields();
        Passage heading = title.map(hit -> hit.part("event")).orElse(text.first(0));
        TermsReader.read(new EventText(heading, List.of(prose), procedure, true), draft);
        ProseDates.read(List.of(prose), draft);
        return Review.finish(text, draft);
    }

    static void stateNumber(Hit number, Draft draft) {
        draft.reference.state(number.part("number").words().replace(" ", ""), number.part("number"));
    }

    private static Optional<Hit> title(Passage text) {
        if (!text.has(SUMMARY)) {
            return text.find(TITLE_LINE);
        }
        Passage head = text.until(SUMMARY);
        return head.find(SIGNED).or(() -> head.find(TITLE));
    }
}
