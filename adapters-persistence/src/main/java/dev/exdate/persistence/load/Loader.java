package dev.exdate.persistence.load;

import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.internal.book.Origin;
import dev.exdate.persistence.sql.CopyRows;
import java.util.function.Supplier;

/** How a file of orders or prices is staged, checked and written. */
interface Loader {
    /** The columns of {@code staged} after {@code line}, with their types. */
    String stagedColumns();

    void stage(BookRow row, CopyRows out);

    /** Reports bad rows, and makes {@code delta}, whose {@code change} is added, changed or removed. */
    void check();

    /** {@code origin} opens the import's entry in the journal. */
    void write(Supplier<Origin> origin);
}
