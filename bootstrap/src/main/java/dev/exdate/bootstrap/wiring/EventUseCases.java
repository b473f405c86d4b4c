package dev.exdate.bootstrap.wiring;

import dev.exdate.application.event.ReadEvents;
import dev.exdate.application.event.RelayEvents;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.storage.Transactions;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** The use cases of the event log. */
@Singleton
class EventUseCases {

    @Produces
    @Singleton
    ReadEvents readEvents(Transactions transactions, EventLog events) {
        return new ReadEvents(transactions, events);
    }

    @Produces
    @Singleton
    RelayEvents relayEvents(Transactions transactions, EventLog events) {
        return new RelayEvents(transactions, events);
    }
}
