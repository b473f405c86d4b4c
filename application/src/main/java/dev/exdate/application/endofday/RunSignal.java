package dev.exdate.application.endofday;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Wakes this node's workers when there is new work, so that they need not poll fast. Other nodes find it by polling. */
public final class RunSignal {
    private long raised;

    public synchronized void raise() {
        raised++;
        notifyAll();
    }

    public synchronized long count() {
        return raised;
    }

    /** Waits until the signal has been raised more than {@code seen} times, or the time is up. */
    public synchronized void await(long seen, Duration longest) throws InterruptedException {
        long deadline = System.nanoTime() + longest.toNanos();
        while (raised == seen && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }
}
