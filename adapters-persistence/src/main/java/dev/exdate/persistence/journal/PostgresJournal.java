package dev.exdate.persistence.journal;

import dev.exdate.domain.action.CorporateAction;
import dev.exdate.domain.action.Stamp;
import dev.exdate.domain.action.Standing;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Bookings;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.internal.book.PositionStep;
import dev.exdate.domain.internal.book.SeriesEntry;
import dev.exdate.domain.internal.book.Watch;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.PositionChange;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.storage.Page;
import dev.exdate.persistence.book.BookRows;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.facts.PositionTrace;
import dev.exdate.persistence.facts.SeriesReader;
import dev.exdate.persistence.sql.Sql;
import dev.exdate.persistence.sql.StoredJson;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The journal in PostgreSQL. */
@Singleton
class PostgresJournal implements Bookings {
    private static final String ORDERS =
            " from order_journal where cause_id = any(array(select id from cause where ? in (id, follows) and action_id = ?))";
    private static final String STANDING = "select " + Causes.BOOKING
            + ", b.isin, reprices and not margin_due, watch from standing_booking b join cause on id = cause_id where %s order by b.effective_date, id";
    private static final String ENTRIES =
            "select id, coalesce(follows, id), action_id, effective_date, ratio from cause where ";

    private final Sql sql;
    private final Causes causes;
    private final BookingWriter writer;
    private final EntryReader entries;
    private final SeriesReader reader;

    PostgresJournal(Sql sql, Causes causes, BookingWriter writer, EntryReader entries, SeriesReader reader) {
        this.sql = sql;
        this.causes = causes;
        this.writer = writer;
        this.entries = entries;
        this.reader = reader;
    }

    @Override
    public Booking book(CorporateAction action, Plan plan, Stamp stamp) {
        return writer.book(action, plan, stamp);
    }

    @Override
    public void enter(Booking booking, Plan booked, Plan next, Stamp stamp) {
        writer.enter(booking, booked, next, stamp);
    }

    @Override
    public List<String> builtOn(Booking booking) {
        return new ReversalChecks(sql, reader)
                .builtOn(booking, plan(booking), causes.family(booking.id(), Long.MAX_VALUE));
    }

    @Override
    public void reverse(Booking booking, Stamp stamp) {
        writer.reverse(booking, plan(booking), stamp);
    }

    @Override
    public void retire(List<SeriesChange> changes, LocalDate effectiveDate, Stamp stamp) {
        writer.retire(changes, effectiveDate, stamp);
    }

    @Override
    public Booking booking(long id) {
        return sql.first("select " + Causes.BOOKING + " from cause where id = ?", Causes::booking, id)
                .orElseThrow();
    }

    @Override
    public Plan plan(Booking booking) {
        return new Plan(booking.summary(), changes(booking, Integer.MAX_VALUE));
    }

    @Override
    public List<SeriesChange> changes(Booking booking, int limit) {
        return entries.changes(booking.id(), Long.MAX_VALUE, "", null, limit);
    }

    @Override
    public long countChanges(Booking booking) {
        return sql.number(
                "select count(*) from " + ChangeRows.standing(entries.withSeries(booking.id(), Long.MAX_VALUE)));
    }

    @Override
    public List<Booking> bookingsOn(Venue venue, Set<Isin> isins) {
        return onShare(venue, isins).stream().map(Standing::booking).toList();
    }

    @Override
    public List<Standing> onShare(Venue venue, Set<Isin> isins) {
        return standing("venue = ? and isin = any(?)", venue, isins);
    }

    @Override
    public List<Standing> effectiveAfter(LocalDate day) {
        return standing("b.effective_date > ?", day);
    }

    @Override
    public List<Standing> watched() {
        return standing("watch is not null");
    }

    @Override
    public Standing standing(long booking) {
        return standing("cause_id = ?", booking).get(0);
    }

    @Override
    public void watch(Booking booking, Watch watch) {
        sql.update(
                "update standing_booking set watch = ? where cause_id = ?",
                watch.warnings().isEmpty() && watch.correction() == null ? null : StoredJson.write(watch),
                booking.id());
    }

