package dev.exdate.application.book;

import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.book.BookFileReader;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.storage.Transactions;
import java.nio.file.Path;
import java.time.Clock;

/** Loads one file of the book, all or nothing. */
public final class ImportBook {
    private final Transactions transactions;
    private final BookFileReader reader;
    private final BookImporter importer;
    private final AuditTrail audit;
    private final Clock clock;

    public ImportBook(
            Transactions transactions, BookFileReader reader, BookImporter importer, AuditTrail audit, Clock clock) {
        this.transactions = transactions;
        this.reader = reader;
        this.importer = importer;
        this.audit = audit;
        this.clock = clock;
    }

    public BookImporter.Counts load(BookImporter.Request request, Path file, User user) {
        return transactions.get(() -> {
            transactions.lock(Transactions.Lock.BOOK_EXCLUSIVE);
            String what =
                    "Import of " + request.kind().label() + (request.asOf() == null ? "" : " as of " + request.asOf());
            Stamp by = new Stamp(user, clock.instant(), what);

            BookImporter.Counts counts = importer.load(
                    request, (rows, faults) -> reader.read(request.kind(), file, request.options(), rows, faults), by);
            if (!request.dryRun()) {
                audit.record(new AuditTrail.Entry(
                        by.at(), user, "book.imported", request.kind().label(), what + ": " + counts.describe()));
            }
            return counts;
        });
    }
}
