/**
 * Excel workbooks, streamed with no temporary file. Every part that a file could inflate (directory, text, nesting,
 * shared strings) has a bound.
 *
 * <p>fastexcel writes them. Own code does what its version 0.20 cannot:
 *
 * <ul>
 *   <li>{@code Escapes}: it drops the characters that XML cannot carry, and leaves {@code _x0041_} to be read as A.
 *   <li>{@code Formats.LITERAL}: it cannot mark a cell as typed with a leading apostrophe.
 *   <li>{@code CellCopy}, {@code Formats}: it has no error cells, no dates from 1904 and no built-in formats.
 * </ul>
 *
 * <p>Reading is own code on the JDK's zip and XML readers. fastexcel-reader 0.20 was tried, as {@code
 * FastexcelReaderTest} shows. It opens the zip and parses the XML itself, so nothing can be put in between.
 *
 * <ul>
 *   <li>{@code SheetRows}: it gives up a sheet at an ISO date cell, joins phonetic hints to inline text, lets a cell
 *       overwrite another, and miscounts rows that have no number.
 *   <li>{@code Styles}: it does not show a leading apostrophe, without which an id loses its blanks.
 *   <li>{@code Workbook}: it does not show that formulas await calculation, so their 0 would pass for a result.
 *   <li>{@code Archive}, {@code PartStream}, {@code Xml}: it checks no checksum, and bounds no part, tag or text.
 *   <li>{@code SharedStrings}: it keeps each text as an object of its own, with no bound.
 * </ul>
 */
package dev.exdate.documents.table.xlsx;
