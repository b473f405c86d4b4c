package dev.exdate.domain.internal.alert;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The port that keeps what people have been told, and the alerts that are still to be delivered. */
public interface Alerts {
    /** An alert that this transaction holds for one channel. */
    record Waiting(long place, Alert alert, int attempts) {}

    /** The states of each subject that have been told. No other node changes them until the transaction ends. */
    Map<String, Set<String>> told();

    /** With no states, the subject is forgotten. */
    void keep(String subject, Set<String> states);

    void add(Alert alert, String channel);

    /** The oldest whose time has come. */
    Optional<Waiting> take(String channel, Instant now);

    void remove(Waiting waiting);

    void putOff(Waiting waiting, Instant until);

    long countWaiting();
}
