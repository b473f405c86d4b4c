package dev.exdate.domain.internal.statement;

import dev.exdate.domain.book.FileFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/**
 * What the reading of a statement found, besides the rows that were wanted.
 *
 * @param otherRows positions in other shares, venues and kinds of asset
 * @param passedLines titles, headers, totals and the lines of other sections
 * @param dates the days of which the file says that it is
 * @param otherProducts the first few among the other rows
 */
public record StatementSummary(
        FileFormat format,
        long otherRows,
        long passedLines,
        Set<LocalDate> dates,
        List<String> otherProducts,
        Columns columns,
        List<Assumed> assumptions,
        List<String> warnings) {
    /**
     * How the headings were read.
     *
     * @param guessed what some of the unused ones may be
     */
    public record Columns(ColumnMapping used, List<String> unused, ColumnMapping guessed) {}
}
