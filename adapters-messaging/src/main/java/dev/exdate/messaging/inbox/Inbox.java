package dev.exdate.messaging.inbox;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import dev.exdate.application.action.IngestNotice;
import dev.exdate.application.book.ImportBook;
import dev.exdate.application.statement.StatementRequest;
import dev.exdate.application.statement.TakeStatement;
import dev.exdate.domain.access.User;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.internal.io.BoundedRead;
import dev.exdate.domain.market.Dates;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.StorageUnavailable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Takes files from a folder once they have stopped changing, and moves each to {@code done} or {@code failed}. A file
 * is moved only after its work is committed, and taking one twice changes nothing, so a crash loses none.
 */
public final class Inbox {
    /** Names are compared without their endings, so that "closes (2).csv" comes after "closes.csv" and corrects it. */
    static final Comparator<Path> ORDER = comparing(Inbox::rank)
            .thenComparing(file -> name(file).replaceFirst("\\.[^.]*$", ""))
            .thenComparing(Inbox::name);

    private static final Logger LOG = Logger.getLogger(Inbox.class);
    private static final User INBOX = new User("inbox");
    private static final Pattern UNFINISHED =
            Pattern.compile("(?i)(\\.|~\\$).*|.*\\.(part|partial|filepart|tmp|crdownload)");
    private static final Pattern AS_OF = Pattern.compile("(?i)as-?of-([0-9]{4}-[0-9]{2}-[0-9]{2})");

    // A source has no digits, so that a date or a serial number in the name cannot make a new source of each file.
    private static final Pattern STATEMENT = Pattern.compile(
            "(?i)statement(?:[-_](?!as-?of)([a-z]+(?:[-_](?!as-?of)[a-z]+)*))?(?:[-_](?:as-?of-)?([0-9]{4}-[0-9]{2}-[0-9]{2}))?(?:[-_ .(][-_ .()0-9]*)?\\.(?:csv|tsv|xlsx)");

    private final Path folder;
    private final Duration quiet;
    private final long mostNoticeBytes;
    private final IngestNotice ingesting;
    private final ImportBook importing;
    private final TakeStatement taking;
    private final Clock clock;
    private final Map<Path, Sighting> seen = new HashMap<>();

    public Inbox(
            Path folder,
            Duration quiet,
            long mostNoticeBytes,
            IngestNotice ingesting,
            ImportBook importing,
            TakeStatement taking,
            Clock clock) {
        this.taking = taking;
        this.folder = folder;
        this.quiet = quiet;
        this.mostNoticeBytes = mostNoticeBytes;
        this.ingesting = ingesting;
        this.importing = importing;
        this.clock = clock;
    }

    /** A file's size and time, and since when they have been so. */
    private record Sighting(long size, FileTime modified, Instant since) {}

