package dev.exdate.messaging.kafka;

import dev.exdate.domain.storage.StorageUnavailable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;

/** Reads one topic, a record at a time. An offset is committed after the record's work, and taking one twice changes nothing. */
public final class InboundTopic implements AutoCloseable {

    private static final Duration POLL = Duration.ofMillis(500);
    private static final int POLLS_BETWEEN_CHECKS = 20;

    private final KafkaSettings settings;
    private final String topic;
    private final Consumer<ConsumerRecord<byte[], byte[]>> work;
    private final DeadLetters deadLetters;
    private @Nullable KafkaConsumer<byte[], byte[]> consumer;
    private int idlePolls;

    InboundTopic(KafkaSettings settings, String topic, Consumer<ConsumerRecord<byte[], byte[]>> work) {
        this.settings = settings;
        this.topic = topic;
        this.work = work;
        this.deadLetters = new DeadLetters(settings);
    }

    static String place(ConsumerRecord<byte[], byte[]> record) {
        return record.topic() + "/" + record.partition() + "/" + record.offset();
    }

    /** Waits a moment for a record, and takes it. */
    public void poll() {
        try {
            KafkaConsumer<byte[], byte[]> open = open();
            for (ConsumerRecord<byte[], byte[]> record : open.poll(POLL)) {
                take(open, record);
            }
            if (++idlePolls >= POLLS_BETWEEN_CHECKS) {
                checkReachable(open);
            }
        } catch (KafkaException failure) {
            // A new consumer looks the broker's name up again, and starts at the last commit.
            close();
            throw new BrokerTrouble(topic, failure);
        }
    }

    private KafkaConsumer<byte[], byte[]> open() {
        if (consumer != null) {
            return consumer;
        }
        KafkaConsumer<byte[], byte[]> fresh =
                new KafkaConsumer<>(settings.consumer(topic), new ByteArrayDeserializer(), new ByteArrayDeserializer());
        consumer = fresh;
        checkReachable(fresh);
        fresh.subscribe(List.of(topic));
        return fresh;
    }

    private void take(KafkaConsumer<byte[], byte[]> open, ConsumerRecord<byte[], byte[]> record) {
        TopicPartition partition = new TopicPartition(topic, record.partition());
        // Until its outcome is safe, this record is the next one.
        open.seek(partition, record.offset());
        try {
            work.accept(record);
        } catch (StorageUnavailable | TemporaryFileFailed notTheRecordsFault) {
            throw notTheRecordsFault;
        } catch (RuntimeException refused) {
            deadLetters.post(record, refused);
        }
        open.seek(partition, record.offset() + 1);
        open.commitSync(Map.of(partition, new OffsetAndMetadata(record.offset() + 1)));
        idlePolls = 0;
    }

    // A poll that cannot reach the broker looks like one of an empty topic.
    private void checkReachable(KafkaConsumer<byte[], byte[]> open) {
        idlePolls = 0;
        // A broker that creates topics on first use reports a new one as missing for a moment.
        for (int attempt = 0; open.partitionsFor(topic, KafkaSettings.PATIENCE).isEmpty(); attempt++) {
            if (attempt == 5) {
                throw new UnknownTopicOrPartitionException(topic);
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        open.endOffsets(open.assignment(), KafkaSettings.PATIENCE);
    }

    @Override
    public void close() {
        KafkaConsumer<byte[], byte[]> open = consumer;
        consumer = null;
        deadLetters.close();
        if (open != null) {
            open.close(CloseOptions.timeout(Duration.ofSeconds(1)));
        }
    }

    /** The record could not be written to the temporary folder. */
    static final class TemporaryFileFailed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TemporaryFileFailed(IOException cause) {
            super(
                    "A record could not be written to the temporary folder (" + cause
                            + "). Free some space there, and check that the service may write to it.",
                    cause);
        }
    }
}
