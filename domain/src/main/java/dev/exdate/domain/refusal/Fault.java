package dev.exdate.domain.refusal;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with an input, and what to do about it.
 *
 * @param code a stable name for programs, such as {@code INVALID_ISIN}
 * @param field the JSON path or column at fault, such as {@code terms.cash}
 * @param line the line of a file, counted from 1
 * @param value what was given, cut short if it is long
 * @param message what is wrong and how to fix it, in full sentences
 */
public record Fault(
        String code,
        @Nullable String field,
        @Nullable Long line,
        @Nullable String value,
        String message) {
    private static final int LONGEST_VALUE = 80;

    public Fault {
        value = value == null ? null : shorten(value);
    }

    public static Fault of(String code, String message) {
        return new Fault(code, null, null, null, message);
    }

    /** A user's text as a message may quote it: short, and on one line. */
    public static String shorten(String text) {
        String start = text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE - 3) + "..." : text;
        return start.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", "?");
    }

    /** The same fault seen from further out: {@code cash} under {@code terms} is {@code terms.cash}. */
    public Fault under(String parent) {
        return new Fault(code, field == null ? parent : parent + "." + field, line, value, message);
    }

    public Fault onLine(long number) {
        return new Fault(code, field, number, value, message);
    }

    /** The place and the message: {@code line 7, strike: "x" is not a number...}. */
    public String describe() {
        StringJoiner place = new StringJoiner(", ", "", ": ").setEmptyValue("");
        if (line != null) {
            place.add("line " + line);
        }
        if (field != null) {
            place.add(field);
        }
        return place + message;
    }
}
