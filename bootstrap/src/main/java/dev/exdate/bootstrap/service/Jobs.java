package dev.exdate.bootstrap.service;

import dev.exdate.application.endofday.KeepSchedule;
import dev.exdate.application.endofday.RetryOverdue;
import dev.exdate.application.endofday.WarnUnapproved;
import dev.exdate.domain.endofday.Run;
import dev.exdate.domain.storage.StorageUnavailable;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/** The schedule. Each job is off unless the service runs with a schedule. */
@Singleton
public class Jobs {
    private static final Logger LOG = Logger.getLogger(Jobs.class);

    private final KeepSchedule schedule;
    private final RetryOverdue retrying;
    private final WarnUnapproved warning;
    private final AtomicBoolean open = new AtomicBoolean();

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

    private void attempt(Runnable job) {
        try {
            if (open.get()) {
                job.run();
            }
        } catch (StorageUnavailable away) {
            LOG.debug("A job is put off until the database is back");
        }
    }

    private static void announce(Run run) {
        LOG.infof("Started end of day %s on %s, run %s", run.businessDate(), run.venue(), run.id());
    }
}
