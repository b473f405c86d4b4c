package dev.exdate.documents.notice.text;

import java.util.List;

/** Counts that are written out, in English and German. */
final class NumberWords {
    private static final List<String> ENGLISH =
            List.of(("one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
                            + " seventeen eighteen nineteen")
                    .split(" "));
    private static final List<String> TENS =
            List.of("ten", "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety");
    private static final List<String> GERMAN =
            List.of("eins", "zwei", "drei", "vier", "fünf", "sechs", "sieben", "acht", "neun", "zehn", "elf", "zwölf");

    static final String PATTERN = "(?>(?:(?:" + String.join("|", TENS.subList(1, 9)) + ")(?:[- ](?:"
            + String.join("|", ENGLISH.subList(0, 9)) + "))?|" + String.join("|", ENGLISH)
            + ")\\b(?: (?:hundred|thousand))?|hundred|thousand|" + String.join("|", GERMAN)
            + "|eine[nr]?|zwanzig|hundert)";

    private NumberWords() {}

    /** The value of words that match {@link #PATTERN}. */
    static int value(String words) {
        int value = 0;
        for (String word : words.replace("ue", "ü").replace("oe", "ö").split("[- ]", -1)) {
            value = switch (word) {
                case "hundred", "hundert" -> Math.max(value, 1) * 100;
                case "thousand" -> Math.max(value, 1) * 1000;
                case "eine", "einen", "einer" -> 1;
                case "zwanzig" -> 20;
                default ->
                    value
                            + Math.max(
                                    (TENS.indexOf(word) + 1) * 10,
                                    Math.max(ENGLISH.indexOf(word), GERMAN.indexOf(word)) + 1);
            };
        }
        return value;
    }
}
