package dev.exdate.persistence.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Builds a long text as UTF-8, which the driver sends as it is. A string would be copied and escaped on its way. */
public final class Bytes {
    private static final int MOST_DIGITS = 20;

    private byte[] bytes = new byte[256];
    private int length;

    public Bytes add(char ascii) {
        makeRoom(1);
        bytes[length++] = (byte) ascii;
        return this;
    }

    public Bytes add(String text) {
        int size = text.length();
        makeRoom(size);
        byte[] into = bytes;
        int start = length;
        for (int index = 0; index < size; index++) {
            char next = text.charAt(index);
            if (next > Byte.MAX_VALUE) {
                return add(text.getBytes(UTF_8));
            }
            into[start + index] = (byte) next;
        }
        length += size;
        return this;
    }

    public Bytes add(byte[] more) {
        makeRoom(more.length);
        System.arraycopy(more, 0, bytes, length, more.length);
        length += more.length;
        return this;
    }

    public Bytes add(long number) {
        if (number < 0 || number > Integer.MAX_VALUE) {
            return add(Long.toString(number));
        }
        makeRoom(MOST_DIGITS);
        int rest = (int) number;
        int end = length + 1;
        for (long power = 10; power <= rest; power *= 10) {
            end++;
        }
        for (int place = end - 1; place >= length; place--) {
            // A division by 10, written as a multiplication because the JVM's first-tier compiler does not do that
            // itself.
            int tenth = (int) ((rest * 0xCCCCCCCDL) >>> 35);
            bytes[place] = (byte) ('0' + rest - 10 * tenth);
            rest = tenth;
        }
        length = end;
        return this;
    }

    public boolean isEmpty() {
        return length == 0;
    }

    /** Hands over the text, and starts afresh. */
    public byte[] take() {
        byte[] text = Arrays.copyOf(bytes, length);
        length = 0;
        return text;
    }

    private void makeRoom(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }
}
