package dev.exdate.domain.internal.instruction;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;

/**
 * Gives an instruction an id that follows from all that it says. So the same instruction always has the same id, and a
 * corrected one is never dropped as a repeat. One thread uses it.
 */
public final class InstructionIds {
    private static final int ID_BYTES = 12;
    private static final byte[] HEX = "0123456789ABCDEF".getBytes(UTF_8);

    private final MessageDigest digest;
    private final ByteBuffer figures = ByteBuffer.allocate(ID_BYTES + 2 * Long.BYTES);

    public InstructionIds(MessageDigest sha256) {
        this.digest = sha256;
    }

    /** The part that many instructions share. */
    public byte[] seed(String... parts) {
        return digest.digest(String.join("|", parts).getBytes(UTF_8));
    }

    // The letter keeps a spreadsheet from reading a number.
    public String of(byte[] seed, String account, long quantity, long amount) {
        digest.update(figures.clear()
                .put(seed, 0, ID_BYTES)
                .putLong(quantity)
                .putLong(amount)
                .array());
        byte[] hash = digest.digest(account.getBytes(UTF_8));
        byte[] id = new byte[1 + 2 * ID_BYTES];
        id[0] = 'X';
        for (int index = 0; index < ID_BYTES; index++) {
            id[1 + 2 * index] = HEX[(hash[index] >> 4) & 15];
            id[2 + 2 * index] = HEX[hash[index] & 15];
        }
        return new String(id, StandardCharsets.ISO_8859_1);
    }
}
