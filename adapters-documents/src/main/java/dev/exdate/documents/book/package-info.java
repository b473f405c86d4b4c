/**
 * Book files in and out. {@link dev.exdate.documents.book.BookFiles} takes rows of cells from {@code csv} or
 * {@code xlsx}, finds the header, and has {@code spelling} read each cell. {@link dev.exdate.documents.book.Tables}
 * writes. Both formats meet in the types of {@code grid}.
 */
package dev.exdate.documents.book;
