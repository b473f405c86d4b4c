package dev.exdate.documents.notice.eurex;

import dev.exdate.documents.notice.draft.Draft;
import dev.exdate.documents.notice.draft.Findings;
import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.documents.notice.text.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The table of final settlement prices under a cash offer. A reading has no place for them, and says so. */
final class FairValueTable {
    private static final Phrase HEADER =
            Phrase.of("contracts? (?:final )?settlement price(?: impl[^ ]{0,5} vol[^ ]{0,12})?(?= {code} )");
    private static final Phrase CELLS =
            Phrase.of("(?:(?:{code}|{month} ?\\d{2,4}|[\\d.,%-]{1,20}|[pc]|put|call)(?: |$)){1,50}");

    private FairValueTable() {}

    static Passage leaveOut(Passage page, Draft draft) {
        List<Passage> table = new ArrayList<>();
        for (Section section : Section.cut(page, HEADER)) {
            Passage rest = section.body();
            for (Optional<Hit> cells = rest.opening(CELLS); cells.isPresent(); cells = rest.opening(CELLS)) {
                table.add(cells.get().all());
                rest = rest.after(cells.get().all());
            }
            draft.findings.note(
                    Findings.RESULT_NOT_UNDERSTOOD,
                    "result",
                    "The fair values under " + section.label().quoted() + " are not read. Compare them by eye.");
        }
        return page.without(table);
    }
}
