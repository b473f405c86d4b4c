package dev.exdate.domain.book;

import static java.util.stream.Collectors.joining;

import dev.exdate.domain.action.Stamp;
import java.time.LocalDate;
import java.util.List;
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

    /**
     * What an import did, or in a dry run would do.
     *
     * @param warnings the standing bookings that rest on a price which it changes
     */
    record Counts(long rows, long added, long changed, long removed, List<String> warnings) {
        public String describe() {
            return rows + (rows == 1 ? " row: " : " rows: ") + added + " added, " + changed + " changed, " + removed
                    + " removed"
                    + warnings.stream().map(warning -> ". " + warning).collect(joining());
        }
    }

    /** A file, which may be read more than once. */
    interface Source {
        void read(BookFileReader.RowSink rows, RowFaults faults);
    }

    /** Takes a file's rows, or refuses with the file's faults and its own together. */
    Counts load(Request request, Source source, Stamp stamp);
}
