/**
 * Delimited text, read in any common encoding and dialect, and written as RFC 4180 in UTF-8. FastCSV splits and joins
 * the cells and counts the lines. Own code does what FastCSV 4.4 cannot:
 *
 * <ul>
 *   <li>{@code QuoteRepair}: at text after a closing quote FastCSV either gives up the file or, with {@code
 *       allowExtraCharsAfterClosingQuote}, accepts the cell without a sign and may swallow the next rows. {@code
 *       trimWhitespacesAroundQuotes} cannot be combined with that option, and misses non-breaking spaces.
 *   <li>{@code Encoding}, {@code EightBitText}: {@code detectBomHeader} needs a byte-order mark, so it can tell neither
 *       unmarked UTF-16 nor Windows-1252 from UTF-8.
 *   <li>{@code CsvFile}: FastCSV must be told the separator.
 * </ul>
 */
package dev.exdate.documents.table.csv;
