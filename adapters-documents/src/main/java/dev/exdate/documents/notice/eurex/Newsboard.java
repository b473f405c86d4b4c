package dev.exdate.documents.notice.eurex;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.result.ResultBlocks;
import dev.exdate.documents.notice.review.Review;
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
    private static final Phrase TITLE =
            Phrase.of("(?:{date:date} )?xeur ?: ?(?:adjust(?:ment|ed) (?:results?|outcome) ?[:-] ?)?");
    private static final Phrase LEADING_EVENT = Phrase.of(Event.anyWording() + "(?: ?[:-]| of\\b| for\\b)?");
    private static final Phrase NAME_END =
            Phrase.of(":| - |(?<= )(?:" + Event.anyWording() + "|adjustment\\b|part ?\\d)");
    private static final Phrase PART =
            Phrase.of("part ?(?:\\d{1,2}|[ivx]{1,4})\\b(?: ?(?:of|/) ?\\d{1,2}\\b)?|\\(\\d{1,2}(?: ?/ ?\\d{1,2})?\\)");

    private static final Phrase FIGURE = Phrase.of("\\p{L}{0,4}\\d");
    private static final int LONGEST_TITLE = 200;

    private Newsboard() {}

    /** A titled message with figures, or a result block that was pasted on its own. */
    public static boolean recognises(Passage document) {
        return document.until(EurexPage.BOILERPLATE).has(ResultBlocks.FIGURE);
    }

    public static boolean isTitled(Passage document) {
        return document.until(EurexPage.BOILERPLATE).has(TITLE) && recognises(document);
    }

    public static Reading read(Passage document) {
        Draft draft = new Draft(DocumentKind.RESULT_MESSAGE, Venue.EUREX, document);
        Passage body = PageFooters.strip(document.until(EurexPage.BOILERPLATE));
        // A mail's subject may repeat the title, without the date.
        List<Hit> titles = body.findAll(TITLE);
        Optional<Hit> title = titles.stream()
                .filter(hit -> hit.optional("date").isPresent())
                .findFirst()
                .or(() -> titles.stream().findFirst());
        if (title.isEmpty()) {
            ResultBlocks.read(List.of(body.startingAt(ResultBlocks.START)), draft);
        } else {
            title.get().optional("date").ifPresent(date -> draft.stateDate(draft.issueDate, date));
            readTitled(body.after(title.get().all()), draft);
        }
        Closes.settleAlone(draft);
        return Review.finish(body, draft);
    }

    private static void readTitled(Passage text, Draft draft) {
        Passage title = text.until(ResultBlocks.START);
        Passage name = title.opening(LEADING_EVENT)
                .map(event -> title.after(event.all()))
                .orElse(title);
        draft.nameCompany(name.until(NAME_END));
        // A later part may open with rows of any kind, so the title ends at the part's number if figures follow that.
        Passage rest = title.first(LONGEST_TITLE)
                .find(PART)
                .map(part -> text.after(part.all()))
                .orElse(text);
        Passage result = rest.until(ResultBlocks.START).has(FIGURE) ? rest : rest.startingAt(ResultBlocks.START);
        ResultBlocks.read(List.of(result.without(PART)), draft);
        if (Event.involvesAnotherShare(title)) {
            Closes.dropOthers(draft);
        }
    }
}
