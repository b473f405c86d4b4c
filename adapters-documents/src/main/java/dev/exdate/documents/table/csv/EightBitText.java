package dev.exdate.documents.table.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells UTF-8 from Windows-1252 in a file with no byte-order mark, in the one pass that reads it. The start of the file
 * decides or, if that is all ASCII, the first cell that is not. A later cell in another encoding is garbled.
 */
public final class EightBitText {
    static final char UNKNOWN = '\uFFFD';
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    /** Not western text: an accent, a non-breaking space or a dash in UTF-8, or a whole word of another code page. */
    private static final Pattern NOT_WINDOWS =
            Pattern.compile("[\\xC2\\xC3][\\x80-\\xBF]|\\xE2\\x80[\\x80-\\xBF]|[\\x80-\\x9F\\xA1-\\xFF]{4}");

    private @Nullable Charset charset;

    EightBitText(byte[] head) {
        if (IntStream.range(0, head.length).anyMatch(index -> head[index] < 0)) {
            charset = isUtf8(head, false) ? UTF_8 : WINDOWS;
        }
    }

    /** The character set that one cell's bytes suggest. */
    public static Charset charsetOf(byte[] cell) {
        return isUtf8(cell, true) ? UTF_8 : WINDOWS;
    }

    /** Decodes a cell whose characters are bytes. What cannot be decoded becomes {@link #UNKNOWN}. */
    String decode(String cell) {
        if (charset == null && cell.chars().allMatch(character -> character <= 0x7F)) {
            return cell;
        }
        byte[] bytes = cell.getBytes(StandardCharsets.ISO_8859_1);
        if (charset == null) {
            charset = charsetOf(bytes);
        }
        boolean foreign = charset.equals(WINDOWS) && NOT_WINDOWS.matcher(cell).find();
        return new String(bytes, foreign ? StandardCharsets.US_ASCII : charset);
    }

    /** Decodes text that lies ahead of the row being read, and so must not decide the file's encoding. */
    String preview(String text) {
        Charset known = charset;
        String decoded = decode(text);
        charset = known;
        return decoded;
    }

    private static boolean isUtf8(byte[] bytes, boolean whole) {
        return !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
                .isError();
    }
}
