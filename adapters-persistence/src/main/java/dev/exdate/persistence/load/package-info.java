/**
 * Imports. A file's rows are copied to the temporary table {@code staged}, checked there as a set, and only then
 * written; {@code delta} holds the rows that differ from the book.
 */
package dev.exdate.persistence.load;
