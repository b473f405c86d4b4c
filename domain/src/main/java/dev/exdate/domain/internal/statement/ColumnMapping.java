package dev.exdate.domain.internal.statement;

import static java.util.stream.Collectors.joining;

import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A user's word on what the headings of a statement mean: {@code PACCT=account,PFC=product}. */
public record ColumnMapping(Map<String, StatementColumn> byHeading) {
    public static final ColumnMapping NONE = new ColumnMapping(Map.of());

    // A heading may hold commas, so an entry ends only after its name.
    private static final Pattern ENTRY =
            Pattern.compile("\\G[\\s,;\\uFEFF]*+([^=\\r\\n]++)=[ \\t]*+([\\w-]++)[ \\t]*+(?=[,;\\r\\n]|$)");

    public ColumnMapping {
        byHeading = Collections.unmodifiableMap(new LinkedHashMap<>(byHeading));
    }

    /** Reads entries that are parted by commas or line ends. */
    public static ColumnMapping parse(String text) {
        Map<String, StatementColumn> entries = new LinkedHashMap<>();
        Matcher entry = ENTRY.matcher(text);
        int end = 0;
        while (entry.find()) {
            StatementColumn column = column(entry.group(2));
            if (column != StatementColumn.IGNORE && entries.containsValue(column)) {
                throw Refusal.invalid(
                        "INVALID_MAPPING", text, "Two headings are mapped to " + column.label() + ". Keep one.");
            }
            entries.put(entry.group(1).strip(), column);
            end = entry.end();
        }
        if (entries.isEmpty() || !text.substring(end).replace(',', ' ').isBlank()) {
            throw Refusal.invalid(
                    "INVALID_MAPPING",
                    text,
                    "\"" + Fault.shorten(text.substring(end).strip())
                            + "\" is not a mapping of columns. Write it like \"Acct No=account,Lots=quantity\".");
        }
        return new ColumnMapping(entries);
    }

    public String join(String separator) {
        return byHeading.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue().label())
                .collect(joining(separator));
    }

    private static StatementColumn column(String name) {
        for (StatementColumn column : StatementColumn.values()) {
            if (column.label().equalsIgnoreCase(name.replace('-', '_'))) {
                return column;
            }
        }
        throw Refusal.invalid(
                "INVALID_MAPPING",
                name,
                "\"" + Fault.shorten(name)
                        + "\" is not the name of a column. Write the file's heading first, and after = one of "
                        + Stream.of(StatementColumn.values())
                                .map(StatementColumn::label)
                                .collect(joining(", ")) + ".");
    }
}
