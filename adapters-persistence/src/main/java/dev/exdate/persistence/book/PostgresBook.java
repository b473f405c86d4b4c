package dev.exdate.persistence.book;

import dev.exdate.domain.book.Book;
import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.storage.Page;
import dev.exdate.persistence.sql.Cursor;
import dev.exdate.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The book in PostgreSQL. */
@Singleton
class PostgresBook implements Book {
    private static final String CONTRACTS = "select " + BookRows.CONTRACT + " from contract ";
    // Two branches, so that each can use its own index.
    private static final String ON_SHARES =
            "(underlying_isin = any(?) or (basket is not null and string_to_array(basket, ' ') && ?))";

    private final Sql sql;

    PostgresBook(Sql sql) {
        this.sql = sql;
    }

    @Override
    public Set<Isin> sameShare(Isin isin) {
        return Set.copyOf(sql.list("""
                with recursive share(isin) as (
                  select ?::text
                  union
                  select case when old_isin = isin then new_isin else old_isin end
                  from share join isin_change on old_isin = isin or new_isin = isin)
                select isin from share""", row -> new Isin(row.getString(1)), isin));
    }

    @Override
    public List<Contract> contractsOn(Venue venue, Set<Isin> isins, boolean lock) {
        return sql.list(
                CONTRACTS + "where venue = ? and " + ON_SHARES + " order by series_id"
                        + (lock ? " for no key update" : ""),
                new ContractReader(),
                venue,
                isins,
                isins);
    }

    @Override
    public List<Contract> contractsOf(Venue venue, Set<ProductCode> products, Set<Isin> exceptOn) {
        return products.isEmpty()
                ? List.of()
                : sql.list(
                        CONTRACTS
                                + "where venue = ? and product = any(?) and underlying_isin <> all(?) order by series_id",
                        new ContractReader(),
                        venue,
                        products,
                        exceptOn);
    }

    @Override
    public Set<Mic> calendarsOn(Venue venue, Set<Isin> isins, LocalDate day) {
        return Set.copyOf(sql.list(
                "select distinct calendar from contract where venue = ? and expiry >= ? and status <> 'DELISTED' and "
                        + ON_SHARES,
                row -> new Mic(row.getString(1)),
                venue,
                day,
                isins,
                isins));
    }

    @Override
    public Set<Venue> venuesOn(Set<Isin> isins) {
        return Set.copyOf(sql.list(
                "select distinct venue from contract where status <> 'DELISTED' and " + ON_SHARES,
                row -> Venue.valueOf(row.getString(1)),
                isins,
                isins));
    }

    @Override
    public Optional<Contract> contract(SeriesId series) {
        return sql.first(CONTRACTS + "where series_id = ?", new ContractReader(), series);
    }

    @Override
    public Page<Contract> search(@Nullable String text, Page.Request page) {
        String after = Cursor.of(page, "").text(0);
        List<Contract> rows;
        if (text == null) {
            rows = sql.list(
                    CONTRACTS + "where series_id > ? order by series_id limit ?",
                    new ContractReader(),
                    after,
                    page.limit() + 1);
        } else {
            String name = text.toUpperCase(Locale.ROOT);
            List<String> names = Isin.isValid(name)
                    ? sameShare(new Isin(name)).stream().map(Isin::value).toList()
                    : List.of(name);
            rows = sql.list(
                    CONTRACTS + """
                    where series_id in (
                      select series_id from (
                        select ?::key_text as series_id
                        union select series_id from contract where product = ?
                        union select series_id from contract where %s
                        union select series_id from former_name where name = ?
                        union select series_id from position where account = ?) found
                      where series_id > ? order by series_id limit ?)
                    order by series_id limit ?""".formatted(ON_SHARES),
                    new ContractReader(),
                    text,
                    name,
                    names,
                    names,
                    name,
                    text,
                    after,
                    page.limit() + 2,
                    page.limit() + 1);
        }
        return Cursor.page(rows, page, contract -> List.of(contract.seriesId()));
    }

