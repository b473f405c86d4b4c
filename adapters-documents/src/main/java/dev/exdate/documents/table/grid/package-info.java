/** What CSV and xlsx have in common: rows of cells, their bounds, and the guard that keeps text from being a formula. */
package dev.exdate.documents.table.grid;
