package dev.exdate.domain.notice;

/** The port through which documents are read. */
public interface NoticeReader {
    /**
     * Reads a document, telling its format from its content.
     *
     * @throws dev.exdate.domain.refusal.Refusal if it is no corporate action, cannot be opened, or is past a limit
     */
    Reading read(byte[] document);
}
