/**
 * Tables in files, for book files and statements alike. {@code csv} and {@code xlsx} read and write rows of cells in
 * the types of {@code grid}, and {@code spelling} reads the numbers and dates in those cells.
 */
package dev.exdate.documents.table;