    @Override
    public Map<UUID, Long> unbookedAfter(LocalDate day) {
        return sql.list("""
  select a.id, (select coalesce(max(id), 0) + 1 from cause
                where at <= (select max(at) from audit where subject = a.id::text and deed = 'action.not_adjusted'))
  from action a where status = 'NOT_ADJUSTED' and business_date >= ?::date - 30 and not exists (select from standing_booking where action_id = a.id)""", row -> Map.entry(row.getObject(1, UUID.class), row.getLong(2)), day).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @Override
    public Map<SeriesId, BigDecimal> marginPrices(Collection<SeriesId> series, LocalDate exDay) {
        return sql
                .list(
                        "select series_id, price from margin_price where series_id = any(?) and effective_date = ?",
                        row -> Map.entry(BookRows.series(row), row.getBigDecimal(2)),
                        series,
                        exDay)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @Override
    public void keepMarginPrices(Map<SeriesId, BigDecimal> prices, LocalDate exDay) {
        sql.update(
                "insert into margin_price select series_id, ?, price from unnest(?::text[], ?::numeric[]) kept(series_id, price) on conflict (series_id, effective_date) do update set price = excluded.price where margin_price.price <> excluded.price",
                exDay,
                prices.keySet(),
                prices.values());
    }

    @Override
    public Page<PositionChange> positions(Booking booking, @Nullable String account, Page.Request page) {
        return entries.page(booking.id(), account, page);
    }

    @Override
    public void eachPosition(Booking booking, Consumer<PositionChange> consumer) {
        entries.positions(booking.id(), "", null, PositionReader.BATCH, change -> {
            consumer.accept(change);
            return true;
        });
    }

    @Override
    public long countPositions(Booking booking) {
        return sql.number(
                "select coalesce(sum(position_count), 0) from standing_booking where cause_id = ?", booking.id());
    }

    @Override
    public List<BookRow.Order> cancelledOrders(Booking booking, @Nullable String account, int limit) {
        return sql.list(
                "select " + BookRows.ORDER + ORDERS + " and account = coalesce(?, account) order by order_id limit ?",
                BookRows::order,
                booking.id(),
                booking.actionId(),
                account,
                limit);
    }

    @Override
    public void eachCancelledOrder(Booking booking, Consumer<BookRow.Order> consumer) {
        sql.each(
                "select " + BookRows.ORDER + ORDERS + " order by order_id",
                BookRows::order,
                consumer,
                booking.id(),
                booking.actionId());
    }

    @Override
    public long countCancelledOrders(Booking booking) {
        return sql.number("select count(*)" + ORDERS, booking.id(), booking.actionId());
    }

    @Override
    public Set<SeriesId> withPositionsAfter(Booking booking, Collection<SeriesId> series) {
        Set<SeriesId> found = new HashSet<>();
        new PositionReader(sql).each(series, Moment.after(booking), (id, positions) -> {
            if (positions.stream().anyMatch(held -> held.longs() != held.shorts())) {
                found.add(id);
            }
        });
        return found;
    }

    @Override
    public List<ContractStep> history(SeriesId series) {
        return reader.histories(List.of(reader.aliases(List.of(series)).getOrDefault(series, series))).values().stream()
                .flatMap(history -> history.story().stream())
                .toList();
    }

    @Override
    public List<PositionStep> history(SeriesId series, String account) {
        return new PositionTrace(sql, reader, causes, account)
                .of(series).stream()
                        .map(step -> new PositionStep(step.cause(), step.change()))
                        .toList();
    }

    @Override
    public List<Entry> entries(UUID action) {
        return sql.list(ENTRIES + "action_id = ? order by id", PostgresJournal::entry, action);
    }

    @Override
    public void eachSeries(Entry entry, Consumer<SeriesEntry> series) {
        entries.eachSeries(entry.id(), entry.booking(), series);
    }

    @Override
    public void eachPayments(Entry entry, Consumer<List<CashLedger.Entry>> payments) {
        entries.eachPayments(entry.id(), payments);
    }

    // One node at a time, so that the files appear in the order of their entries.
    @Override
    public Optional<Entry> takeUndelivered() {
        sql.update("select pg_advisory_xact_lock(hashtextextended('exdate outbox folder', 0))");
        return sql.first(
                        "delete from undelivered where cause_id = (select min(cause_id) from undelivered) returning cause_id",
                        row -> row.getLong(1))
                .flatMap(id -> sql.first(ENTRIES + "id = ?", PostgresJournal::entry, id));
    }

    private List<Standing> standing(String condition, Object... arguments) {
        return sql.list(
                STANDING.formatted(condition),
                row -> new Standing(
                        Causes.booking(row),
                        new Isin(row.getString(4)),
                        row.getBoolean(5),
                        row.getString(6) == null ? Watch.NONE : StoredJson.read(row.getString(6), Watch.class)),
                arguments);
    }

    private static Entry entry(ResultSet row) throws SQLException {
        BigDecimal ratio = row.getBigDecimal(5);
        return new Entry(
                row.getLong(1),
                row.getLong(2),
                row.getObject(3, UUID.class),
                row.getObject(4, LocalDate.class),
                ratio == null ? null : new Ratio(ratio));
    }
}
