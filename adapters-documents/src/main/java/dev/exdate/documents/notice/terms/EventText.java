package dev.exdate.documents.notice.terms;

import dev.exdate.documents.notice.text.Hit;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import java.util.List;
import java.util.Optional;

/**
 * The parts of a document that bear on its terms.
 *
 * @param heading the event's name in the title or header
 * @param prose the text that announces it, then each update, oldest first
 * @param procedure the text on the method, with its formula
 * @param oldFirst whether a bare rights ratio runs old:new, as in Eurex's circulars
 */
public record EventText(Passage heading, List<Passage> prose, Passage procedure, boolean oldFirst) {
    public EventText {
        prose = List.copyOf(prose);
    }

    Optional<Hit> findInProse(Phrase phrase) {
        return prose.stream().flatMap(text -> text.find(phrase).stream()).findFirst();
    }

    boolean mentions(Phrase phrase) {
        return heading.has(phrase)
                || procedure.has(phrase)
                || findInProse(phrase).isPresent();
    }

    /** What follows these words in the version of the prose that has them. */
    Passage after(Passage words) {
        return prose.stream()
                .filter(words::overlaps)
                .findFirst()
                .map(text -> text.afterSource(words))
                .orElse(words.first(0));
    }
}
