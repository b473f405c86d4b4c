package dev.exdate.domain.refusal;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;

/** Checks on the names that users choose or type. */
public final class Names {
    private Names() {}

    /** Returns a user's own key, such as an account, if it is one line of a bounded length. */
    public static String key(String text, int longest) {
        if (text.isBlank() || text.length() > longest) {
            throw Refusal.invalid("INVALID_TEXT", text, "Give between 1 and " + longest + " characters.");
        }
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                throw Refusal.invalid("INVALID_TEXT", text, "This holds a line break or control character. Remove it.");
            }
        }
        return text;
    }

    /** The constant of that name, in any letter case. */
    public static <E extends Enum<E>> E constant(Class<E> type, String text) {
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(text.strip())) {
                return constant;
            }
        }
        String choices = Arrays.stream(type.getEnumConstants()).map(Enum::name).collect(joining(", "));
        throw Refusal.invalid(
                "UNKNOWN_VALUE", text, "\"" + Fault.shorten(text) + "\" is not known. Use one of " + choices + ".");
    }
}
