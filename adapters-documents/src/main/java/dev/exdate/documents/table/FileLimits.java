package dev.exdate.documents.table;

/**
 * How large a book file may be.
 *
 * @param bytes the size of the file itself
 * @param expandedBytes the size of an xlsx file's parts once unzipped
 */
public record FileLimits(long bytes, long expandedBytes) {
    /** 2 GB, and 16 GB unzipped: a full workbook unzips to about eight times its size. */
    public static final FileLimits DEFAULT = new FileLimits(2L << 30, 16L << 30);

    public FileLimits {
        if (bytes <= 0 || expandedBytes <= 0) {
            throw new IllegalArgumentException("File limits must be above zero: " + bytes + ", " + expandedBytes);
        }
    }
}
