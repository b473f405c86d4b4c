package dev.exdate.persistence.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Reads lines whose cells are separated by tabs. Neither an account nor a series id can hold a tab or a line end. */
public final class Lines {
    private final byte[] bytes;
    private int place;

    public Lines(byte[] bytes) {
        this.bytes = bytes;
    }

    public boolean hasMore() {
        return place < bytes.length;
    }

    public char mark() {
        return (char) bytes[place++];
    }

    public String text() {
        int start = place;
        while (bytes[place] != '\t' && bytes[place] != '\n') {
            place++;
        }
        return new String(bytes, start, place++ - start, UTF_8);
    }

    public long number() {
        int at = place;
        boolean negative = bytes[at] == '-';
        long value = 0;
        for (at += negative ? 1 : 0; bytes[at] >= '0'; at++) {
            value = 10 * value + (bytes[at] - '0');
        }
        place = at + 1;
        return negative ? -value : value;
    }
}
