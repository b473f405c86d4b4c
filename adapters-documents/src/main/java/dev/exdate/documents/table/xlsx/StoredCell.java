package dev.exdate.documents.table.xlsx;

/**
 * What a copy needs of a filled cell, beyond its row's text.
 *
 * @param type the file's own code, such as {@code b} for a truth value
 * @param value the file's own text of the value, which for a number has all its digits
 */
record StoredCell(int column, String type, String value, Styles.Style style) {}
