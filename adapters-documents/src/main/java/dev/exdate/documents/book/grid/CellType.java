package dev.exdate.documents.book.grid;

/** What a file says of a cell beyond its text. In CSV every sound cell is {@link #TEXT}. */
public enum CellType {
    TEXT,
    /** Text that a workbook marks as meant to the letter. */
    LITERAL,
    /** A workbook's number, as a plain decimal with a point. */
    NUMBER,
    /** A workbook's number shown as a date: a serial count of days. */
    DATE,
    /** A workbook's error value, or a formula that was never calculated. */
    ERROR,
    /** Text with bytes that the file's encoding does not explain. */
    GARBLED
}
