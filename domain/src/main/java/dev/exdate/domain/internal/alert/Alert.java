package dev.exdate.domain.internal.alert;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One message to people. It is stored as JSON until it is delivered.
 *
 * @param id the same on every attempt and in every channel
 * @param type what kind of news it is, such as {@code HELD}
 * @param codes those of the findings behind it
 * @param subject one line
 * @param lines the plain text, a paragraph each
 */
public record Alert(
        UUID id,
        Instant at,
        String type,
        @Nullable UUID actionId,
        List<String> codes,
        String subject,
        List<String> lines) {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+");
    private static final int LONGEST_SUBJECT = 150;
    private static final int LONGEST_LINE = 1_000;

    /** Users' text must not start a new line, which in a mail would be a header. */
    public Alert {
        subject = oneLine(subject, LONGEST_SUBJECT);
        lines = lines.stream().map(line -> oneLine(line, LONGEST_LINE)).toList();
    }

    private static String oneLine(String text, int longest) {
        String line = CONTROLS.matcher(text).replaceAll(" ").strip();
        return line.codePointCount(0, line.length()) <= longest
                ? line
                : line.substring(0, line.offsetByCodePoints(0, longest - 3)) + "...";
    }
}
