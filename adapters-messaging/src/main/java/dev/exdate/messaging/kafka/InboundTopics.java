package dev.exdate.messaging.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.application.action.IngestNotice;
import dev.exdate.application.book.ImportBook;
import dev.exdate.application.statement.StatementRequest;
import dev.exdate.application.statement.TakeStatement;
import dev.exdate.domain.access.User;
import dev.exdate.domain.book.BookImporter;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.storage.StorageUnavailable;
import io.smallrye.common.annotation.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/** Takes notices, prices and statements from their topics. What is thrown here goes to the dead-letter topic, with its message. */
@ApplicationScoped
class InboundTopics {
    private static final User KAFKA = new User("kafka");
    private static final List<BookKind> PRICES = List.of(BookKind.CLOSES, BookKind.SETTLEMENTS, BookKind.DIVIDENDS);
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final IngestNotice ingesting;
    private final ImportBook importing;
    private final TakeStatement taking;

    InboundTopics(IngestNotice ingesting, ImportBook importing, TakeStatement taking) {
        this.taking = taking;
        this.ingesting = ingesting;
        this.importing = importing;
    }

    @Incoming("notices")
    @Blocking
    void notice(ConsumerRecord<String, byte[]> record) {
        patiently(() -> ingesting.ingest(value(record), record.key(), KAFKA));
    }

    @Incoming("prices")
    @Blocking
    void prices(ConsumerRecord<String, byte[]> record) throws IOException {
        Header header = record.headers().lastHeader("kind");
        String named = (header != null && header.value() != null) ? new String(header.value(), UTF_8) : record.key();
        Consumer<Path> load = "statement".equalsIgnoreCase(named) ? statement(record) : prices(named, record);
        Path file = Files.createTempFile("exdate-", ".message");
        try {
            Files.write(file, value(record));
            patiently(() -> load.accept(file));
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private Consumer<Path> prices(@Nullable String named, ConsumerRecord<String, byte[]> record) {
        BookKind kind = PRICES.stream()
                .filter(price -> price.label().equalsIgnoreCase(named))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.invalid(
                                "UNKNOWN_KIND",
                                named,
                                "The message does not say what it holds. Give it the key, or the header \"kind\", closes, settlements, dividends or statement."));
        return file -> importing.load(BookImporter.Request.of(kind), file, place(record), KAFKA);
    }

    private Consumer<Path> statement(ConsumerRecord<String, byte[]> record) {
        StatementRequest request =
                StatementRequest.of(name -> Stream.of(record.headers().toArray())
                        .filter(header -> header.key().equalsIgnoreCase(name) && header.value() != null)
                        .map(header -> new String(header.value(), UTF_8))
                        .toList());
        return file -> taking.take(request, file, place(record), KAFKA);
    }

    private static String place(ConsumerRecord<String, byte[]> record) {
        return record.topic() + "/" + record.partition() + "/" + record.offset();
    }

    private static byte[] value(ConsumerRecord<String, byte[]> record) {
        return requireNonNullElse(record.value(), new byte[0]);
    }

    // A database that is away says nothing against the message, so it must not make a dead letter of it.
    private static void patiently(Runnable work) {
        while (true) {
            try {
                work.run();
                return;
            } catch (StorageUnavailable away) {
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }
}
