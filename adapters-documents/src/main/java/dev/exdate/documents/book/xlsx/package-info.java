/**
 * Excel workbooks, streamed through the JDK's zip and XML readers with no temporary file. Every part that a file could
 * inflate (directory, text, nesting, shared strings) has a bound.
 */
package dev.exdate.documents.book.xlsx;
