package dev.exdate.persistence.journal;

import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.storage.Page;
import dev.exdate.persistence.sql.Cursor;
import dev.exdate.persistence.sql.Sql;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pages of the cash ledger. Each unpacks only the postings that it can need. */
final class CashPages {
    private static final String POSTINGS = "select * from cash_posting where (cause_id, series_id) >= (?, ?)";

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
        String postings = POSTINGS + (actionId == null ? "" : " and " + PostgresCashLedger.OF_ACTION);
        return Cursor.page(
                        account == null ? rows(postings) : ofAccount(postings),
                        page,
                        row -> List.of(
                                row.cause(),
                                row.entry().series(),
                                row.entry().account(),
                                row.entry().kind()))
                .map(Row::entry);
    }

    // PostgreSQL cannot tell how common an account is in an array. A common one fills its page from the postings
    // nearby; the index is quick for the others.
    private List<Row> ofAccount(String postings) {
        String holding = "accounts @> array[?::key_text]";
        String wholeSeries = "select * from (" + postings + " order by cause_id, series_id fetch first " + NEARBY
                + " rows with ties) nearby";
        List<Row> nearby = rows(wholeSeries + " where " + holding);
        return nearby.size() > page.limit()
                ? nearby
                : rows("select * from (" + postings + " and " + holding + " offset 0) found");
    }

    private List<Row> rows(String postings) {
        // Each posting gives an entry at least, but for those of the series in which the last page ended.
        int enough = page.limit() + 1 + CashKind.values().length;
        String query = """
                select listed.*, action_id, reverses from (
                  select cause_id, series_id, kind, currency, value_date, entry.*
                  from (%s order by cause_id, series_id fetch first %d rows with ties) posting,
                       unnest(accounts, nets, amounts, roundings) entry(account, net, amount, rounding)
                  where (cause_id, series_id, account, kind) > (?, ?, ?, ?) %s
                  order by cause_id, series_id, account, kind limit ?) listed
                join cause on cause.id = cause_id order by cause_id, series_id, account, listed.kind""".formatted(postings, enough, account == null ? "" : "and account = ?");
        Object[] arguments = Stream.of(
                        after.number(0),
                        after.text(1),
                        actionId,
                        account,
                        after.number(0),
                        after.text(1),
                        after.text(2),
                        after.text(3),
                        account,
                        page.limit() + 1)
                .filter(Objects::nonNull)
                .toArray();
        return sql.list(query, row -> new Row(row.getLong("cause_id"), PostgresCashLedger.entry(row)), arguments);
    }
}
