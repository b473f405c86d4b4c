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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** What the records of each topic mean: notices in one, prices and statements in the other. */
public final class InboundTopics {

    private static final User KAFKA = new User("kafka");
    private static final List<BookKind> PRICES = List.of(BookKind.CLOSES, BookKind.SETTLEMENTS, BookKind.DIVIDENDS);

    private final KafkaSettings settings;
    private final IngestNotice ingesting;
    private final ImportBook importing;
    private final TakeStatement taking;

    public InboundTopics(KafkaSettings settings, IngestNotice ingesting, ImportBook importing, TakeStatement taking) {
        this.settings = settings;
        this.ingesting = ingesting;
        this.importing = importing;
        this.taking = taking;
    }

    public InboundTopic notices() {
        return new InboundTopic(
                settings, settings.notices(), record -> ingesting.ingest(value(record), key(record), KAFKA));
    }

    public InboundTopic prices() {
        return new InboundTopic(settings, settings.prices(), this::load);
    }

    private void load(ConsumerRecord<byte[], byte[]> record) {
        Header header = record.headers().lastHeader("kind");
        String named = (header != null && header.value() != null) ? new String(header.value(), UTF_8) : key(record);
        Consumer<Path> load = "statement".equalsIgnoreCase(named) ? statement(record) : priceFile(named, record);
        try {
            Path file = Files.createTempFile("exdate-", ".message");
            try {
                load.accept(Files.write(file, value(record)));
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException failure) {
            throw new InboundTopic.TemporaryFileFailed(failure);
        }
    }

    private Consumer<Path> priceFile(@Nullable String named, ConsumerRecord<byte[], byte[]> record) {
        BookKind kind = PRICES.stream()
                .filter(price -> price.label().equalsIgnoreCase(named))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.invalid(
                                "UNKNOWN_KIND",
                                named,
                                "The message does not say what it holds. Set its key, or its header \"kind\", to closes, settlements, dividends or statement."));
        return file -> importing.load(BookImporter.Request.of(kind), file, InboundTopic.place(record), KAFKA);
    }

    private Consumer<Path> statement(ConsumerRecord<byte[], byte[]> record) {
        StatementRequest request =
                StatementRequest.of(name -> Stream.of(record.headers().toArray())
                        .filter(header -> header.key().equalsIgnoreCase(name) && header.value() != null)
                        .map(header -> new String(header.value(), UTF_8))
                        .toList());
        return file -> taking.take(request, file, InboundTopic.place(record), KAFKA);
    }

    private static @Nullable String key(ConsumerRecord<byte[], byte[]> record) {
        return record.key() == null ? null : new String(record.key(), UTF_8);
    }

    private static byte[] value(ConsumerRecord<byte[], byte[]> record) {
        return requireNonNullElse(record.value(), new byte[0]);
    }
}
