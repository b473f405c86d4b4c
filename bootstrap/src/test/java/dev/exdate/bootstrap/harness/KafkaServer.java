package dev.exdate.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** A real broker from Kafka's own jars, as a process of its own on loopback. */
public final class KafkaServer implements AutoCloseable {
    private final int port = Scratch.freePort();
    private final Path config;
    private Program broker;

    public KafkaServer() {
        Path folder = Scratch.folder();
        config = folder.resolve("server.properties");
        try {
            Files.writeString(config, """
                    process.roles=broker,controller
                    node.id=1
                    listeners=PLAINTEXT://127.0.0.1:%1$d,CONTROLLER://127.0.0.1:%2$d
                    controller.listener.names=CONTROLLER
                    controller.quorum.voters=1@127.0.0.1:%2$d
                    log.dirs=%3$s
                    num.partitions=3
                    offsets.topic.replication.factor=1
                    offsets.topic.num.partitions=1
                    group.initial.rebalance.delay.ms=0
                    broker.session.timeout.ms=3000
                    broker.heartbeat.interval.ms=500
                    log.cleaner.enable=false
                    """.formatted(port, Scratch.freePort(), folder.resolve("log")));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Program.Ended formatted = java(
                        "kafka.tools.StorageTool",
                        "format",
                        "--cluster-id=" + Uuid.randomUuid(),
                        "--config",
                        config.toString())
                .feed("");
        assertThat(formatted.exit()).as(formatted.err()).isZero();
        start();
    }

    public void start() {
        broker = java("kafka.Kafka", config.toString());
        Wait.until("the broker listens", () -> {
            assertThat(broker.isAlive()).as(broker.err()).isTrue();
            try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
                return probe.isConnected();
            } catch (IOException notYet) {
                return false;
            }
        });
    }

    /** {@code kill -9}. */
    @Override
    public void close() {
        broker.kill();
    }

    /** The settings that give Exdate topics of their own on this broker. */
    public Map<String, String> settings(String prefix) {
        return Map.of("EXDATE_KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:" + port, "EXDATE_KAFKA_TOPIC_PREFIX", prefix);
    }

    public void send(String topic, String key, String value, String... headers) {
        ProducerRecord<String, String> record = new ProducerRecord<>(topic, 0, key, value);
        for (int name = 0; name < headers.length; name += 2) {
            record.headers().add(headers[name], headers[name + 1].getBytes(StandardCharsets.UTF_8));
        }
        try (KafkaProducer<String, String> producer =
                new KafkaProducer<>(client(), new StringSerializer(), new StringSerializer())) {
            producer.send(record).get();
        } catch (InterruptedException | ExecutionException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** All that a topic holds now, each partition in its order. */
    public List<ConsumerRecord<String, String>> read(String topic) {
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(client(), new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            List<ConsumerRecord<String, String>> records = new ArrayList<>();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            consumer.endOffsets(partitions).forEach((partition, end) -> {
                while (consumer.position(partition) < end) {
                    consumer.poll(Duration.ofMillis(200)).forEach(records::add);
                }
            });
            return records;
        }
    }

    private Map<String, Object> client() {
        return Map.of("bootstrap.servers", "127.0.0.1:" + port);
    }

    private static Program java(String... main) {
        String classes = System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.util.logging.manager=org.jboss.logmanager.LogManager"));
        command.addAll(List.of(main));
        return Program.startCommand(Map.of("CLASSPATH", classes), command);
    }
}
