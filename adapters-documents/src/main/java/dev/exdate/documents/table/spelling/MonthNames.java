package dev.exdate.documents.table.spelling;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The months in English, German, French and Dutch. */
public final class MonthNames {
    private static final List<String> NAMES = List.of(
            "january januar jänner janvier januari",
            "february februar février februari",
            "march märz maerz mrz mars maart mrt",
            "april avril",
            "may mai mei",
            "june juni juin",
            "july juli juillet",
            "august août augustus",
            "september septembre",
            "october oktober octobre",
            "november novembre",
            "december dezember décembre");

    private MonthNames() {}

    /** From 1 to 12 for a name or its first letters; 0 if they fit no month, or two. */
    public static int number(String name) {
        String start = name.toLowerCase(Locale.ROOT);
        String laterWord = " " + start;
        int[] fitting = IntStream.range(0, NAMES.size())
                .filter(month ->
                        NAMES.get(month).startsWith(start) || NAMES.get(month).contains(laterWord))
                .toArray();
        return fitting.length == 1 ? fitting[0] + 1 : 0;
    }
}
