package dev.exdate.domain.internal.statement;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The port through which statements are read, a row at a time. */
public interface StatementReader {
    /**
     * Hands over each wanted row, in order.
     *
     * @throws dev.exdate.domain.refusal.Refusal with every wanted row that cannot be read
     */
    Read read(Path file, StatementOptions options, StatementScope scope, Consumer<StatementRow> rows);

    /** Reads a file of sizes, currencies or prices, whose rows need no quantity and may name a whole product. */
    StatementSummary readContracts(
            Path file, StatementOptions options, StatementScope scope, Consumer<ReportedContract> rows);

    /** A statement that has been read, and can be written again. */
    interface Read {
        StatementSummary summary();

        /** Copies the file. The rows of a contract that has a change give way to one row for each outcome. */
        void rewrite(OutputStream out, Function<ReportedContract, Optional<Change>> changes) throws IOException;
    }

    /** A contract before, and what a position in it becomes: nothing, if it is closed. */
    record Change(Outcome before, List<Outcome> after) {}
}