    /** Looks once, and says whether it took a file. Contracts go before the rows that name them, and notices last. */
    public boolean sweep() {
        try {
            Files.createDirectories(folder);
            List<Path> files;
            try (Stream<Path> listed = Files.list(folder)) {
                files = listed.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                                && !UNFINISHED.matcher(name(file)).matches())
                        .sorted(ORDER)
                        .toList();
            }
            seen.keySet().retainAll(files);
            List<Path> ready = new ArrayList<>();
            boolean contractsComing = false;
            for (Path file : files) {
                if (!hasSettled(file)) {
                    contractsComing |= kind(file).equals(Optional.of(BookKind.CONTRACTS));
                } else if (!contractsComing
                        || (kind(file).isEmpty()
                                && !STATEMENT.matcher(name(file)).matches())) {
                    ready.add(file);
                }
            }
            for (Path file : ready) {
                take(file);
            }
            return !ready.isEmpty();
        } catch (NoSuchFileException takenByAnotherNode) {
            return true;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private boolean hasSettled(Path file) throws IOException {
        Sighting now = new Sighting(Files.size(file), Files.getLastModifiedTime(file), clock.instant());
        Sighting first = seen.merge(
                file,
                now,
                (earlier, later) ->
                        (earlier.size() == later.size() && earlier.modified().equals(later.modified()))
                                ? earlier
                                : later);
        return !first.since().plus(quiet).isAfter(now.since());
    }

    private void take(Path file) throws IOException {
        String reason = null;
        if (!hasSettled(file)) {
            return;
        }
        try {
            load(file);
        } catch (Refusal refusal) {
            reason = refusal.faults().stream().map(Fault::describe).collect(joining("\n", "", "\n"));
        } catch (AccessDeniedException unreadable) {
            reason =
                    "The service has no permission to read this file. Change the file's permissions, and put it in the inbox again.\n";
        } catch (StorageUnavailable away) {
            throw away;
        } catch (RuntimeException failure) {
            LOG.errorf(failure, "The inbox could not take %s", Fault.shorten(name(file)));
            reason = "An internal error stopped this file, and nothing of it was kept. The log has the cause.\n";
        }
        // A writer that was only pausing has gone on: the whole file is taken again when it has settled.
        if (hasSettled(file)) {
            putAway(file, reason);
        }
    }

    private void load(Path file) throws IOException {
        BookKind kind = kind(file).orElse(null);
        if (kind != null) {
            Matcher asOf = AS_OF.matcher(name(file));
            importing.load(
                    new BookImporter.Request(
                            kind,
                            BookImporter.Mode.UPDATE,
                            asOf.find() ? Dates.parse(asOf.group(1)) : null,
                            false,
                            FileOptions.NONE),
                    file,
                    name(file),
                    INBOX);
            return;
        }
        Matcher statement = STATEMENT.matcher(name(file));
        if (statement.matches()) {
            taking.take(request(statement), file, name(file), INBOX);
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {

            ingesting.ingest(BoundedRead.upToOnePast(mostNoticeBytes, in), name(file), INBOX);
        }
    }

    // A source's further options lie in a file of its own, a line each, as in "columns=Kto=account".
    private StatementRequest request(Matcher name) throws IOException {
        String source = Objects.toString(name.group(1), "");
        Path file = folder.resolve("sources")
                .resolve((source.isEmpty() ? "statement" : source.toLowerCase(Locale.ROOT)) + ".txt");
        List<String> lines =
                new ArrayList<>(List.of("source=" + source, "asOf=" + Objects.toString(name.group(2), "")));
        lines.addAll(Files.isRegularFile(file) ? Files.readAllLines(file) : List.of());
        lines.stream()
                .filter(line -> !line.isBlank() && !StatementRequest.isOption(line.split("=", -1)[0].strip()))
                .findFirst()
                .ifPresent(line -> {
                    throw Refusal.invalid(
                            "UNKNOWN_FIELD",
                            line,
                            "\"" + Fault.shorten(line) + "\" in " + file
                                    + " is not an option. Write each line as NAME=VALUE, where NAME is one of "
                                    + String.join(", ", StatementRequest.NAMES) + ".");
                });
        return StatementRequest.of(option -> lines.stream()
                .map(line -> line.split("=", 2))
                .filter(parts -> parts.length == 2 && parts[0].strip().equals(option))
                .map(parts -> parts[1].strip())
                .toList());
    }

    private void putAway(Path file, @Nullable String reason) throws IOException {
        Path shelf = Files.createDirectories(folder.resolve(reason == null ? "done" : "failed"));
        Path target = shelf.resolve(name(file));
        for (int copy = 2; Files.exists(target); copy++) {
            target = shelf.resolve(copy + "-" + name(file));
        }
        if (reason != null) {
            Files.writeString(shelf.resolve(name(target) + ".reason.txt"), reason);
            LOG.warnf("The inbox refused %s; the reason is beside it in failed/", Fault.shorten(name(file)));
        }
        Files.move(file, target);
        seen.remove(file);
    }

    // A statement can bring the series that a file of prices names.
    private static int rank(Path file) {
        return kind(file)
                .map(kind -> 2 * List.of(BookKind.values()).indexOf(kind))
                .orElse(STATEMENT.matcher(name(file)).matches() ? 1 : Integer.MAX_VALUE);
    }

    private static Optional<BookKind> kind(Path file) {
        String name = name(file).toLowerCase(Locale.ROOT);
        return Arrays.stream(BookKind.values())
                .filter(kind -> name.startsWith(kind.label()) && name.matches(".*\\.(csv|tsv|xlsx)"))
                .findFirst();
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