    @Override
    public Set<SeriesId> withPositions(Collection<SeriesId> series) {
        return Set.copyOf(sql.list(
                "select s.series_id from unnest(?::text[]) s(series_id), lateral (select from position p where p.series_id = s.series_id and longs + shorts > 0 limit 1) held",
                BookRows::series,
                series));
    }

    @Override
    public Set<SeriesId> importedAsOfOrAfter(Collection<SeriesId> series, LocalDate date) {
        return Set.copyOf(sql.list(
                "select series_id from series_as_of where as_of >= ? and series_id = any(?)",
                BookRows::series,
                date,
                series));
    }

    @Override
    public Page<BookRow.Position> positions(
            @Nullable Collection<SeriesId> series, @Nullable String account, Page.Request page) {
        Cursor after = Cursor.of(page, "", "");
        String query = "select series_id, account, longs, shorts from position where (series_id, account) > (?, ?)"
                + (account == null ? "" : " and account = ?") + (series == null ? "" : " and series_id = any(?)")
                + " order by series_id, account limit ?";
        Object[] arguments = Stream.of(after.text(0), after.text(1), account, series, page.limit() + 1)
                .filter(Objects::nonNull)
                .toArray();
        return Cursor.page(
                sql.list(query, BookRows::position, arguments),
                page,
                position -> List.of(position.series(), position.account()));
    }

    @Override
    public long countPositions(Collection<SeriesId> series) {
        return sql.number("select count(*) from position where series_id = any(?)", series);
    }

    @Override
    public List<BookRow.Order> openOrders(Collection<SeriesId> series, @Nullable String account, int limit) {
        return sql.list(
                "select " + BookRows.ORDER
                        + " from book_order where status = 'OPEN' and series_id = any(?) and account = coalesce(?, account) order by order_id limit ?",
                BookRows::order,
                series,
                account,
                limit);
    }

    @Override
    public long countOpenOrders(Collection<SeriesId> series) {
        return sql.number("select count(*) from book_order where status = 'OPEN' and series_id = any(?)", series);
    }

    @Override
    public void export(BookKind kind, @Nullable LocalDate asOf, Consumer<BookRow> rows) {
        if (asOf != null) {
            exportPast(kind, asOf, rows);
            return;
        }
        switch (kind) {
            case CONTRACTS -> sql.each(CONTRACTS + "order by series_id", contractRows(), rows);
            case POSITIONS ->
                sql.each(
                        "select series_id, account, longs, shorts from position order by series_id, account",
                        BookRows::position,
                        rows);
            case ORDERS ->
                sql.each("select " + BookRows.ORDER + " from book_order order by order_id", BookRows::order, rows);
            case SETTLEMENTS ->
                sql.each("select * from settlement order by series_id, date", BookRows::settlement, rows);
            case CLOSES -> sql.each("select * from share_close order by isin, date", BookRows::close, rows);
            case DIVIDENDS -> sql.each("select * from dividend order by isin, ex_date", BookRows::dividend, rows);
        }
    }

    // Of all the versions that count from that date or before, the one recorded last.
    private void exportPast(BookKind kind, LocalDate asOf, Consumer<BookRow> rows) {
        String counting = "(select id from cause where effective_date is null or effective_date <= ?)";
        if (kind == BookKind.CONTRACTS) {
            sql.each(
                    "select " + BookRows.CONTRACT
                            + " from (select distinct on (series_id) * from contract_journal where cause_id in "
                            + counting + " order by series_id, cause_id desc) latest where not removed",
                    contractRows(),
                    rows,
                    asOf);
        } else {
            sql.each("""
                    select series_id, account, longs, shorts from (
                      select distinct on (series_id, account) * from (
                        select series_id, account, longs, shorts, since from position_version
                        union all
                        select series_id, account, null, null, cause_id from position_journal where long_after is null) versions
                      where since in %s order by series_id, account, since desc) latest
                    where longs is not null""".formatted(counting), BookRows::position, rows, asOf);
        }
    }

    private static Sql.Reader<BookRow> contractRows() {
        ContractReader contracts = new ContractReader();
        return row -> new BookRow.ContractRow(contracts.read(row), false, true);
    }
}
