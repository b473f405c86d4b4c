package dev.exdate.documents.table.xlsx;

import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The zip file around a workbook. Sizes are checked as declared before anything is unzipped, and then held to. */
final class Archive implements Closeable {
    private static final long LARGEST_DIRECTORY = 4 << 20;
    /** Sheets shrink to between a fifth and a thirtieth; deflate at its best reaches a thousandth. */
    private static final int GREATEST_RATIO = 200;

    private static final long HARMLESS_SIZE = 8 << 20;
    private static final int END_RECORD = 0x06054b50;
    private static final int END_LENGTH = 22;
    private static final int ZIP64_LOCATOR = 0x07064b50;
    private static final int LOCATOR_LENGTH = 20;
    private static final int ZIP64_END_LENGTH = 56;
    private static final int LONGEST_COMMENT = 0xFFFF;

    private final ZipFile zip;

    private Archive(ZipFile zip) {
        this.zip = zip;
    }

    static Archive open(Path file, long mostExpandedBytes) throws IOException {
        checkDirectory(file);
        ZipFile zip;
        try {
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException broken) {
            throw Refusals.damaged("it is cut off or corrupt");
        }
        try {
            checkSizes(zip, Files.size(file), mostExpandedBytes);
            return new Archive(zip);
        } catch (Refusal refusal) {
            zip.close();
            throw refusal;
        }
    }

    boolean has(String part) {
        return zip.getEntry(part) != null;
    }

    Xml xml(String part) {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw Refusals.damaged("its part " + Fault.shorten(part) + " is missing");
        }
        try {
            return new Xml(new PartStream(zip.getInputStream(entry), entry));
        } catch (IOException broken) {
            throw Refusals.damaged("it is corrupt");
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static void checkSizes(ZipFile zip, long fileSize, long mostExpandedBytes) {
        long left = mostExpandedBytes;
        for (ZipEntry entry : entries(zip)) {
            long size = entry.getSize();
            if (size < 0 || size > left) {
                throw Refusals.tooLarge("it unzips to more than " + mostExpandedBytes + " bytes");
            }
            if (size > HARMLESS_SIZE && size / GREATEST_RATIO > Math.min(fileSize, entry.getCompressedSize())) {
                throw Refusals.tooLarge("a part unzips to more than " + GREATEST_RATIO + " times its size");
            }
            left -= size;
        }
    }

    private static List<? extends ZipEntry> entries(ZipFile zip) {
        try {
            return zip.stream().toList();
        } catch (IllegalArgumentException undecodableName) {
            throw Refusals.damaged("it is corrupt");
        }
    }

    // ZipFile loads the whole directory and sizes its tables by the stated count, so both are looked up first.
    private static void checkDirectory(Path file) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            int length = (int) Math.min(in.length(), LOCATOR_LENGTH + END_LENGTH + LONGEST_COMMENT);
            ByteBuffer tail = bytes(in, in.length() - length, length);
            int end = length - END_LENGTH;
            while (end >= 0 && tail.getInt(end) != END_RECORD) {
                end--;
            }
            if (end < 0 || end + END_LENGTH + Short.toUnsignedInt(tail.getShort(end + 20)) > length) {
                throw Refusals.damaged("it is cut off");
            }
            long size = Integer.toUnsignedLong(tail.getInt(end + 12));
            long count = 0;
            if (end >= LOCATOR_LENGTH && tail.getInt(end - LOCATOR_LENGTH) == ZIP64_LOCATOR) {
                ByteBuffer zip64 = bytes(in, tail.getLong(end - LOCATOR_LENGTH + 8), ZIP64_END_LENGTH);
                size = size == 0xFFFFFFFFL ? zip64.getLong(40) : size;
                count = zip64.getLong(32);
            }
            if (size < 0 || count < 0 || Math.max(size, count) > LARGEST_DIRECTORY) {
                throw Refusals.tooLarge("it has too many parts");
            }
        }
    }

    private static ByteBuffer bytes(RandomAccessFile in, long position, int length) throws IOException {
        if (position < 0 || position > in.length() - length) {
            throw Refusals.damaged("it is corrupt");
        }
        byte[] bytes = new byte[length];
        in.seek(position);
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
