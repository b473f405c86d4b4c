package dev.exdate.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.domain.refusal.Refusal;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** The lines of a JSON Lines file in UTF-8, or in UTF-16 as Windows saves it. An overlong line is passed, not kept. */
final class JsonLines {
    private final Reader in;
    private final long limit;
    private final StringBuilder line = new StringBuilder();
    private long number;
    private boolean afterReturn;

    JsonLines(InputStream bytes, long limit) throws IOException {
        BufferedInputStream buffered = new BufferedInputStream(bytes);
        buffered.mark(2);
        int first = buffered.read();
        int second = buffered.read();
        buffered.reset();
        boolean little = (first == 0xFF && second == 0xFE) || (first > 0 && second == 0);
        boolean big = (first == 0xFE && second == 0xFF) || (first == 0 && second > 0);
        this.in = new BufferedReader(new InputStreamReader(
                buffered, little ? StandardCharsets.UTF_16LE : big ? StandardCharsets.UTF_16BE : UTF_8));
        this.limit = limit;
    }

    /** Moves to the next line that is not blank, and says whether there is one. */
    boolean advance() throws IOException {
        line.setLength(0);
        for (int next = in.read(); next >= 0; next = in.read()) {
            boolean ends = next == '\r' || (next == '\n' && !afterReturn);
            afterReturn = next == '\r';
            if (ends) {
                number++;
                if (!line.isEmpty()) {
                    return true;
                }
            } else if (line.length() <= limit
                    && !(line.isEmpty() && (next == 0xFEFF || next == 0xA0 || Character.isWhitespace(next)))) {
                line.append((char) next);
            }
        }
        number++;
        return !line.isEmpty();
    }

    long number() {
        return number;
    }

    byte[] line() {
        if (line.length() > limit) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    "TOO_LARGE",
                    "The line is longer than the limit of " + limit
                            + " characters. Split the request, or raise EXDATE_MAX_JSON_BYTES.");
        }
        if (line.indexOf("\uFFFD") >= 0) {
            throw Refusal.of(
                    Refusal.Kind.MALFORMED,
                    "MALFORMED_JSON",
                    "The line is not in UTF-8, as JSON must be. Save the file as UTF-8.");
        }
        return line.toString().getBytes(UTF_8);
    }
}
