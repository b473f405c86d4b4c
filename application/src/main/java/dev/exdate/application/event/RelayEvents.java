package dev.exdate.application.event;

import dev.exdate.domain.event.Broker;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.storage.Transactions;
import java.util.List;

/** Moves events from the log to the broker: in order, at least once, by one node at a time. */
public final class RelayEvents {
    private static final int BATCH = 200;

    private final Transactions transactions;
    private final EventLog events;

    public RelayEvents(Transactions transactions, EventLog events) {
        this.transactions = transactions;
        this.events = events;
    }

    /** Relays one batch and says whether there was one. The cursor moves only once the broker has all of it. */
    public boolean relay(Broker broker) {
        // Positions are settled in a transaction of their own, so that a slow broker holds up no other reader.
        transactions.run(events::sequence);
        return transactions.get(() -> {
            List<EventLog.Event> batch = events.claimRelay(BATCH);
            if (!batch.isEmpty()) {
                broker.publish(batch);
                events.relayedUpTo(batch.get(batch.size() - 1).position());
            }
            return !batch.isEmpty();
        });
    }
}
