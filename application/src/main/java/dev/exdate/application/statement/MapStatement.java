package dev.exdate.application.statement;

import dev.exdate.domain.access.User;
import dev.exdate.domain.action.ActionStore;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.statement.SourceMapping;
import dev.exdate.domain.internal.statement.StatementSample;
import dev.exdate.domain.storage.Transactions;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a statement's columns for a person to map, and remembers each source's mapping. */
public final class MapStatement {
    private final Transactions transactions;
    private final StatementSample.Reader samples;
    private final SourceMapping.Store mappings;
    private final TakeStatement taking;
    private final DatedBook book;
    private final ActionStore actions;
    private final Clock clock;

    public MapStatement(
            Transactions transactions,
            StatementSample.Reader samples,
            SourceMapping.Store mappings,
            TakeStatement taking,
            DatedBook book,
            ActionStore actions,
            Clock clock) {
        this.transactions = transactions;
        this.samples = samples;
        this.mappings = mappings;
        this.taking = taking;
        this.book = book;
        this.actions = actions;
        this.clock = clock;
    }

    public List<SourceMapping> remembered() {
        return transactions.get(mappings::all);
    }

    /** The file's first rows, as this request would read them. */
    public StatementSample sample(StatementRequest request, Path file) {
        return transactions.read(() -> samples.read(
                file,
                request.options(),
                new BookScope(
                        book,
                        actions.open(),
                        request.venues(),
                        LocalDate.ofInstant(clock.instant(), clock.getZone()))));
    }

    /** Takes the statement. Unless that is a dry run, its source keeps the mapping. */
    public TakeStatement.Result take(StatementRequest request, Path file, @Nullable String fileName, User user) {
        return transactions.get(() -> {
            TakeStatement.Result result = taking.takeAsGiven(request, file, fileName, user);
            if (!request.dryRun()) {
                mappings.save(new SourceMapping(
                        request.source(),
                        request.options().columns(),
                        request.options().productCodes()));
            }
            return result;
        });
    }
}
