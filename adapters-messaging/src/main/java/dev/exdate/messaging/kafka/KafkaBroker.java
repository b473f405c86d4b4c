package dev.exdate.messaging.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.exdate.domain.event.Broker;
import dev.exdate.domain.event.EventLog;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Publishes structured CloudEvents, keyed by their underlying. */
@ApplicationScoped
class KafkaBroker implements Broker {
    private static final byte[] STRUCTURED = "application/cloudevents+json; charset=UTF-8".getBytes(UTF_8);

    private final Emitter<String> emitter;

    KafkaBroker(@Channel("events") Emitter<String> emitter) {
        this.emitter = emitter;
    }

    // It waits for as long as the broker is away. Giving up and sending again could let a later event overtake.
    @Override
    public void publish(List<EventLog.Event> events) {
        try {
            CompletableFuture.allOf(events.stream().map(this::send).toArray(CompletableFuture<?>[]::new))
                    .get();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Stopped while waiting for the broker", stopping);
        } catch (ExecutionException refused) {
            throw new IllegalStateException("The broker refused an event", refused);
        }
    }

    private CompletableFuture<Boolean> send(EventLog.Event event) {
        CompletableFuture<Boolean> acknowledged = new CompletableFuture<>();
        OutgoingKafkaRecordMetadata<String> record = OutgoingKafkaRecordMetadata.<String>builder()
                .withKey(event.key())
                .withHeaders(new RecordHeaders().add("content-type", STRUCTURED))
                .build();
        emitter.send(Message.of(event.cloudEvent())
                .addMetadata(record)
                .withAck(() -> CompletableFuture.runAsync(() -> acknowledged.complete(true), Runnable::run))
                .withNack(failure ->
                        CompletableFuture.runAsync(() -> acknowledged.completeExceptionally(failure), Runnable::run)));
        return acknowledged;
    }
}
