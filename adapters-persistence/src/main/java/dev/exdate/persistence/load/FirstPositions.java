package dev.exdate.persistence.load;

import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.persistence.sql.CopyRows;
import dev.exdate.persistence.sql.Sql;
import dev.exdate.persistence.sql.SqlFailure;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * The first positions of a book, copied straight into their table: with nothing to compare them with, staging would
 * only write them twice. At any fault it takes everything back, and the usual way then names the rows.
 */
final class FirstPositions {
    private final Sql sql;
    private final BookImporter.Request request;
    private boolean namedByKey;

    FirstPositions(Sql sql, BookImporter.Request request) {
        this.sql = sql;
        this.request = request;
    }

    /** The counts, or nothing if this is not such a file and nothing was written. */
    Optional<BookImporter.Counts> load(BookImporter.Source source, LongSupplier cause) {
        if (request.kind() != BookKind.POSITIONS
                || request.dryRun()
                || sql.exists("select from position")
                || sql.exists("select from cause where kind <> 'IMPORT'")) {
            return Optional.empty();
        }
        sql.update("savepoint first_positions");
        long rows = copy(source, cause.getAsLong());
        if (rows == 0) {
            sql.update("rollback to first_positions");
            return Optional.empty();
        }
        Stage.recordAsOf(sql, request, "position");
        return Optional.of(new BookImporter.Counts(rows, rows, 0, 0, List.of()));
    }

    /** The number of rows, or 0 if any is at fault. */
    private long copy(BookImporter.Source source, long cause) {
        RowFaults faults = new RowFaults();
        try {
            long rows = sql.copy(
                    "position", out -> source.read((line, row) -> add(out, (BookRow.Position) row, cause), faults));
            if (namedByKey || !faults.list().isEmpty()) {
                return 0;
            }
            sql.update("analyze position");
            return sql.exists(
                            "select from (select series_id from position group by series_id offset 0) named where not exists (select from contract where series_id = named.series_id)")
                    ? 0
                    : rows;
        } catch (SqlFailure failure) {
            if (failure.isDuplicateKey()) {
                return 0;
            }
            throw failure;
        }
    }

    private void add(CopyRows out, BookRow.Position position, long cause) {
        namedByKey |= position.series() instanceof SeriesKey;
        if (!namedByKey) {
            out.add(position.series())
                    .add(position.account())
                    .add(position.longs())
                    .add(position.shorts())
                    .add(cause)
                    .endRow();
        }
    }
}
