/**
 * Open-position reports in firms' own layouts. A {@code Scan} walks a file's sections, a {@code Section} knows what the
 * columns under one header mean, and {@code ContractCells} and {@code Quantities} read the rows that are wanted.
 * {@code AdjustedRow} and {@code CsvRewrite} write the file again as it should read after an adjustment.
 */
package dev.exdate.documents.statement;
