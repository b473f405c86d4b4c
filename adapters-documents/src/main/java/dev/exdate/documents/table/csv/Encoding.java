package dev.exdate.documents.table.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** How a text file's bytes become characters, as far as its first bytes tell. */
record Encoding(Charset charset, int markLength) {
    /** Each byte stands for itself, and {@link EightBitText} decodes the few cells that are not ASCII. */
    private static final Encoding EIGHT_BIT = new Encoding(StandardCharsets.ISO_8859_1, 0);

    private static final int UNITS_SAMPLED = 200;

    static Encoding of(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.startsWith("efbbbf")) {
            return new Encoding(UTF_8, 3);
        }
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return new Encoding(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return new Encoding(start.startsWith("ff") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 2);
        }
        if (mostlyZero(head, 0) != mostlyZero(head, 1)) {
            return new Encoding(mostlyZero(head, 1) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0);
        }
        return EIGHT_BIT;
    }

    boolean isEightBit() {
        return equals(EIGHT_BIT);
    }

    Charset verbatim() {
        if (charset.equals(UTF_8)) {
            return StandardCharsets.ISO_8859_1;
        }
        // Java's UTF-32 decoders drop the mark, and only these variants write it again.
        return markLength == 4 ? Charset.forName("X-" + charset.name() + "-BOM") : charset;
    }

    String decode(byte[] head) {
        return new String(head, markLength, head.length - markLength, charset);
    }

    // Latin letters in UTF-16 have a zero in every second byte.
    private static boolean mostlyZero(byte[] head, int offset) {
        int units = Math.min(UNITS_SAMPLED, head.length / 2);
        return IntStream.range(0, units)
                                .filter(unit -> head[2 * unit + offset] == 0)
                                .count()
                        * 2
                > units;
    }
}
