package dev.exdate.documents.notice.text;

import java.util.Arrays;

/** Collects cleaned characters, each with its offset in the source. A run of white space becomes one character. */
final class PassageBuilder {
    private final StringBuilder characters = new StringBuilder();
    private int[] origins = new int[256];

    int length() {
        return characters.length();
    }

    /** The character so many places from the end, or a line end before the start. */
    char back(int places) {
        return length() < places ? '\n' : characters.charAt(length() - places);
    }

    void dropLast() {
        characters.setLength(length() - 1);
    }

    void add(char character, int origin) {
        boolean space = character == ' ' || character == '\n';
        if (space && back(1) == '\n') {
            return;
        }
        if (space && back(1) == ' ') {
            characters.setCharAt(length() - 1, character);
            return;
        }
        if (length() == origins.length) {
            origins = Arrays.copyOf(origins, origins.length * 2);
        }
        origins[length()] = origin;
        characters.append(character);
    }

    Passage toPassage(Source source) {
        char[] folded = new char[length()];
        for (int at = 0; at < folded.length; at++) {
            folded[at] = Character.toLowerCase(characters.charAt(at));
        }
        return new Passage(source, characters.toString(), new String(folded), origins, 0, folded.length);
    }
}
