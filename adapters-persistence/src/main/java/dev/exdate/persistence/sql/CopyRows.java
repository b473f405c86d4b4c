package dev.exdate.persistence.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;

/** Rows in the text format of {@code COPY}, sent in blocks. */
public final class CopyRows {
    private static final int BLOCK = 1 << 16;

    private final CopyIn copy;
    private final StringBuilder block = new StringBuilder(2 * BLOCK);

    CopyRows(CopyIn copy) {
        this.copy = copy;
    }

    public CopyRows add(long value) {
        block.append(value).append('\t');
        return this;
    }

    public CopyRows add(@Nullable Object value) {
        if (value == null) {
            block.append("\\N");
        } else {
            escape(value instanceof BigDecimal number ? number.toPlainString() : value.toString());
        }
        block.append('\t');
        return this;
    }

    public void endRow() {
        block.setCharAt(block.length() - 1, '\n');
        if (block.length() >= BLOCK) {
            flush();
        }
    }

    void flush() {
        byte[] bytes = block.toString().getBytes(UTF_8);
        block.setLength(0);
        try {
            copy.writeToCopy(bytes, 0, bytes.length);
        } catch (SQLException failure) {
            throw new SqlFailure(failure);
        }
    }

    private void escape(String text) {
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '\\' || character == '\t') {
                block.append('\\').append(character);
            } else if (character == '\n' || character == '\r') {
                block.append(character == '\n' ? "\\n" : "\\r");
            } else {
                block.append(character);
            }
        }
    }
}
