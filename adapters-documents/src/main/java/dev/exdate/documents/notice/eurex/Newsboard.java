package dev.exdate.documents.notice.eurex;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.result.ResultBlocks;
import dev.exdate.documents.notice.terms.Closes;
import dev.exdate.documents.notice.terms.Event;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.DocumentKind;
import dev.exdate.domain.notice.Reading;
import java.util.List;
import java.util.Optional;

/** Reads a production newsboard message: a result without terms, or a later part of one. */
public final class Newsboard {
    private static final String RESULT = "adjust(?:ment|ed) (?:results?|outcome)";
    private static final Phrase TITLE = Phrase.of("(?:{date:date} )?xeur ?: ?(?:" + RESULT
            + " ?[:-] ?)?(?<company>[^:]{2,100}?)" + "(?: ?:| - | (?=" + Event.anyWording() + "))");
    private static final Phrase PART = Phrase.of(
            "part ?(?:\\d{1,2}|[ivx]{1,4})\\b(?: ?(?:of|/) ?\\d{1,2}\\b(?! \\d{1,2} ?-))?|\\(\\d{1,2}(?: ?/ ?\\d{1,2})?\\)");

    private Newsboard() {}

    /** A titled message with figures, or a result block that was pasted on its own. */
    public static boolean recognises(Passage document) {
        return document.until(EurexPage.BOILERPLATE).has(ResultBlocks.FIGURE);
    }

    public static boolean isTitled(Passage document) {
        return document.has(TITLE) && recognises(document);
    }

    public static Reading read(Passage document) {
        Draft draft = new Draft(DocumentKind.RESULT_MESSAGE, Venue.EUREX, document);
        Passage body = document.until(EurexPage.BOILERPLATE);
        // A mail's subject may repeat the title, without the date.
        List<Hit> titles = body.findAll(TITLE);
        Optional<Hit> title = titles.stream()
                .filter(hit -> hit.optional("date").isPresent())
                .findFirst()
                .or(() -> titles.stream().findFirst());
        if (title.isPresent()) {
            title.get().optional("date").ifPresent(date -> draft.stateDate(draft.issueDate, date));
            draft.nameCompany(title.get().part("company"));
            body = Furniture.strip(body.after(title.get().all())).without(PART);
        } else {
            body = body.startingAt(ResultBlocks.START);
        }
        ResultBlocks.read(List.of(body), draft);
        Closes.settleOwn(draft);
        return draft.finish();
    }
}
