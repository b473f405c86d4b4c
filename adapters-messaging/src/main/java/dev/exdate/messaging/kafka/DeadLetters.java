package dev.exdate.messaging.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.domain.refusal.Refusal;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;

/** Passes a refused record on with its reason. It stays in its own topic too, so nothing is lost if that fails. */
final class DeadLetters implements AutoCloseable {

    private static final Logger LOG = Logger.getLogger(DeadLetters.class);
    private static final int LONGEST_REASON = 4000;

    private final String topic;
    private final Sender sender;

    DeadLetters(KafkaSettings settings) {
        this.topic = settings.deadLetters();
        this.sender = new Sender(settings.producer());
    }

    /** @throws BrokerTrouble if the broker is away, so that the record is taken again */
    void post(ConsumerRecord<byte[], byte[]> record, RuntimeException failure) {
        String place = InboundTopic.place(record);
        String said = Objects.toString(failure.getMessage(), failure.toString());
        String reason = said.substring(0, Math.min(said.length(), LONGEST_REASON));
        LOG.warnf(
                failure instanceof Refusal ? null : failure,
                "The record %s was refused: %s",
                place,
                reason.replaceAll("\\p{C}", " "));
        try {
            try {
                send(
                        new ProducerRecord<>(
                                topic,
                                null,
                                record.key(),
                                record.value(),
                                List.of(record.headers().toArray())),
                        record,
                        failure,
                        reason);
            } catch (BrokerTrouble trouble) {
                if (!trouble.isTooLarge()) {
                    throw trouble;
                }
                ProducerRecord<byte[], byte[]> pointer = new ProducerRecord<>(topic, record.key(), new byte[0]);
                add(pointer, "value-omitted", "Too large for this topic. Read it at " + place + ".");
                send(pointer, record, failure, reason);
            }
        } catch (BrokerTrouble trouble) {
            if (!trouble.needsAnAdministrator()) {
                throw trouble;
            }
            LOG.errorf(
                    "The refused record %s could not be sent to the dead-letter topic, and is skipped. %s",
                    place, trouble.getMessage());
        }
    }

    private void send(
            ProducerRecord<byte[], byte[]> letter,
            ConsumerRecord<byte[], byte[]> record,
            RuntimeException failure,
            String reason) {
        add(letter, "reason", reason);
        add(letter, "exception-class-name", failure.getClass().getName());
        add(letter, "topic", record.topic());
        add(letter, "partition", record.partition());
        add(letter, "offset", record.offset());
        sender.send(List.of(letter), taken -> {});
    }

    private static void add(ProducerRecord<byte[], byte[]> letter, String name, Object value) {
        letter.headers().add("dead-letter-" + name, value.toString().getBytes(UTF_8));
    }

    @Override
    public void close() {
        sender.close();
    }
}
