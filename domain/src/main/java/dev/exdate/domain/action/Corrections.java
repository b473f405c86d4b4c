package dev.exdate.domain.action;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What operators have settled, so that no document undoes it.
 *
 * @param fields the fields that an operator set
 * @param answered the keys of documents' findings whose field was amended
 * @param disputed corrected fields on which a newer document has since said something else
 */
public record Corrections(List<String> fields, List<String> answered, List<String> disputed) {
    public static final Corrections NONE = new Corrections(List.of(), List.of(), List.of());

    public Corrections {
        fields = fields.stream().distinct().sorted().toList();
        answered = answered.stream().distinct().sorted().toList();
        disputed = disputed.stream().distinct().sorted().toList();
    }

    /** After an amendment of these JSON paths, such as {@code terms.cash}. */
    Corrections amending(Set<String> paths, Dossier dossier) {
        List<String> tops = paths.stream().map(Corrections::topOf).toList();
        Stream<String> nowAnswered = dossier.doubts().stream()
                .filter(doubt -> paths.stream()
                        .anyMatch(path -> answers(path, doubt.finding().field())))
                .map(Dossier.Doubt::key);
        return new Corrections(
                Stream.concat(fields.stream(), tops.stream()).toList(),
                Stream.concat(answered.stream(), nowAnswered).toList(),
                disputed.stream().filter(field -> !tops.contains(field)).toList());
    }

    Corrections disputing(List<String> more) {
        return new Corrections(
                fields,
                answered,
                Stream.concat(disputed.stream(), more.stream()).toList());
    }

    static String topOf(String path) {
        return path.split("\\.", -1)[0];
    }

    private static boolean answers(String amended, @Nullable String doubted) {
        return doubted != null
                && (amended.equals(doubted) || amended.startsWith(doubted + ".") || doubted.startsWith(amended + "."));
    }
}
