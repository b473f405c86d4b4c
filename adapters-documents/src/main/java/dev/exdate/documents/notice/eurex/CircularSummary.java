package dev.exdate.documents.notice.eurex;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.review.Review;
import dev.exdate.documents.notice.terms.Event;
import dev.exdate.documents.notice.terms.EventText;
import dev.exdate.documents.notice.terms.TermsReader;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.notice.Reading;
import java.util.List;

/** Reads a circular's summary on Eurex's site: the day of issue, the publisher, a title and a paragraph or two. */
public final class CircularSummary {
    private static final String PUBLISHER = "eurex(?: (?:exchange|clearing|deutschland|group))?";
    private static final Phrase HEAD =
            Phrase.of("(?:(?<=^|\\n)|find |suche )(?<!actions\\n|maßnahmen\\n){date:date} " + PUBLISHER + "(?: ?[,/]? ?"
                    + PUBLISHER + "){0,2} (?:(?:circular|rundschreiben) (?<number>\\d{1,3}/\\d\\d) )?");
    private static final Phrase TITLE = Phrase.of("(?<company>[^:\\n]{2,100}?)(?: ?: | - )(?<event>[^\\n]{1,200})");
    private static final Phrase LINE = Phrase.of("(?<event>[^\\n]{1,200})");

    private static final Phrase NOT_ON_A_SHARE = Phrase.of("newsflash|index derivatives|indexderivate");

    private CircularSummary() {}

    public static boolean recognises(Passage document) {
        Passage page = document.until(EurexPage.BOILERPLATE);
        return page.find(HEAD)
                .flatMap(head -> page.after(head.all()).opening(LINE))
                .filter(title -> Event.isNamedIn(title.all()) || title.all().has(EurexCircular.CAPITAL))
                .filter(title -> !title.all().has(NOT_ON_A_SHARE))
                .isPresent();
    }

    public static Reading read(Passage document) {
        Draft draft = new Draft(DocumentKind.WEB_PAGE, Venue.EUREX, document);
        Passage page = document.until(EurexPage.BOILERPLATE);
        Hit head = page.find(HEAD).orElseThrow();
        draft.stateDate(draft.issueDate, head.part("date"));
        head.optional("number").ifPresent(number -> draft.reference.state(number.words(), number));
        Passage text = page.after(head.all());
        Hit title = text.opening(TITLE).or(() -> text.opening(LINE)).orElseThrow();
        // A title may open with the bidder.
        title.part("event")
                .find(EurexPage.TARGET)
                .map(target -> target.part("company"))
                .or(() -> title.optional("company"))
                .ifPresent(draft::nameCompany);
        text.after(title.all()).opening(EurexCircular.NUMBER).ifPresent(hit -> EurexCircular.stateNumber(hit, draft));
        Passage prose = IsinTable.read(text.after(title.all()), draft);
        ProseProducts.read(prose, draft);
        Procedure.readRatio(prose, draft);
        TermsReader.read(new EventText(title.part("event"), List.of(prose), prose.first(0), true), draft);
        ProseDates.readOnPage(List.of(prose), draft);
        return Review.finish(text, draft);
    }
}
