/** The book's memory. Every booking, reversal and import is one {@link dev.exdate.domain.journal.Cause} in the {@link dev.exdate.domain.journal.Journal}. */
package dev.exdate.domain.journal;
