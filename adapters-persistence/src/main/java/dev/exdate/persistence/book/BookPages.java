package dev.exdate.persistence.book;

import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.Held;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.storage.Page;
import dev.exdate.persistence.facts.PositionReader;
import dev.exdate.persistence.facts.SeriesReader;
import dev.exdate.persistence.sql.Cursor;
import dev.exdate.persistence.sql.Sql;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks the contracts and positions of a moment in the order of their series, for pages and exports. */
final class BookPages {
    private static final int FIRST_BATCH = 16;

    private final Sql sql;
    private final SeriesReader reader;

    BookPages(Sql sql, SeriesReader reader) {
        this.sql = sql;
        this.reader = reader;
    }

    /** {@code names} are the ISINs or the code that {@code text} may be. */
    Page<Contract> contracts(@Nullable String text, Set<?> names, Page.Request page, Moment moment) {
        String after = Cursor.of(page, "").text(0);
        List<Contract> found = new ArrayList<>();
        while (found.size() <= page.limit()) {
            List<SeriesId> ids = text == null ? reader.idsAfter(after, page.limit() + 1) : null;
            Set<SeriesId> onlyHeld = new HashSet<>();
            if (ids == null) {
                ids = sql.list(
                        """
  select series_id, bool_and(held) from (
    select coalesce((select series_id from series_alias where alias = ?), ?::key_text) as series_id, false as held
    union all (select series_id, false from series_name where name = any(?) and series_id > ? order by series_id limit ?)
    union all select series_id, true from series_of(?) series_id) found
  where series_id > ? group by series_id order by series_id limit ?""",
                        row -> {
                            if (row.getBoolean(2)) {
                                onlyHeld.add(BookRows.series(row));
                            }
                            return BookRows.series(row);
                        },
                        text,
                        text,
                        names,
                        after,
                        (page.limit() + 1) * names.size(),
                        text,
                        after,
                        page.limit() + 1);
            }
            if (ids.isEmpty()) {
                break;
            }
            after = ids.get(ids.size() - 1).value();
            Set<SeriesId> wanted = new HashSet<>(ids);
            if (!onlyHeld.isEmpty()) {
                new PositionReader(sql).each(onlyHeld, moment, (id, held) -> {
                    if (held.stream().noneMatch(own -> own.account().equals(text))) {
                        wanted.remove(id);
                    }
                });
            }
            reader.histories(wanted)
                    .values()
                    .forEach(history -> Optional.ofNullable(history.on(moment)).ifPresent(found::add));
            if (ids.size() <= page.limit()) {
                break;
            }
        }
        return Cursor.page(found, page, contract -> List.of(contract.seriesId()));
    }

    Page<BookRow.Position> positions(
            @Nullable Collection<SeriesId> series, @Nullable String account, Page.Request page, Moment moment) {
        Cursor cursor = Cursor.of(page, "", "");
        PositionReader positions = new PositionReader(sql);
        List<BookRow.Position> found = new ArrayList<>();
        List<SeriesId> chosen = chosen(series, account, cursor.text(0));
        String from = cursor.text(0);
        int taken = 0;
        for (int size = account == null ? FIRST_BATCH : page.limit() + 1;
                found.size() <= page.limit();
                size = Math.min(4 * size, PositionReader.BATCH)) {
            List<SeriesId> ids = chosen == null
                    ? positions.idsFrom(from, moment.lastFactDay(), size)
                    : chosen.subList(taken, Math.min(chosen.size(), taken + size));
            if (ids.isEmpty()) {
                break;
            }
            from = PositionReader.justAfter(ids);
            taken += ids.size();
            positions.each(
                    ids,
                    moment,
                    (id, all) -> all.stream()
                            .filter(held -> (account == null || held.account().equals(account))
                                    && (!id.value().equals(cursor.text(0))
                                            || held.account().compareTo(cursor.text(1)) > 0))
                            .limit(Math.max(0, page.limit() + 1 - found.size()))
                            .forEach(held ->
                                    found.add(new BookRow.Position(held.account(), id, held.longs(), held.shorts()))));
        }
        return Cursor.page(found, page, position -> List.of(position.series(), position.account()));
    }

    private void eachContract(Moment moment, Consumer<Contract> contracts) {
        for (List<SeriesId> ids = reader.idsAfter("", PositionReader.BATCH);
                !ids.isEmpty();
                ids = reader.idsAfter(ids.get(ids.size() - 1).value(), PositionReader.BATCH)) {
            reader.histories(ids)
                    .values()
                    .forEach(history -> Optional.ofNullable(history.on(moment)).ifPresent(contracts));
        }
    }

    private void eachPosition(Moment moment, Consumer<BookRow> rows) {
        PositionReader positions = new PositionReader(sql);
        positions.eachBatch(
                moment.lastFactDay(),
                ids -> positions.each(ids, moment, (id, all) -> {
                    for (Held held : all) {
                        rows.accept(new BookRow.Position(held.account(), id, held.longs(), held.shorts()));
                    }
                }));
    }

    private @Nullable List<SeriesId> chosen(
            @Nullable Collection<SeriesId> series, @Nullable String account, String first) {
        Collection<SeriesId> all = series != null || account == null
                ? series
                : sql.list("select series_id from series_of(?) series_id", BookRows::series, account);
        return all == null
                ? null
                : all.stream()
                        .filter(id -> id.value().compareTo(first) >= 0)
                        .sorted()
                        .toList();
    }

    void export(BookKind kind, @Nullable LocalDate asOf, Consumer<BookRow> rows) {
        switch (kind) {
            case CONTRACTS ->
                eachContract(
                        Moment.closeOf(asOf), contract -> rows.accept(new BookRow.ContractRow(contract, false, true)));
            case POSITIONS -> eachPosition(Moment.closeOf(asOf), rows);
            case ORDERS ->
                sql.each(
                        PostgresBook.ORDERS
                                + "o where not (select removed from contract_journal j where j.series_id = o.series_id order by cause_id desc limit 1) order by order_id",
                        BookRows::order,
                        rows,
                        Moment.LAST_DAY,
                        Long.MAX_VALUE);
            case SETTLEMENTS ->
                sql.each("select * from settlement order by series_id, date", BookRows::settlement, rows);
            case CLOSES -> sql.each("select * from share_close order by isin, date", BookRows::close, rows);
            case DIVIDENDS -> sql.each("select * from dividend order by isin, ex_date", BookRows::dividend, rows);
        }
    }
}
