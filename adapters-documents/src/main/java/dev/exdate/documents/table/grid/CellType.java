package dev.exdate.documents.table.grid;

import dev.exdate.domain.refusal.Refusal;

/** What a file says of a cell beyond its text. In CSV every readable cell is {@link #TEXT}. */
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
    GARBLED;

    public boolean isText() {
        return this == TEXT || this == LITERAL;
    }

    /** Returns this type, or refuses a cell that has no value to read. */
    public CellType checked() {
        if (this == ERROR) {
            throw Refusal.invalid(
                    "CELL_ERROR",
                    null,
                    "This cell holds an error, or a formula with no result. Correct it in the spreadsheet and save again.");
        }
        if (this == GARBLED) {
            throw Refusal.invalid(
                    "INVALID_ENCODING",
                    null,
                    "This cell is neither UTF-8 nor Windows-1252, or not in the encoding of the other cells. Save the file as UTF-8.");
        }
        return this;
    }
}
