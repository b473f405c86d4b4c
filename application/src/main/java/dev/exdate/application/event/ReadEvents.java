package dev.exdate.application.event;

import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.storage.Transactions;
import java.util.List;

/** Reads the event log by cursor. */
public final class ReadEvents {
    private final Transactions transactions;
    private final EventLog events;

    public ReadEvents(Transactions transactions, EventLog events) {
        this.transactions = transactions;
        this.events = events;
    }

    public List<EventLog.Event> after(long position, int limit) {
        transactions.run(events::sequence);
        return transactions.get(() -> events.after(position, limit));
    }

    public long backlog() {
        return transactions.get(events::backlog);
    }
}
