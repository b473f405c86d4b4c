package dev.exdate.documents.table.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;

/** One part as it is unzipped, held to its declared size and checksum: {@link ZipFile} checks neither. */
final class PartStream extends CheckedInputStream {
    private static final int LONGEST_TOKEN = 1 << 20;

    private final ZipEntry entry;
    private long total;
    private long sinceToken;

    PartStream(InputStream in, ZipEntry entry) {
        super(in, new CRC32());
        this.entry = entry;
    }

    /** The XML parser holds a whole tag or comment in memory, so it must report progress every so often. */
    void tokenRead() {
        sinceToken = 0;
    }

    @Override
    public int read() throws IOException {
        int next = super.read();
        count(next < 0 ? next : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        count(read);
        return read;
    }

    private void count(int read) {
        if (read < 0) {
            if (getChecksum().getValue() != entry.getCrc()) {
                throw Refusals.damaged("a checksum is wrong");
            }
            return;
        }
        total += read;
        sinceToken += read;
        if (total > entry.getSize()) {
            throw Refusals.tooLarge("a part unzips to more than it declares");
        }
        if (sinceToken > LONGEST_TOKEN) {
            throw Refusals.tooLarge("one XML tag has more than " + LONGEST_TOKEN + " bytes");
        }
    }
}
