package dev.exdate.documents.table.grid;

/** The blanks that surround a value without being part of it. */
public final class Padding {
    private Padding() {}

    /** Spaces of any width, breaking or not, tabs, line ends, and the marks that have no width at all. */
    public static boolean is(char character) {
        if (character > ' ' && character < 0x7F) {
            return false;
        }
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || character == 0xFEFF
                || character == 0x200B;
    }

    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        if (end == 0 || (!is(text.charAt(0)) && !is(text.charAt(end - 1)))) {
            return text;
        }
        while (start < end && is(text.charAt(start))) {
            start++;
        }
        while (end > start && is(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** The text with ordinary spaces for its non-breaking ones. */
    public static String plainSpaces(String text) {
        return text.replace('\u00A0', ' ').replace('\u202F', ' ');
    }
}
