package dev.exdate.messaging.kafka;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Looks at the broker and its topics, and changes nothing. */
public final class BrokerCheck {

    private static final int LARGEST_EVENT = 1_000_000;

    private final KafkaSettings settings;

    public BrokerCheck(KafkaSettings settings) {
        this.settings = settings;
    }

    /** What is wrong, each with its fix. */
    public List<String> faults() throws InterruptedException {
        if (settings.admin().containsKey("sasl.jaas.config")
                && !settings.admin()
                        .getProperty("security.protocol", "")
                        .toUpperCase(Locale.ROOT)
                        .startsWith("SASL")) {
            return List.of(
                    "KAFKA_SASL_JAAS_CONFIG is set, but is not used. Set KAFKA_SECURITY_PROTOCOL to SASL_SSL or SASL_PLAINTEXT.");
        }
        try (Admin admin = Admin.create(settings.admin())) {
            Node broker = admin.describeCluster().nodes().get().iterator().next();
            boolean createsTopics = setting(
                            admin, ConfigResource.Type.BROKER, broker.idString(), "auto.create.topics.enable")
                    .equals(Optional.of("true"));
            List<String> faults = new ArrayList<>();
            for (String topic :
                    List.of(settings.events(), settings.notices(), settings.prices(), settings.deadLetters())) {
                fault(admin, topic, createsTopics).ifPresent(faults::add);
            }
            setting(admin, ConfigResource.Type.TOPIC, settings.events(), "max.message.bytes")
                    .filter(bytes -> Long.parseLong(bytes) < LARGEST_EVENT)
                    .ifPresent(bytes -> faults.add("The topic " + settings.events() + " takes records of " + bytes
                            + " bytes only. Raise its max.message.bytes to " + LARGEST_EVENT + "."));
            setting(admin, ConfigResource.Type.TOPIC, settings.events(), "cleanup.policy")
                    .filter(policy -> policy.contains("compact"))
                    .ifPresent(
                            policy -> faults.add(
                                    "The topic " + settings.events()
                                            + " is compacted, so it keeps only each share's last event. Set its cleanup.policy to delete."));
            return faults;
        } catch (KafkaException | ExecutionException failure) {
            return List.of(String.valueOf(new BrokerTrouble("the cluster", failure).getMessage()));
        }
    }

    private Optional<String> fault(Admin admin, String topic, boolean createsTopics) throws InterruptedException {
        try {
            Set<AclOperation> allowed = admin.describeTopics(
                            List.of(topic), new DescribeTopicsOptions().includeAuthorizedOperations(true))
                    .topicNameValues()
                    .values()
                    .iterator()
                    .next()
                    .get()
                    .authorizedOperations();
            AclOperation needed = topic.equals(settings.notices()) || topic.equals(settings.prices())
                    ? AclOperation.READ
                    : AclOperation.WRITE;
            return allowed == null || allowed.contains(needed)
                    ? Optional.empty()
                    : Optional.of(
                            "This user lacks the permission " + needed + " on the topic " + topic + ". Grant it.");
        } catch (ExecutionException failure) {
            return createsTopics && failure.getCause() instanceof UnknownTopicOrPartitionException
                    ? Optional.empty()
                    : Optional.ofNullable(new BrokerTrouble(topic, failure).getMessage());
        }
    }

    // Exdate does not need the right to read settings.
    private static Optional<String> setting(Admin admin, ConfigResource.Type type, String owner, String name)
            throws InterruptedException {
        try {
            return admin.describeConfigs(List.of(new ConfigResource(type, owner))).all().get().values().stream()
                    .flatMap(config -> Stream.ofNullable(config.get(name)))
                    .map(ConfigEntry::value)
                    .findFirst();
        } catch (ExecutionException hidden) {
            return Optional.empty();
        }
    }
}
