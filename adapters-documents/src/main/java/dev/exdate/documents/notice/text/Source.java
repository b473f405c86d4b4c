package dev.exdate.documents.notice.text;

import dev.exdate.domain.notice.Evidence;
import java.util.regex.Pattern;

/** A document's text as it is stored and shown, to whose lines evidence refers. */
final class Source {
    private static final int LONGEST_EVIDENCE = 240;
    private static final int MARK_SPACING = 4096;
    private static final Pattern CAPITALS = Pattern.compile("\\b[A-Z][A-Z0-9]{2}");
    private static final Pattern SMALL_WORD = Pattern.compile("\\s[a-z]{3}");

    private final String text;
    /** The line of every 4096th character: an entry for each line could outgrow the text. */
    private final int[] marks;

    private final boolean mixedCase;

    Source(String text) {
        this.text = text;
        marks = new int[text.length() / MARK_SPACING + 1];
        marks[0] = 1;
        for (int mark = 1; mark < marks.length; mark++) {
            marks[mark] = marks[mark - 1] + breaks((mark - 1) * MARK_SPACING, mark * MARK_SPACING);
        }
        mixedCase = CAPITALS.matcher(text).find() && SMALL_WORD.matcher(text).find();
    }

    String text() {
        return text;
    }

    boolean mixedCase() {
        return mixedCase;
    }

    Evidence evidence(int from, int to) {
        int end = Math.min(to, from + LONGEST_EVIDENCE);
        if (end > from && Character.isHighSurrogate(text.charAt(end - 1))) {
            end--;
        }
        int mark = from / MARK_SPACING;
        return new Evidence(
                marks[mark] + breaks(mark * MARK_SPACING, from),
                text.substring(from, end).strip());
    }

    private int breaks(int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            count += text.charAt(at) == '\n' ? 1 : 0;
        }
        return count;
    }
}
