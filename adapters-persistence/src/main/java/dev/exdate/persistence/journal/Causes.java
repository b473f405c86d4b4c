package dev.exdate.persistence.journal;

import dev.exdate.domain.access.User;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.internal.book.Origin;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Cause;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.persistence.sql.Sql;
import dev.exdate.persistence.sql.StoredJson;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The journal's entries: one for each import, booking, later difference, reversal and retirement. */
@Singleton
public class Causes {
    private static final String ORIGINS =
            "select id, kind, action_id, effective_date, ratio, exists (select from cause undoing where undoing.reverses = coalesce(cause.follows, cause.id)) and kind = 'BOOKING', user_name, at, reason, coalesce(follows, id), source, file_name, dated, in_arrival_order from cause where ";

    /** A booking's summary is that of its last entry which has one. */
    static final String BOOKING =
            "cause.id, cause.action_id, coalesce((select summary from cause later where later.follows = cause.id and summary is not null order by id desc limit 1), cause.summary)";

    private final Sql sql;

    /**
     * A file of facts.
     *
     * @param subject the kind of book file, or {@code STATEMENT}
     * @param whole whether it is a snapshot
     */
    public record File(
            String subject,
            String source,
            @Nullable String name,
            @Nullable LocalDate day,
            boolean whole,
            Stamp stamp) {}

    public Causes(Sql sql) {
        this.sql = sql;
    }

    /** Contracts and positions with no date count from the day on which they come; before the first booking, from the start. */
    public Origin ofImport(File file) {
        String undatedDay = switch (file.subject()) {
            case "CONTRACTS", "POSITIONS" ->
                "(select case when bool_or(kind <> 'IMPORT') then current_date else max(effective_date) filter (where subject <> 'ORDERS') end from cause)";
            case "ORDERS" -> "(select coalesce(max(effective_date), '1900-01-01') from cause where subject = 'ORDERS')";
            default -> "null";
        };
        Stamp stamp = file.stamp();
        long id = sql.number(
                "insert into cause (kind, subject, source, file_name, effective_date, dated, in_arrival_order, whole, user_name, at, reason) values ('IMPORT', ?, ?, ?, coalesce(?::date, "
                        + undatedDay + "), ?, ?, ?, ?, ?, ?) returning id",
                file.subject(),
                file.source(),
                file.name() == null ? null : Fault.shorten(file.name()),
                file.day(),
                file.day() != null,
                file.day() == null,
                file.whole(),
                stamp.user(),
                stamp.at(),
                stamp.reason());
        return origin(id);
    }

    public Origin origin(long id) {
        return sql.first(ORIGINS + "id = ?", Causes::origin, id).orElseThrow();
    }

    public Map<Long, Origin> origins(Collection<Long> ids) {
        return ids.isEmpty()
                ? Map.of()
                : sql.list(ORIGINS + "id = any(?::bigint[])", Causes::origin, ids).stream()
                        .collect(Collectors.toMap(origin -> origin.cause().id(), origin -> origin));
    }

    /** These bookings and their further entries, oldest first. */
    public List<Origin> entriesOf(List<Long> bookings) {
        return sql.list(
                ORIGINS + "id = any(?::bigint[]) or follows = any(?::bigint[]) order by id",
                Causes::origin,
                bookings,
                bookings);
    }

    public boolean hasFilesFrom(LocalDate day) {
        return sql.exists(
                "select from cause where subject in ('CONTRACTS', 'POSITIONS', 'STATEMENT') and dated and effective_date >= ?",
                day);
    }

    /** The booking and its further entries, up to one of them. */
    List<Long> family(long booking, long upTo) {
        return sql.list(
                "select id from cause where (id = ? or follows = ?) and id <= ? order by id",
                row -> row.getLong(1),
                booking,
                booking,
                upTo);
    }

    /** {@code follows} is absent for a booking's first entry. */
    long ofBooking(UUID actionId, @Nullable Long follows, Plan.Summary summary, Stamp stamp) {
        Plan.Basis basis = summary.basis();
        return toDeliver(sql.number(
                "insert into cause (kind, action_id, follows, effective_date, ratio, summary, user_name, at, reason) values ('BOOKING', ?, ?, ?, ?, ?, ?, ?, ?) returning id",
                actionId,
                follows,
                summary.effectiveDate(),
                basis == null ? null : basis.ratio().value(),
                StoredJson.write(summary),
                stamp.user(),
                stamp.at(),
                stamp.reason()));
    }

    long ofReversal(Booking booking, Stamp stamp) {
        return toDeliver(sql.number(
                "insert into cause (kind, action_id, effective_date, reverses, follows, user_name, at, reason) values ('REVERSAL', ?, ?, ?, ?, ?, ?, ?) returning id",
                booking.actionId(),
                booking.summary().effectiveDate(),
                booking.id(),
                booking.id(),
                stamp.user(),
                stamp.at(),
                stamp.reason()));
    }

    long ofRetirement(LocalDate effectiveDate, Stamp stamp) {
        return sql.number(
                "insert into cause (kind, effective_date, user_name, at, reason) values ('RETIREMENT', ?, ?, ?, ?) returning id",
                effectiveDate,
                stamp.user(),
                stamp.at(),
                stamp.reason());
    }

    /** From a row that starts with {@link #BOOKING}. */
    static Booking booking(ResultSet row) throws SQLException {
        return new Booking(
                row.getLong(1), row.getObject(2, UUID.class), StoredJson.read(row.getString(3), Plan.Summary.class));
    }

    private long toDeliver(long cause) {
        sql.update("insert into undelivered values (?)", cause);
        return cause;
    }

    private static Origin origin(ResultSet row) throws SQLException {
        BigDecimal ratio = row.getBigDecimal(5);
        Cause cause = new Cause(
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
        return new Origin(
                cause, row.getLong(10), row.getString(11), row.getString(12), row.getBoolean(13), row.getBoolean(14));
    }
}
