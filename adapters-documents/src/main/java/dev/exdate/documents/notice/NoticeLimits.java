package dev.exdate.documents.notice;

/**
 * How large a notice may be.
 *
 * @param pages the pages of a PDF; for other formats, that many pages' worth of text
 */
public record NoticeLimits(long bytes, int pages) {
    public static final NoticeLimits DEFAULT = new NoticeLimits(20L * 1024 * 1024, 200);

    public NoticeLimits {
        if (bytes < 1 || pages < 1) {
            throw new IllegalArgumentException("A notice's limits must be at least one byte and one page");
        }
    }
}
