package dev.exdate.persistence.journal;

import dev.exdate.domain.access.User;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Cause;
import dev.exdate.domain.plan.Plan;
import dev.exdate.persistence.sql.Sql;
import dev.exdate.persistence.sql.StoredJson;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The journal's entries: one for each booking, reversal, retirement and import. */
@Singleton
public class Causes {
    static final String COLUMNS =
            "cause.id, cause.kind, cause.action_id, cause.effective_date, cause.ratio, exists (select from cause undoing where undoing.reverses = cause.id), cause.user_name, cause.at, cause.reason";
    static final int WIDTH = 9;

    private final Sql sql;

    public Causes(Sql sql) {
        this.sql = sql;
    }

    /** An import with no date counts from the day on which it is made; before the first booking, from the start. */
    public long ofImport(@Nullable LocalDate asOf, Stamp stamp) {
        return sql.number(
                "insert into cause (kind, effective_date, user_name, at, reason) values ('IMPORT', coalesce(?::date, (select case when bool_or(kind <> 'IMPORT') then current_date else max(effective_date) end from cause)), ?, ?, ?) returning id",
                asOf,
                stamp.user(),
                stamp.at(),
                stamp.reason());
    }

    long ofBooking(UUID actionId, Plan plan, Stamp stamp) {
        return sql.number(
                "insert into cause (kind, action_id, effective_date, ratio, summary, user_name, at, reason) values ('BOOKING', ?, ?, ?, ?, ?, ?, ?) returning id",
                actionId,
                plan.summary().effectiveDate(),
                plan.ratio().map(Ratio::value).orElse(null),
                StoredJson.write(plan.summary()),
                stamp.user(),
                stamp.at(),
                stamp.reason());
    }

    long ofReversal(Booking booking, Stamp stamp) {
        return sql.number(
                "insert into cause (kind, action_id, effective_date, reverses, user_name, at, reason) values ('REVERSAL', ?, ?, ?, ?, ?, ?) returning id",
                booking.actionId(),
                booking.summary().effectiveDate(),
                booking.id(),
                stamp.user(),
                stamp.at(),
                stamp.reason());
    }

    long ofRetirement(LocalDate effectiveDate, Stamp stamp) {
        return sql.number(
                "insert into cause (kind, effective_date, user_name, at, reason) values ('RETIREMENT', ?, ?, ?, ?) returning id",
                effectiveDate,
                stamp.user(),
                stamp.at(),
                stamp.reason());
    }

    /** From a row that starts with {@link #COLUMNS}. */
    static Cause cause(ResultSet row) throws SQLException {
        BigDecimal ratio = row.getBigDecimal(5);
        return new Cause(
                row.getLong(1),
                Cause.Kind.valueOf(row.getString(2)),
                row.getObject(3, UUID.class),
                row.getObject(4, LocalDate.class),
                ratio == null ? null : new Ratio(ratio),
                row.getBoolean(6),
                new Stamp(
                        new User(row.getString(7)),
                        row.getObject(8, OffsetDateTime.class).toInstant(),
                        row.getString(9)));
    }

    /** From a row that starts with a cause's {@code id, action_id, summary}. */
    static Booking booking(ResultSet row) throws SQLException {
        return new Booking(
                row.getLong(1), row.getObject(2, UUID.class), StoredJson.read(row.getString(3), Plan.Summary.class));
    }
}
