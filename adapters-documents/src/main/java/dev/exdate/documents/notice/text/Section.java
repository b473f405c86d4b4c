package dev.exdate.documents.notice.text;

import java.util.ArrayList;
import java.util.List;

/** A label and the text that follows it, up to the next label. */
public record Section(Hit label, Passage body) {
    public static List<Section> cut(Passage text, Phrase labels) {
        List<Hit> hits = text.findAll(labels);
        List<Section> sections = new ArrayList<>();
        for (int at = 0; at < hits.size(); at++) {
            Passage rest = text.after(hits.get(at).all());
            sections.add(new Section(
                    hits.get(at),
                    at + 1 < hits.size() ? rest.before(hits.get(at + 1).all()) : rest));
        }
        return sections;
    }

    /** The bodies under the labels that matched the group of this name. */
    public static List<Passage> bodies(List<Section> sections, String name) {
        return sections.stream()
                .filter(section -> section.is(name))
                .map(Section::body)
                .toList();
    }

    public boolean is(String name) {
        return label.optional(name).isPresent();
    }
}
