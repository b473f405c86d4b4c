package dev.exdate.domain.action;

import dev.exdate.domain.market.Isin;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** The port that keeps documents, byte for byte. */
public interface DocumentStore {
    void add(Document document, byte[] bytes);

    Optional<Document> withId(String id);

    Optional<byte[]> bytes(String id);

    /** In the order of their arrival. */
    List<Document> ofAction(UUID actionId);

    void move(UUID fromAction, UUID toAction);

    /** The MT564 messages about the events that any message on these shares names, in the order of their arrival. */
    List<Document> swiftMessagesOn(Set<Isin> isins);

    /** Every MT564, in the order of their arrival. */
    List<Document> swiftMessages();
}
