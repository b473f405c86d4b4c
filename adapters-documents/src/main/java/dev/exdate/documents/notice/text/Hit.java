package dev.exdate.documents.notice.text;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;

/** One occurrence of a phrase, with its named parts. */
public final class Hit {
    private final Passage all;
    private final Map<String, Passage> parts = new HashMap<>();

    Hit(Passage text, Phrase phrase, Matcher match) {
        all = text.slice(match.start(), match.end());
        for (String name : phrase.names()) {
            if (match.start(name) >= 0) {
                parts.put(name, text.slice(match.start(name), match.end(name)));
            }
        }
    }

    public Passage all() {
        return all;
    }

    public String quoted() {
        return all.quoted();
    }

    public Optional<Passage> optional(String name) {
        return Optional.ofNullable(parts.get(name));
    }

    public Passage part(String name) {
        return optional(name).orElseThrow(() -> new IllegalArgumentException("The phrase has no part " + name));
    }

    public BigDecimal number(String name) {
        return Values.number(part(name));
    }
}
