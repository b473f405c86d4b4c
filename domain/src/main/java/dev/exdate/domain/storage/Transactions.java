package dev.exdate.domain.storage;

import java.util.function.Supplier;

/** The port that makes work all or nothing. Stores are used only inside it; nested calls join the outer one. */
public interface Transactions {
    <T> T get(Supplier<T> work);

    default void run(Runnable work) {
        get(() -> {
            work.run();
            return true;
        });
    }

    /** Work that only reads, and sees one state of the store throughout. */
    default <T> T read(Supplier<T> work) {
        return get(work);
    }

    /** Waits for a lock that every node honours, and keeps it until the transaction ends. */
    void lock(Lock lock);

    /** The locks, in the order in which they may be taken. */
    enum Lock {
        /** One node at a time decides which days are due. */
        SCHEDULE,
        /** One document or amendment at a time, so that two copies of a notice cannot make two actions. */
        INTAKE,
        /** Any number of bookings at once, but no import beside them. */
        BOOK_SHARED,
        BOOK_EXCLUSIVE
    }
}
