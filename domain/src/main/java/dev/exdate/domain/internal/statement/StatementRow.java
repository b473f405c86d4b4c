package dev.exdate.domain.internal.statement;

/**
 * One row of a statement.
 *
 * @param lot whether it is one lot of a position that may also have a summary row
 * @param fingerprint the same for rows that are alike in every cell
 */
public record StatementRow(
        long line, ReportedContract contract, String account, long longs, long shorts, boolean lot, long fingerprint) {}
