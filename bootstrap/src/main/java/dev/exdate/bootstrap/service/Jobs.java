package dev.exdate.bootstrap.service;

import dev.exdate.application.endofday.KeepSchedule;
import dev.exdate.application.endofday.RetryOverdue;
import dev.exdate.application.warning.WarnUnapproved;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.storage.StorageUnavailable;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jboss.logging.Logger;

/** The schedule. Each job is off unless the service runs with a schedule. */
@Singleton
public class Jobs {
    private static final Logger LOG = Logger.getLogger(Jobs.class);

    private static final int PATIENCE_SECONDS = 10;

    private final KeepSchedule schedule;
    private final RetryOverdue retrying;
    private final WarnUnapproved warning;
    private final AtomicBoolean open = new AtomicBoolean();
    private final ReadWriteLock inHand = new ReentrantReadWriteLock();

    public Jobs(KeepSchedule schedule, RetryOverdue retrying, WarnUnapproved warning) {
        this.schedule = schedule;
        this.retrying = retrying;
        this.warning = warning;
    }

    /** Called once the schema is up to date. */
    public void open() {
        open.set(true);
    }

    boolean isOpen() {
        return open.get();
    }

    @Scheduled(cron = "${exdate.jobs.close:off}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void closeDays() {
        attempt(() -> schedule.tick().forEach(Jobs::announce));
    }

    @Scheduled(every = "${exdate.jobs.retry:off}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void retryOverdue() {
        attempt(() -> retrying.retry().forEach(Jobs::announce));
    }

    @Scheduled(every = "${exdate.jobs.warn:off}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void warnOfUnapproved() {
        attempt(warning::warn);
    }

    // The scheduler does not wait for its jobs, and one that outlived the container would lose its transaction.
    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        open.set(false);
        if (inHand.writeLock().tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            inHand.writeLock().unlock();
        }
    }

    private void attempt(Runnable job) {
        inHand.readLock().lock();
        try {
            if (open.get()) {
                job.run();
            }
        } catch (StorageUnavailable away) {
            LOG.debug("A job is put off until the database is back");
        } finally {
            inHand.readLock().unlock();
        }
    }

    private static void announce(Run run) {
        LOG.infof("Started end of day %s on %s, run %s", run.businessDate(), run.venue(), run.id());
    }
}
