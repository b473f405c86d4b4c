package dev.exdate.persistence.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;

/** Rows in the text format of {@code COPY}, sent in blocks. */
public final class CopyRows {
    private static final int BLOCK = 1 << 15;

    private final CopyIn copy;
    private byte[] block = new byte[2 * BLOCK];
    private int length;

    CopyRows(CopyIn copy) {
        this.copy = copy;
    }

    public CopyRows add(long value) {
        return addText(Long.toString(value));
    }

    public CopyRows add(boolean value) {
        makeRoom(2);
        block[length++] = (byte) (value ? 't' : 'f');
        return endField();
    }

    public CopyRows add(@Nullable Object value) {
        if (value == null) {
            makeRoom(3);
            block[length++] = '\\';
            block[length++] = 'N';
            return endField();
        }
        return addText(value instanceof BigDecimal number ? number.toPlainString() : value.toString());
    }

    public CopyRows addNulls(int count) {
        for (int field = 0; field < count; field++) {
            add(null);
        }
        return this;
    }

    public CopyRows addArray(Collection<?> values) {
        StringBuilder array = new StringBuilder("{");
        for (Object value : values) {
            array.append(array.length() == 1 ? "\"" : ",\"")
                    .append(quoted(value.toString()))
                    .append('"');
        }
        return add(array.append('}'));
    }

    /** As it stands between the quotes of an array's element. */
    public static String quoted(String text) {
        return text.replace("\\", "\\\\").replace("\"", "\\\"");
    }

    public void endRow() {
        block[length - 1] = '\n';
        if (length >= BLOCK) {
            flush();
        }
    }

    void flush() {
        try {
            copy.writeToCopy(block, 0, length);
            length = 0;
        } catch (SQLException failure) {
            throw new SqlFailure(failure);
        }
    }

    private CopyRows addText(String text) {
        return addText(text.getBytes(UTF_8));
    }

    // No byte of a longer UTF-8 character is below 128, so escaping byte by byte is safe.
    public CopyRows addText(byte[] utf8) {
        makeRoom(2 * utf8.length + 1);
        byte[] into = block;
        int end = length;
        for (byte next : utf8) {
            if (next > '\r' && next != '\\') {
                into[end++] = next;
            } else {
                if (next == '\\' || next == '\t' || next == '\n' || next == '\r') {
                    into[end++] = '\\';
                }
                into[end++] = next == '\n' ? (byte) 'n' : (next == '\r' ? (byte) 'r' : next);
            }
        }
        length = end;
        return endField();
    }

    private CopyRows endField() {
        block[length++] = '\t';
        return this;
    }

    private void makeRoom(int bytes) {
        if (length + bytes > block.length) {
            block = Arrays.copyOf(block, 2 * (length + bytes));
        }
    }
}
