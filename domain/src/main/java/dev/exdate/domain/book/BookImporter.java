package dev.exdate.domain.book;

import dev.exdate.domain.action.Stamp;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The port that writes a file's rows to the book: all of them, or none. */
public interface BookImporter {
    /** What becomes of rows that the book has and the file lacks. */
    enum Mode {
        /** They stay. */
        UPDATE,
        /** They go: the file is the whole snapshot. For closes and settlements, of the dates that it covers. */
        REPLACE
    }

    /**
     * How to import.
     *
     * @param asOf the file shows every adjustment effective on or before this date, and no later one
     * @param dryRun check and count, and write nothing
     */
    record Request(BookKind kind, Mode mode, @Nullable LocalDate asOf, boolean dryRun, FileOptions options) {
        public static Request of(BookKind kind) {
            return new Request(kind, Mode.UPDATE, null, false, FileOptions.NONE);
        }
    }

    /** What an import did, or in a dry run would do. */
    record Counts(long rows, long added, long changed, long removed) {
        public String describe() {
            return rows + (rows == 1 ? " row: " : " rows: ") + added + " added, " + changed + " changed, " + removed
                    + " removed";
        }
    }

    /** Takes the rows that {@code source} hands over, adds its own checks to {@code faults}, and refuses if any failed. */
    Counts load(Request request, Consumer<BookFileReader.RowSink> source, RowFaults faults, Stamp stamp);
}
