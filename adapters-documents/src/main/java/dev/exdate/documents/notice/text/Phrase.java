package dev.exdate.documents.notice.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A wording, as a regular expression in lower case with {@link Placeholders}.
 *
 * <p>In {@code special dividend of {money:cash}}, {@code {money}} is a placeholder and {@code cash} the name under which a
 * {@link Hit} gives it. A space stands for a space or a line end, and {@code \b} for the end of a word. A phrase never
 * starts inside a word. Give every repetition an upper bound: that keeps reading linear in the text.
 */
public final class Phrase {
    private static final Pattern PART = Pattern.compile("(?<!\\\\p)\\{([a-z]+)(?::([a-zA-Z]+))?\\}");
    private static final Pattern GROUP = Pattern.compile("\\(\\?<([a-zA-Z]+)>");
    private static final String NOT_IN_A_WORD = "(?:(?<![\\p{L}\\d])|(?![\\p{L}\\d]))";

    private final Pattern pattern;
    private final List<String> names;

    private Phrase(String expression) {
        pattern = Pattern.compile(expression);
        names = GROUP.matcher(expression).results().map(group -> group.group(1)).toList();
    }

    public static Phrase of(String wording) {
        String expression = expand(wording)
                .replace(" ", "\\s")
                .replace("\\b", "(?![\\p{L}\\d])")
                .replace("ß", "(?:ß|ss)")
                .replace("ä", "(?:ä|ae)")
                .replace("ö", "(?:ö|oe)")
                .replace("ü", "(?:ü|ue)");
        return new Phrase(NOT_IN_A_WORD + "(?:" + expression + ")");
    }

    /** Exactly these words, in any letter case and however they are wrapped. */
    public static Phrase literal(Passage words) {
        String quoted = Pattern.quote(words.lowerCase()).replace(" ", "\\E\\s\\Q");
        return new Phrase(NOT_IN_A_WORD + "(?:" + quoted.replace("(?<", "(\\E\\Q?<") + ")(?![\\p{L}\\d])");
    }

    private static String expand(String wording) {
        return PART.matcher(wording).replaceAll(part -> {
            String opening = part.group(2) == null ? "(?:" : "(?<" + part.group(2) + ">";
            return Matcher.quoteReplacement(opening + expand(Placeholders.named(part.group(1))) + ")");
        });
    }

    Pattern pattern() {
        return pattern;
    }

    List<String> names() {
        return names;
    }
}
