package dev.exdate.bootstrap.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Lines, wrapped paragraphs and aligned tables. Control characters in users' text are shown as {@code ?}. */
final class Text {
    private static final int WIDTH = 110;
    private static final String INDENT = "  ";

    private final StringJoiner lines = new StringJoiner("\n");

    void line(String text) {
        lines.add(text.replaceAll("\\p{Cc}", "?").stripTrailing());
    }

    /** A word, filled up to the width of the other labels. */
    static String label(String word) {
        return word + " ".repeat(8 - word.length());
    }

    /** An indented paragraph whose further lines align under its first word after the label. */
    void paragraph(String label, String text) {
        StringBuilder current = new StringBuilder(INDENT + label);
        int margin = current.length();
        for (String word : text.split(" ", -1)) {
            if (current.length() > margin && current.length() + word.length() > WIDTH) {
                line(current.toString());
                current = new StringBuilder(" ".repeat(margin));
            }
            current.append(word).append(' ');
        }
        line(current.toString());
    }

    void table(Table table) {
        table(table.headings(), table.rows(), table.total());
    }

    /** A table after a blank line. Headings that start with {@code >} align right; a column with no value is left out. */
    void table(List<String> headings, List<List<String>> rows, long total) {
        if (rows.isEmpty()) {
            return;
        }
        List<List<String>> all = new ArrayList<>(rows);
        all.add(0, headings.stream().map(heading -> heading.replace(">", "")).toList());
        line("");
        for (List<String> row : all) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < headings.size(); column++) {
                int at = column;
                if (rows.stream().anyMatch(other -> !other.get(at).isEmpty())) {
                    String gap = " "
                            .repeat(all.stream()
                                            .mapToInt(other -> other.get(at).length())
                                            .max()
                                            .orElse(0)
                                    - row.get(at).length());
                    text.append(INDENT)
                            .append(headings.get(at).startsWith(">") ? gap + row.get(at) : row.get(at) + gap);
                }
            }
            line(text.toString());
        }
        if (total > rows.size()) {
            line(INDENT + "... and " + (total - rows.size()) + " more");
        }
    }

    /** {@code 100 -> 102}, or one value if it stays or is new. */
    static String change(@Nullable Object before, @Nullable Object after) {
        return (before == null || after == null || show(before).equals(show(after)))
                ? show(after)
                : show(before) + " -> " + show(after);
    }

    static String show(@Nullable Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : Objects.toString(value, "");
    }

    @Override
    public String toString() {
        return lines.toString();
    }
}
