package dev.exdate.bootstrap.harness;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waits for something that another process does. The limit only ends a test that would hang; it measures nothing. */
public final class Wait {
    private static final Duration LONGEST = Duration.ofMinutes(Long.getLong("wait.minutes", 3));

    private Wait() {}

    public static void until(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + LONGEST.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("Gave up waiting until " + what);
            }
            pause(40);
        }
    }

    public static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException stopped) {
            throw new IllegalStateException(stopped);
        }
    }
}
