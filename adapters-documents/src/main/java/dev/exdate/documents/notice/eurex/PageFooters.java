package dev.exdate.documents.notice.eurex;

import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;

/** What Eurex prints on every page, wherever a sentence happens to stand. */
final class PageFooters {
    private static final Phrase PRINTED =
            Phrase.of("eurex (?:deutschland|frankfurt ag) (?:neue )?(?:b.{1,2}rsen|mergenthaler)"
                    + "[\\s\\S]{0,600}?arbn:? ?\\d{3} ?\\d{3} ?\\d{3}|arbn:? ?\\d{3} ?\\d{3} ?\\d{3}|x-pand into the future"
                    + "|[tf] \\+49[-\\d ]{6,20}\\d");

    private static final Phrase PAGE_NUMBER = Phrase.of("(?:page|seite) \\d{1,3}(?: ?(?:of|von|/) ?\\d{1,3})?\\b");

    private PageFooters() {}

    static Passage strip(Passage document) {
        return document.without(PAGE_NUMBER).without(PRINTED);
    }
}
