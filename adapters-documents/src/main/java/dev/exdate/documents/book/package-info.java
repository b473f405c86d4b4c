/**
 * Book files in and out. {@link dev.exdate.documents.book.BookFiles} finds the header of a table and makes a book row of
 * each row under it. {@link dev.exdate.documents.book.Tables} writes exports and reports.
 */
package dev.exdate.documents.book;
