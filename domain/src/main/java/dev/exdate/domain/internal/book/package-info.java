/**
 * The book of any day, derived from facts with business dates. A {@code SeriesHistory} gives a contract at a {@code
 * Moment}. {@code PositionFacts} are what one source said of one series, and {@code DatedPositions} carries them through
 * the bookings.
 */
package dev.exdate.domain.internal.book;
