package dev.exdate.application.book;

import dev.exdate.domain.access.AuditTrail;
import dev.exdate.domain.access.User;
import dev.exdate.domain.calendar.CalendarStore;
import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.calendar.MarketDays;
import dev.exdate.domain.storage.Transactions;
import java.time.Clock;
import java.util.List;

/** Adds markets and one-off closures to the calendars. */
public final class ExtendCalendar {
    private final Transactions transactions;
    private final CalendarStore store;
    private final AuditTrail audit;
    private final Clock clock;

    public ExtendCalendar(Transactions transactions, CalendarStore store, AuditTrail audit, Clock clock) {
        this.transactions = transactions;
        this.store = store;
        this.audit = audit;
        this.clock = clock;
    }

    /** Every known market, with the user's additions to it. */
    public List<MarketDays> all() {
        List<MarketDays> additions = transactions.get(store::additions);
        return new Calendars(additions)
                .markets().stream()
                        .map(market -> additions.stream()
                                .filter(days -> days.market().equals(market))
                                .findFirst()
                                .orElse(new MarketDays(market, null, List.of(), List.of())))
                        .toList();
    }

    public MarketDays put(MarketDays days, User user) {
        transactions.run(() -> {
            store.put(days);
            audit.record(new AuditTrail.Entry(
                    clock.instant(),
                    user,
                    "calendar.set",
                    days.market().value(),
                    "Shut " + days.shut() + ", open " + days.open()));
        });
        return days;
    }
}
