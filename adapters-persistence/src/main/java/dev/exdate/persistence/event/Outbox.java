package dev.exdate.persistence.event;

import dev.exdate.domain.action.ActionStatus;
import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Standing;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.event.EventLog;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.terms.Terms;
import dev.exdate.persistence.sql.Sql;
import dev.exdate.persistence.sql.StoredJson;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Writes what is to be told, in the transaction that makes it true. For changes of the book it writes one row that
 * points to the journal, which never changes, so a booking does not wait for a million positions to become JSON.
 */
@Singleton
public class Outbox {
    static final String CHANGES = "changes";
    static final String MARGIN = "margin";

    // A share keeps its first ISIN as its key, so that its events stay in order across a change of ISIN.
    private static final String INSERT = """
            insert into outbox (type, subject, at, data, cause_id, key)
            with recursive earlier(isin, depth) as (
              select ?::text, 0
              union select old_isin, depth + 1 from earlier join isin_change on new_isin = isin where depth < 50)
            select ?, ?, ?, ?::json, ?, isin from earlier order by depth desc limit 1""";

    private final Sql sql;

    public Outbox(Sql sql) {
        this.sql = sql;
    }

    /** What an action's events say of it. */
    record ActionData(
            UUID actionId,
            int revision,
            ActionStatus status,
            Venue venue,
            @Nullable String company,
            @Nullable Isin isin,
            @Nullable Isin newIsin,
            @Nullable LocalDate effectiveDate,
            @Nullable Terms terms,
            @Nullable Ratio ratio,
            List<Finding> findings) {}

    public void addChanges(long cause, Isin underlying, Instant at) {
        sql.update(INSERT, underlying, CHANGES, underlying, at, null, cause);
    }

    public void addMargin(long cause, Isin underlying, Instant at) {
        sql.update(INSERT, underlying, MARGIN, underlying, at, null, cause);
    }

    void addAction(EventLog.ActionEvent type, CorporateAction action, Instant at) {
        Announcement event = action.announcement();
        Standing.Outcome outcome = action.standing().outcome();
        ActionData data = new ActionData(
                action.id(),
                action.revision().number(),
                action.status(),
                event.venue(),
                event.company(),
                event.isin(),
                event.newIsin(),
                event.effectiveDate(),
                event.terms(),
                outcome == null ? null : outcome.ratio(),
                action.allFindings());
        String name =
                "dev.exdate.action." + type.name().toLowerCase(Locale.ROOT).replace('_', '-');
        sql.update(
                INSERT,
                Objects.toString(event.isin(), action.id().toString()),
                name,
                action.id().toString(),
                at,
                StoredJson.write(data),
                null);
    }
}
