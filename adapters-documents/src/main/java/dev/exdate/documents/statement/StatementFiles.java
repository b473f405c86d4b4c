package dev.exdate.documents.statement;

import dev.exdate.documents.table.FileLimits;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.internal.statement.StatementReader;
import dev.exdate.domain.internal.statement.StatementRow;
import dev.exdate.domain.internal.statement.StatementScope;
import dev.exdate.domain.internal.statement.StatementSummary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Reads statements, as CSV, TSV or xlsx, in a bounded heap. It keeps no state, so threads may share one. */
public final class StatementFiles implements StatementReader {
    private final FileLimits limits;
    private final LongConsumer progress;

    /** {@code progress} is told the number of lines read, now and then. */
    public StatementFiles(FileLimits limits, LongConsumer progress) {
        this.limits = limits;
        this.progress = progress;
    }

    @Override
    public Read read(Path file, StatementOptions options, StatementScope scope, Consumer<StatementRow> rows) {
        try {
            StatementFile positions = new StatementFile(file, limits, options, scope, Scan.Mode.POSITIONS);
            if (positions.read(rows, progress)) {
                return positions.checked(true);
            }
            StatementFile trades = new StatementFile(file, limits, options, scope, Scan.Mode.OPEN_TRADES);
            return trades.checked(trades.read(rows, progress));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public StatementSummary readContracts(
            Path file, StatementOptions options, StatementScope scope, Consumer<ReportedContract> rows) {
        try {
            StatementFile contracts = new StatementFile(file, limits, options, scope, Scan.Mode.CONTRACTS);
            contracts.checked(contracts.read(null, progress)).contracts().forEach(rows);
            return contracts.summary();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
