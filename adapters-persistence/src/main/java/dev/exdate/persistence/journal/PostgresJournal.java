package dev.exdate.persistence.journal;

import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.storage.Page;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.book.ContractReader;
import dev.exdate.persistence.sql.Cursor;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The journal in PostgreSQL. */
@Singleton
class PostgresJournal implements Journal {
    /** Each position in series {@code j} at its cause: from its own journal row, or else as it was and stayed. */
    private static final String AT_CAUSE = """
            select account, coalesce(long_before, 0) as long_before, coalesce(short_before, 0) as short_before,
                   coalesce(long_after, 0) as long_after, coalesce(short_after, 0) as short_after
            from positions_changed(j.series_id, j.cause_id)
            union all
            select account, longs, shorts, longs, shorts from positions_after(j.series_id, j.cause_id)
            where since < j.cause_id and j.position_factor = 1""";

    private static final String POSITIONS =
            "select j.series_id, p.* from contract_journal j, lateral (" + AT_CAUSE + ") p where j.cause_id = ?";
    private static final String ORDERS = "select " + BookRows.ORDER + " from order_journal where cause_id = ?";

    private final Sql sql;
    private final BookingWriter bookings;
    private final ReversalWriter reversals;

    PostgresJournal(Sql sql, BookingWriter bookings, ReversalWriter reversals) {
        this.sql = sql;
        this.bookings = bookings;
        this.reversals = reversals;
    }

    @Override
    public Booking book(CorporateAction action, Plan plan, Stamp stamp) {
        return bookings.book(action, plan, stamp);
    }

    @Override
    public List<String> builtOn(Booking booking) {
        return reversals.builtOn(booking);
    }

    @Override
    public void reverse(Booking booking, Stamp stamp) {
        reversals.reverse(booking, stamp);
    }

    @Override
    public void retire(List<SeriesChange> changes, LocalDate effectiveDate, Stamp stamp) {
        bookings.retire(changes, effectiveDate, stamp);
    }

    @Override
    public Booking booking(long id) {
        return sql.first("select id, action_id, summary from cause where id = ?", Causes::booking, id)
                .orElseThrow();
    }

    @Override
    public Plan plan(Booking booking) {
        return new Plan(booking.summary(), changes(booking, Integer.MAX_VALUE));
    }

    @Override
    public List<SeriesChange> changes(Booking booking, int limit) {
        return ChangeRows.read(sql, booking.id(), limit);
    }

    @Override
    public long countChanges(Booking booking) {
        return sql.number("select count(*) from contract_journal where cause_id = ?", booking.id());
    }

    @Override
    public List<Booking> bookingsOn(Venue venue, Set<Isin> isins) {
        return sql.list(
                "select id, cause.action_id, summary from standing_booking join cause on id = cause_id where venue = ? and isin = any(?) order by id",
                Causes::booking,
                venue,
                isins);
    }

    @Override
    public Page<PositionChange> positions(Booking booking, @Nullable String account, Page.Request page) {
        Cursor after = Cursor.of(page, "", "");
        String query = "select j.series_id, p.* from contract_journal j, lateral (select * from (" + AT_CAUSE
                + ") p where account > case when j.series_id = ? then ? else '' end"
                + (account == null ? "" : " and account = ?")
                + " order by account limit ?) p where j.cause_id = ? and j.series_id >= ? order by j.series_id, account limit ?";
        Object[] arguments = Stream.of(
                        after.text(0),
                        after.text(1),
                        account,
                        page.limit() + 1,
                        booking.id(),
                        after.text(0),
                        page.limit() + 1)
                .filter(Objects::nonNull)
                .toArray();
        return Cursor.page(
                sql.list(query, PostgresJournal::positionChange, arguments),
                page,
                change -> List.of(change.series(), change.account()));
    }

    @Override
    public void eachPosition(Booking booking, Consumer<PositionChange> consumer) {
        sql.each(POSITIONS + " order by j.series_id, account", PostgresJournal::positionChange, consumer, booking.id());
    }

    @Override
    public long countPositions(Booking booking) {
        // Those that it left, and those that it closed.
        return sql.number("""
                select coalesce(sum((select count(*) from positions_after(j.series_id, j.cause_id))
                  + case when position_factor = 0 then (select count(*) from positions_changed(j.series_id, j.cause_id)) else 0 end), 0)
                from contract_journal j where cause_id = ?""", booking.id());
    }

    @Override
    public List<BookRow.Order> cancelledOrders(Booking booking, @Nullable String account, int limit) {
        return sql.list(
                ORDERS + " and account = coalesce(?, account) order by order_id limit ?",
                BookRows::order,
                booking.id(),
                account,
                limit);
    }

    @Override
    public void eachCancelledOrder(Booking booking, Consumer<BookRow.Order> consumer) {
        sql.each(ORDERS + " order by order_id", BookRows::order, consumer, booking.id());
    }

    @Override
    public long countCancelledOrders(Booking booking) {
        return sql.number("select count(*) from order_journal where cause_id = ?", booking.id());
    }

    @Override
    public Set<SeriesId> withPositionsAfter(Booking booking, Collection<SeriesId> series) {
        return Set.copyOf(sql.list(
                "select series_id from unnest(?::text[]) asked(series_id) where exists (select from positions_after(asked.series_id, ?) where longs <> shorts)",
                BookRows::series,
                series,
                booking.id()));
    }

    @Override
    public List<ContractStep> history(SeriesId series) {
        String query = "select " + Causes.COLUMNS + ", " + BookRows.of("j", BookRows.CONTRACT) + ", "
                + BookRows.of("b", BookRows.CONTRACT) + ", j.removed, j.twin_of, j.whole_lot from "
                + ChangeRows.WITH_BEFORE
                + " join cause on cause.id = j.cause_id where j.series_id = ? order by j.cause_id";
        return sql.list(
                query,
                row -> new ContractStep(
                        Causes.cause(row),
                        new ContractReader(Causes.WIDTH + BookRows.CONTRACT_WIDTH).readIfPresent(row),
                        row.getBoolean("removed") ? null : new ContractReader(Causes.WIDTH).read(row),
                        ChangeRows.twinOf(row),
                        row.getBigDecimal("whole_lot") != null),
                series);
    }

    @Override
    public List<PositionStep> history(SeriesId series, String account) {
        return sql.list(
                """
                with versions as (select * from position_version where series_id = ? and account = ?),
                steps as (
                  select since as cause_id from versions
                  union select until from versions
                  union select cause_id from contract_journal join cause on id = cause_id where series_id = ? and cause.kind <> 'IMPORT')
                select %s, coalesce(b.series_id, a.series_id) as series_id, coalesce(b.account, a.account) as account,
                       coalesce(b.longs, 0) as long_before, coalesce(b.shorts, 0) as short_before,
                       coalesce(a.longs, 0) as long_after, coalesce(a.shorts, 0) as short_after
                from steps join cause on cause.id = cause_id
                left join versions b on b.since < cause_id and (b.until is null or b.until >= cause_id)
                left join versions a on a.since <= cause_id and (a.until is null or a.until > cause_id)
                where a.since is not null or b.since is not null order by cause_id""".formatted(Causes.COLUMNS),
                row -> new PositionStep(Causes.cause(row), positionChange(row)),
                series,
                account,
                series);
    }

    private static PositionChange positionChange(ResultSet row) throws SQLException {
        return new PositionChange(
                row.getString("account"),
                BookRows.series(row),
                row.getLong("long_before"),
                row.getLong("short_before"),
                row.getLong("long_after"),
                row.getLong("short_after"));
    }
}
