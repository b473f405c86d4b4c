/**
 * Imports. Contracts and positions are compared with their facts a batch of series at a time. Orders and prices are copied
 * to the temporary table {@code staged}, and checked there as a set; {@code delta} holds the rows that differ from the book.
 */
package dev.exdate.persistence.load;
