package dev.exdate.application.book;

import dev.exdate.application.booking.FollowFacts;
import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.access.User;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.book.BookFileReader;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.internal.book.FactStore;
import dev.exdate.domain.storage.Transactions;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes one file's facts, all or nothing, and lets the bookings that rest on them follow. */
public final class ImportBook {
    private final Transactions transactions;
    private final BookFileReader reader;
    private final FactStore facts;
    private final FollowFacts following;
    private final AuditTrail audit;
    private final Clock clock;

    public ImportBook(
            Transactions transactions,
            BookFileReader reader,
            FactStore facts,
            FollowFacts following,
            AuditTrail audit,
            Clock clock) {
        this.transactions = transactions;
        this.reader = reader;
        this.facts = facts;
        this.following = following;
        this.audit = audit;
        this.clock = clock;
    }

    public BookImporter.Counts load(BookImporter.Request request, Path file, @Nullable String fileName, User user) {
        String what =
                "Import of " + request.kind().label() + (request.asOf() == null ? "" : " as of " + request.asOf());
        return take(
                request.kind().label(),
                what,
                user,
                request.dryRun(),
                request.asOf(),
                by -> facts.load(
                        request,
                        (rows, faults) -> reader.read(request.kind(), file, request.options(), rows, faults),
                        fileName,
                        by));
    }

    public BookImporter.Counts take(
            FactStore.Statement statement, @Nullable String fileName, User user, boolean dryRun) {
        return take(
                "statement",
                "Statement" + (statement.source().isEmpty() ? "" : " of " + statement.source()) + " as of "
                        + statement.day(),
                user,
                dryRun,
                statement.day(),
                by -> facts.take(statement, fileName, by));
    }

    private BookImporter.Counts take(
            String subject,
            String what,
            User user,
            boolean dryRun,
            @Nullable LocalDate day,
            Function<Stamp, FactStore.Taken> store) {
        Supplier<BookImporter.Counts> work = () -> {
            Stamp by = new Stamp(user, clock.instant(), what);
            FactStore.Taken taken = store.apply(by);
            BookImporter.Counts own = taken.counts();
            BookImporter.Counts counts = new BookImporter.Counts(
                    own.rows(),
                    own.added(),
                    own.changed(),
                    own.removed(),
                    Stream.of(own.warnings(), ahead(day), following.after(taken.news(), by))
                            .flatMap(List::stream)
                            .toList());
            audit.record(
                    new AuditTrail.Entry(by.at(), user, "book.imported", subject, what + ": " + counts.describe()));
            return counts;
        };
        return transactions.get(() -> {
            transactions.lock(Transactions.Lock.BOOK_EXCLUSIVE);
            return dryRun ? facts.trial(work) : work.get();
        });
    }

    private List<String> ahead(@Nullable LocalDate day) {
        return day != null
                        && day.isAfter(LocalDate.ofInstant(clock.instant(), clock.getZone())
                                .plusDays(1))
                ? List.of(
                        day
                                + " is in the future. Until that day, the latest book shows this file instead of the files of earlier days.")
                : List.of();
    }
}
