/** Bookings and reversals, written as sets of rows, and the history that they leave. */
package dev.exdate.persistence.journal;
