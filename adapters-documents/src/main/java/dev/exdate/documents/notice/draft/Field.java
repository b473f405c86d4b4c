package dev.exdate.documents.notice.draft;

import dev.exdate.documents.notice.text.Passage;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One field of a reading. The first statement fills it; a later one that differs blocks the reading. */
public final class Field<T> {
    private final String path;
    private final String amendedAt;
    private final Draft draft;
    private @Nullable T value;

    Field(String path, String amendedAt, Draft draft) {
        this.path = path;
        this.amendedAt = amendedAt;
        this.draft = draft;
    }

    public void state(T stated, Passage words) {
        draft.use(words);
        if (value == null) {
            value = stated;
            draft.cite(path, words);
        } else if (!same(value, stated)) {
            draft.findings.inconsistent(
                    amendedAt,
                    "The document gives the " + name(path) + " both as " + value + " and as " + words.quoted()
                            + (amendedAt.equals("result")
                                    ? Findings.CHECK_AND_ACCEPT
                                    : ". Enter the right " + name(amendedAt) + "."));
        }
    }

    public Optional<T> value() {
        return Optional.ofNullable(value);
    }

    public boolean isEmpty() {
        return value == null;
    }

    public @Nullable T orNull() {
        return value;
    }

    void unreadable(Passage words, String why) {
        draft.findings.inconsistent(
                amendedAt, words.quoted() + " " + why + ". Enter the right " + name(amendedAt) + ".");
    }

    /** A field's name in a sentence: {@code result.cumPrice} is "cum price". */
    private static String name(String path) {
        return path.substring(path.indexOf('.') + 1)
                .replaceAll("(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .replace("isin", "ISIN")
                .replace("fx", "exchange");
    }

    private static boolean same(Object one, Object other) {
        return (one instanceof BigDecimal first && other instanceof BigDecimal second)
                ? first.compareTo(second) == 0
                : one.equals(other);
    }

    /** Puts a value that the document implies in the place of the one that it prints. */
    public void replace(T implied, Passage words) {
        value = implied;
        draft.cite(path, words);
    }
}
