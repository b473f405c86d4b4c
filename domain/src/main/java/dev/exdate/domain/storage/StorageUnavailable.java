package dev.exdate.domain.storage;

/** The database could not be reached or gave way to another transaction. The same work may succeed later. */
public final class StorageUnavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StorageUnavailable(Throwable cause) {
        super("The database is not available just now. Try again.", cause);
    }
}
