package dev.exdate.documents.notice.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes text, telling UTF-8, UTF-16 and Windows-1252 apart by their bytes. */
public final class PlainText {
    private static final int SAMPLE = 4096;
    private static final Pattern META = Pattern.compile("(?i)<meta[^<>]{0,200}?charset=[\"']?([a-z][\\w-]{1,30})");
    private static final char REPLACEMENT = 0xFFFD;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private PlainText() {}

    public static String decode(byte[] bytes) {
        String text = new String(bytes, charset(bytes));
        long controls = text.chars()
                .limit(SAMPLE)
                .filter(character -> (character < ' ' && !Character.isWhitespace(character) && character != 0)
                        || character == REPLACEMENT)
                .count();
        if (controls * 20 > Math.min(text.length(), SAMPLE)) {
            throw Refusals.invalid(
                    "UNREADABLE_DOCUMENT",
                    "This is a binary file, not text, HTML or a PDF. Send the notice in one of those formats.");
        }
        return storable(text);
    }

    /** The text with line feeds as line ends, and without what a database refuses: NUL and half a surrogate pair. */
    static String storable(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        text.replace("\r\n", "\n").replace('\r', '\n').codePoints().forEach(point -> {
            if (point != 0 && point != BYTE_ORDER_MARK) {
                kept.appendCodePoint(Character.getType(point) == Character.SURROGATE ? REPLACEMENT : point);
            }
        });
        return kept.toString();
    }

    private static Charset charset(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (mark == 0xFFFE || mark == 0xFEFF) {
            return StandardCharsets.UTF_16;
        }
        // Without a mark, Latin letters in UTF-16 show as a zero in every other byte.
        int sample = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int at = 0; at < sample; at++) {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 4 > sample) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return isUtf8(bytes) ? UTF_8 : declared(bytes).orElseGet(() -> Charset.forName("windows-1252"));
    }

    /** The character set that a web page names. Latin-1 means Windows-1252 on the web, and Unicode is known by its bytes. */
    private static Optional<Charset> declared(byte[] bytes) {
        Matcher meta = META.matcher(new String(bytes, 0, Math.min(bytes.length, SAMPLE), StandardCharsets.ISO_8859_1));
        return Optional.of(meta)
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .filter(name -> !name.matches("(?i)utf.*|iso-8859-1|latin1|(?:us-)?ascii") && Charset.isSupported(name))
                .map(Charset::forName);
    }

    /** A stray byte does not make a text Windows-1252 if more of its characters are sound UTF-8. */
    private static boolean isUtf8(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        long broken = text.chars().filter(character -> character == REPLACEMENT).count();
        return broken == 0 || text.chars().filter(character -> character > 0x7F).count() > 2 * broken;
    }
}
