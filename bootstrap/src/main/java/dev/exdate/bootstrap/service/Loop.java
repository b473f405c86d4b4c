package dev.exdate.bootstrap.service;

import dev.exdate.application.endofday.RunSignal;
import dev.exdate.domain.storage.StorageUnavailable;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/** A thread that does a piece of work over and over, rests when there is none, and outlasts failures. */
final class Loop {
    private static final Logger LOG = Logger.getLogger(Loop.class);
    private static final Duration LONGEST_REST_AFTER_FAILURE = Duration.ofSeconds(2);

    private final Thread thread;
    private final RunSignal signal;
    private volatile boolean stopping;

    /** Starts at once. The work says whether it found something to do. */
    Loop(String name, BooleanSupplier work, RunSignal signal, Duration rest) {
        this.signal = signal;
        this.thread = new Thread(() -> repeat(name, work, rest), "exdate-" + name);
        thread.setDaemon(true);
        thread.start();
    }

    private void repeat(String name, BooleanSupplier work, Duration rest) {
        boolean failing = false;
        while (!stopping) {
            long seen = signal.count();
            boolean busy = false;
            try {
                busy = work.getAsBoolean();
                if (failing) {
                    LOG.infof("The %s is working again", name);
                }
                failing = false;
            } catch (RuntimeException | OutOfMemoryError failure) {
                // One line for an outage, however long it lasts.
                if (!failing && !stopping) {
                    LOG.warnf(
                            failure instanceof StorageUnavailable ? null : failure,
                            "The %s is waiting: %s",
                            name,
                            failure.getMessage());
                }
                failing = true;
            }
            try {
                if (!busy) {
                    signal.await(seen, failing ? LONGEST_REST_AFTER_FAILURE : rest);
                }
            } catch (InterruptedException stopped) {
                return;
            }
        }
    }

    void askToStop() {
        stopping = true;
        signal.raise();
    }

    /** Lets the piece in hand finish, for so long; after that it is cut off, and its transaction rolls back. */
    void stop(Duration patience) {
        askToStop();
        try {
            thread.join(Math.max(patience.toMillis(), 1));
            thread.interrupt();
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
