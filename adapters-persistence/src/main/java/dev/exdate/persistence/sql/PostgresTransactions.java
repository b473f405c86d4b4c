package dev.exdate.persistence.sql;

import dev.exdate.domain.storage.StorageUnavailable;
import dev.exdate.domain.storage.Transactions;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Supplier;

/** JTA transactions, and PostgreSQL's advisory locks. */
@Singleton
class PostgresTransactions implements Transactions {
    // Long enough for the largest import; a dead client's transaction ends with its connection, not with this.
    private static final int TIMEOUT_SECONDS = 6 * 60 * 60;
    private static final List<String> PASSING_STATES = List.of("08", "40", "53", "57");

    private final Sql sql;

    PostgresTransactions(Sql sql) {
        this.sql = sql;
    }

    @Override
    public <T> T get(Supplier<T> work) {
        try {
            return QuarkusTransaction.joiningExisting().timeout(TIMEOUT_SECONDS).call(work::get);
        } catch (RuntimeException failure) {
            throw (!(failure instanceof StorageUnavailable) && isPassing(failure))
                    ? new StorageUnavailable(failure)
                    : failure;
        }
    }

    @Override
    public <T> T read(Supplier<T> work) {
        boolean outermost = QuarkusTransaction.getStatus() == jakarta.transaction.Status.STATUS_NO_TRANSACTION;
        return get(() -> {
            if (outermost) {
                sql.update("set transaction isolation level repeatable read");
            }
            return work.get();
        });
    }

    @Override
    public void lock(Lock lock) {
        Lock named = lock == Lock.BOOK_SHARED ? Lock.BOOK_EXCLUSIVE : lock;
        sql.update(
                "select pg_advisory_xact_lock" + (lock == Lock.BOOK_SHARED ? "_shared" : "")
                        + "(hashtextextended(?, 0))",
                "exdate " + named);
    }

    // Lost connections, deadlocks, a full disk, a server shutting down; the pool reports its own troubles with no
    // state.
    private static boolean isPassing(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof jakarta.transaction.RollbackException
                    || cause instanceof jakarta.transaction.HeuristicMixedException) {
                return true;
            }
            if (cause instanceof SQLException refused
                    && (refused.getSQLState() == null
                            || PASSING_STATES.stream().anyMatch(refused.getSQLState()::startsWith))) {
                return true;
            }
        }
        return false;
    }
}
