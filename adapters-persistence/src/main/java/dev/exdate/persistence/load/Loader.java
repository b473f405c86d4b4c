package dev.exdate.persistence.load;

import dev.exdate.domain.book.BookRow;
import dev.exdate.persistence.sql.CopyRows;
import java.util.List;
import java.util.function.LongSupplier;

/** How one kind of file is staged, checked and written. */
interface Loader {
    /** The table that it fills. */
    String table();

    /** The columns of {@code staged} after {@code line}, with their types. */
    String stagedColumns();

    void stage(BookRow row, CopyRows out);

    /** Reports bad rows, and makes {@code delta}, whose {@code change} is added, changed or removed. */
    void check();

    /** What the user should know of {@code delta}, though it is no reason to refuse it. */
    default List<String> warnings() {
        return List.of();
    }

    /** Writes {@code delta}; {@code cause} opens the import's entry in the journal. */
    void write(LongSupplier cause);
}
