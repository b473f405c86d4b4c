package dev.exdate.domain.event;

import java.util.List;

/** The port through which events leave. */
public interface Broker {
    /** Returns once the broker has acknowledged every event; throws if it has not. */
    void publish(List<EventLog.Event> events);
}
