package dev.exdate.application.warning;

import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.endofday.RunStore;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.Transactions;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of the warnings that takes seconds on a large book. It is kept until something happens. */
public final class Forecasts {
    private final Transactions transactions;
    private final AuditTrail audit;
    private final RunStore runs;
    private final TradingDays days;
    private final LookAhead ahead;
    private final MissedNotices notices;
    private final MissedWork work;
    private final Object working = new Object();
    private volatile @Nullable Forecast latest;
    private CompletableFuture<Forecast> pending =
            CompletableFuture.failedFuture(new IllegalStateException("None has begun"));

    public Forecasts(
            Transactions transactions,
            AuditTrail audit,
            RunStore runs,
            TradingDays days,
            LookAhead ahead,
            MissedNotices notices,
            MissedWork work) {
        this.transactions = transactions;
        this.audit = audit;
        this.runs = runs;
        this.days = days;
        this.ahead = ahead;
        this.notices = notices;
        this.work = work;
    }

    /** The state of things. Every import and every decision leaves an audit entry. */
    record Mark(long entries, List<AuditTrail.Entry> lastEntry, boolean running, Map<Venue, LocalDate> closed) {}

    /** {@code positions} is empty until someone wants them counted. */
    record Forecast(Mark mark, List<LookAhead.Outlook> open, List<Agenda.Item> items, Map<UUID, Long> positions) {}

    Mark mark() {
        return transactions.get(() -> new Mark(
                audit.size(),
                audit.entries(null, new Page.Request(null, 1)).items(),
                runs.anyRunning(),
                days.ahead(0)));
    }

    Forecast current(boolean counted) {
        synchronized (working) {
            return transactions.read(() -> {
                Mark mark = mark();
                Forecast forecast = latest;
                if (forecast == null || !forecast.mark().equals(mark)) {
                    forecast = new Forecast(
                            mark,
                            ahead.all(),
                            Stream.concat(notices.items().stream(), work.cash().stream())
                                    .toList(),
                            Map.of());
                    latest = forecast;
                }
                if (counted && forecast.positions().isEmpty()) {
                    forecast = new Forecast(mark, forecast.open(), forecast.items(), ahead.positions(forecast.open()));
                    latest = forecast;
                }
                return forecast;
            });
        }
    }

    /** The present one if it is ready in time; otherwise the last, while the work goes on. */
    Optional<Forecast> within(Duration patience) {
        try {
            return Optional.of(begin().get(patience.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException slow) {
            return Optional.ofNullable(latest);
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    private synchronized CompletableFuture<Forecast> begin() {
        if (pending.isDone()) {
            pending = CompletableFuture.supplyAsync(() -> current(true), task -> {
                Thread thread = new Thread(task, "exdate-look ahead");
                thread.setDaemon(true);
                thread.start();
            });
        }
        return pending;
    }
}
