package dev.exdate.persistence.journal;

import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.storage.Page;
import dev.exdate.persistence.sql.CopyRows;
import dev.exdate.persistence.sql.Cursor;
import dev.exdate.persistence.sql.Sql;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pages of the cash ledger. Each unpacks only the postings that it can need. */
final class CashPages {
    // "offset 0" makes it one look-up for each series, however many the planner expects.
    private static final String OF_SERIES_EVER_HELD = """
            (select posting.* from series_of(?) held(series_id),
            lateral (select * from cash_posting where series_id = held.series_id offset 0) posting) posting""";
    // The search of the text spares most arrays their parsing.
    private static final String HOLDING = "strpos(accounts, ?) > 0 and accounts::text[] @> array[?::text]";
    private static final int NEARBY = 5_000;

    private final Sql sql;
    private final @Nullable UUID actionId;
    private final @Nullable String account;
    private final Page.Request page;
    private final Cursor after;

    private record Row(long cause, CashLedger.Entry entry) {}

    CashPages(Sql sql, @Nullable UUID actionId, @Nullable String account, Page.Request page) {
        this.sql = sql;
        this.actionId = actionId;
        this.account = account;
        this.page = page;
        this.after = Cursor.of(page, 0, "", "", "");
    }

    Page<CashLedger.Entry> read() {
        return Cursor.page(
                        account == null ? rows(postings("cash_posting"), fromCursor()) : ofAccount(account),
                        page,
                        row -> List.of(
                                row.cause(),
                                row.entry().series(),
                                row.entry().account(),
                                row.entry().kind()))
                .map(Row::entry);
    }

    // PostgreSQL cannot tell how common an account is in an array. A common one fills its page from the postings
    // nearby; the others are looked for in the series that they hold or once held.
    private List<Row> ofAccount(String holder) {
        List<String> holding = List.of(CopyRows.quoted(holder), holder);
        List<Row> nearby = rows(
                "select * from (" + postings("cash_posting") + " order by cause_id, series_id fetch first " + NEARBY
                        + " rows with ties) nearby where " + HOLDING,
                Stream.concat(fromCursor(), holding.stream()));
        return nearby.size() > page.limit()
                ? nearby
                : rows(
                        postings(OF_SERIES_EVER_HELD) + " and " + HOLDING,
                        Stream.of(Stream.of(account), fromCursor(), holding.stream())
                                .flatMap(part -> part));
    }

    /** Takes the arguments {@link #fromCursor}, after those of the source. */
    private String postings(String source) {
        return "select * from " + source + " where (cause_id, series_id) >= (?, ?)"
                + (actionId == null ? "" : " and " + PostgresCashLedger.OF_ACTION);
    }

    private Stream<?> fromCursor() {
        return Stream.of(after.number(0), after.text(1), actionId);
    }

    private List<Row> rows(String postings, Stream<?> ofPostings) {
        // Each posting gives an entry at least, but for those of the series in which the last page ended.
        int enough = page.limit() + 1 + CashKind.values().length;
        String query = """
                select listed.*, action_id, reverses from (
                  select cause_id, series_id, kind, currency, value_date, entry.*
                  from (%s order by cause_id, series_id fetch first %d rows with ties) posting,
                       unnest(accounts::key_text[], nets::bigint[], amounts::numeric[], roundings::numeric[]) entry(account, net, amount, rounding)
                  where (cause_id, series_id, account, kind) > (?, ?, ?, ?) %s
                  order by cause_id, series_id, account, kind limit ?) listed
                join cause on cause.id = cause_id order by cause_id, series_id, account, listed.kind""".formatted(postings, enough, account == null ? "" : "and account = ?");
        Object[] arguments = Stream.concat(
                        ofPostings,
                        Stream.of(
                                after.number(0),
                                after.text(1),
                                after.text(2),
                                after.text(3),
                                account,
                                page.limit() + 1))
                .filter(Objects::nonNull)
                .toArray();
        return sql.list(query, row -> new Row(row.getLong("cause_id"), PostgresCashLedger.entry(row)), arguments);
    }
}
