/** Delimited text, read in any common encoding and dialect, and written as RFC 4180 in UTF-8. */
package dev.exdate.documents.book.csv;
