package dev.exdate.bootstrap.service;

import dev.exdate.application.action.IngestNotice;
import dev.exdate.application.book.ImportBook;
import dev.exdate.application.endofday.RunSignal;
import dev.exdate.application.endofday.WorkRuns;
import dev.exdate.application.event.RelayEvents;
import dev.exdate.application.instruction.WriteInstructions;
import dev.exdate.application.statement.TakeStatement;
import dev.exdate.bootstrap.settings.Settings;
import dev.exdate.domain.event.Broker;
import dev.exdate.messaging.inbox.Inbox;
import dev.exdate.messaging.outbox.OutboxFolder;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** The threads of one node. A command starts only the workers; the service starts all. */
@Singleton
public class Background {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration PATIENCE_WITH_WORKERS = Duration.ofSeconds(15);

    private final Settings settings;
    private final WorkRuns runs;
    private final RunSignal signal;
    private final RelayEvents relay;
    private final Instance<Broker> broker;
    private final IngestNotice ingesting;
    private final ImportBook importing;
    private final TakeStatement taking;
    private final WriteInstructions instructing;
    private final Clock clock;
    private final List<Loop> workers = new CopyOnWriteArrayList<>();
    private final List<Loop> others = new CopyOnWriteArrayList<>();

    public Background(
            Settings settings,
            WorkRuns runs,
            RunSignal signal,
            RelayEvents relay,
            Instance<Broker> broker,
            IngestNotice ingesting,
            ImportBook importing,
            TakeStatement taking,
            WriteInstructions instructing,
            Clock clock) {
        this.taking = taking;
        this.instructing = instructing;
        this.settings = settings;
        this.runs = runs;
        this.signal = signal;
        this.relay = relay;
        this.broker = broker;
        this.ingesting = ingesting;
        this.importing = importing;
        this.clock = clock;
    }

    public synchronized void startWorkers() {
        while (workers.size() < settings.workers()) {
            workers.add(new Loop("end-of-day worker", runs::step, signal, POLL));
        }
        if (others.isEmpty()) {
            others.add(new Loop(
                    "database's keeper",
                    () -> {
                        Launch.database().revive();
                        return false;
                    },
                    new RunSignal(),
                    Duration.ofSeconds(1)));
        }
    }

    /** The settings are the command's, since the demo leaves the broker, the folders and the alerts out. */
    public void startAll(Settings serving) {
        startWorkers();
        others.addAll(new Alerting(serving).start());
        if (serving.kafka().isPresent()) {
            others.add(new Loop("event relay", () -> relay.relay(broker.get()), new RunSignal(), POLL));
        }
        serving.outbox()
                .ifPresent(folder -> others.add(new Loop(
                        "outbox folder", new OutboxFolder(folder, instructing)::deliver, new RunSignal(), POLL)));
        serving.inbox()
                .ifPresent(folder -> others.add(new Loop(
                        "inbox",
                        new Inbox(
                                folder,
                                settings.inboxQuiet(),
                                settings.noticeLimits().bytes(),
                                ingesting,
                                importing,
                                taking,
                                clock)::sweep,
                        new RunSignal(),
                        POLL)));
    }

    void stop(@Observes ShutdownEvent event) {
        Stream.concat(workers.stream(), others.stream()).forEach(Loop::askToStop);
        Instant deadline = clock.instant().plus(PATIENCE_WITH_WORKERS);
        workers.forEach(worker -> worker.stop(Duration.between(clock.instant(), deadline)));
        others.forEach(other -> other.stop(Duration.ofSeconds(2)));
    }
}
