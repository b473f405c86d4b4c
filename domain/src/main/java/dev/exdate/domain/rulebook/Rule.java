package dev.exdate.domain.rulebook;

import java.util.Collection;

/** A rule's value, with the note that goes on every result that uses it. */
public record Rule<T>(T value, RuleNote note) {
    static <T> Rule<T> of(String name, T value, RuleStatus status, String text) {
        return new Rule<>(value, new RuleNote(name, status, text));
    }

    /** The value, for a result whose rules are being collected in {@code used}. */
    public T use(Collection<RuleNote> used) {
        used.add(note);
        return value;
    }
}
