package dev.exdate.application.warning;

import dev.exdate.domain.internal.alert.AlertChannel;
import dev.exdate.domain.internal.alert.Alerts;
import dev.exdate.domain.storage.Transactions;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;

/** Moves alerts from the outbox to their receivers, at least once. */
public final class DeliverAlerts {
    private static final System.Logger LOG = System.getLogger(DeliverAlerts.class.getName());
    private static final Duration KEPT = Duration.ofDays(7);
    /** The pause doubles from a second, up to about four minutes. */
    private static final int MOST_DOUBLINGS = 8;

    private final Transactions transactions;
    private final Alerts alerts;
    private final Clock clock;

    public DeliverAlerts(Transactions transactions, Alerts alerts, Clock clock) {
        this.transactions = transactions;
        this.alerts = alerts;
        this.clock = clock;
    }

    /** Tries one, and says whether it was delivered. One that fails waits, and holds up no other. */
    public boolean deliver(AlertChannel channel) {
        return transactions.get(() -> alerts.take(channel.name(), clock.instant())
                .map(waiting -> attempt(channel, waiting))
                .orElse(false));
    }

    public long waiting() {
        return transactions.get(alerts::countWaiting);
    }

    private boolean attempt(AlertChannel channel, Alerts.Waiting waiting) {
        String what = "Alert " + waiting.alert().id() + " could not be sent by " + channel.name();
        try {
            channel.send(waiting.alert());
            alerts.remove(waiting);
            return true;
        } catch (IOException failure) {
            if (waiting.alert().at().plus(KEPT).isBefore(clock.instant())) {
                LOG.log(
                        System.Logger.Level.ERROR,
                        what + " for " + KEPT.toDays() + " days, and is given up: " + failure.getMessage());
                alerts.remove(waiting);
            } else {
                LOG.log(
                        waiting.attempts() == 0 ? System.Logger.Level.WARNING : System.Logger.Level.DEBUG,
                        what + ", and will be tried again: " + failure.getMessage());
                alerts.putOff(waiting, clock.instant().plusSeconds(1L << Math.min(waiting.attempts(), MOST_DOUBLINGS)));
            }
            return false;
        }
    }
}
