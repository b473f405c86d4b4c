package dev.exdate.domain.notice;

/** What a document is for. */
public enum DocumentKind {
    /** An announcement of terms: a Euronext notice, or a Eurex form or circular. */
    NOTICE,
    /** Euronext's notice after the last cum close, with the ratio, lot sizes and O-class codes. */
    FINAL_NOTICE,
    /** A Eurex web page: terms, and often results. */
    WEB_PAGE,
    /** A Eurex newsboard message: results without terms. Its date is its {@code issueDate}. */
    RESULT_MESSAGE,
    /** A custodian's SWIFT message about the share. It has no venue and no products. */
    MT564
}
