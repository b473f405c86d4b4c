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
                    .append(value.toString().replace("\\", "\\\\").replace("\"", "\\\""))
                    .append('"');
        }
        return add(array.append('}'));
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

    // No byte of a longer UTF-8 character is below 128, so escaping byte by byte is safe.
    private CopyRows addText(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        makeRoom(2 * bytes.length + 1);
        int end = length;
        for (byte next : bytes) {
            if (next == '\\' || next == '\t' || next == '\n' || next == '\r') {
                block[end++] = '\\';
            }
            block[end++] = next == '\n' ? (byte) 'n' : (next == '\r' ? (byte) 'r' : next);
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
