package dev.exdate.persistence.journal;

import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Currency;
import dev.exdate.persistence.sql.Bytes;
import dev.exdate.persistence.sql.CopyRows;
import dev.exdate.persistence.sql.Sql;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** Payments as the ledger has them: a row for each series and kind, with its accounts in the texts of parallel arrays. */
final class Postings {
    private final List<Head> heads = new ArrayList<>();
    private final Column accounts = new Column();
    private final Column nets = new Column();
    private final Column amounts = new Column();
    private final Column roundings = new Column();

    private record Head(SeriesId series, CashKind kind, Currency currency) {}

    private static final class Column {
        final Bytes open = new Bytes();
        final List<byte[]> rows = new ArrayList<>();

        Bytes next() {
            return open.add(open.isEmpty() ? '{' : ',');
        }

        void end() {
            rows.add(open.isEmpty() ? open.take() : open.add('}').take());
        }

        byte[][] all() {
            return rows.toArray(byte[][]::new);
        }
    }

    void add(String account, long net, BigDecimal amount) {
        accounts.next().add('"').add(CopyRows.quoted(account)).add('"');
        nets.next().add(net);
        amounts.next().add(amount.toPlainString());
    }

    void add(String account, long net, BigDecimal amount, BigDecimal rounding) {
        add(account, net, amount);
        roundings.next().add(rounding.toPlainString());
    }

    /** Says what the payments since the last call are for. */
    void end(SeriesId series, CashKind kind, Currency currency) {
        if (!accounts.open.isEmpty()) {
            heads.add(new Head(series, kind, currency));
            accounts.end();
            nets.end();
            amounts.end();
            roundings.end();
        }
    }

    /** Returns whether there is any payment. */
    boolean write(Sql sql, LongSupplier cause, LocalDate valueDate) {
        if (!heads.isEmpty()) {
            sql.update(
                    """
                    insert into cash_posting
                    select ?, series_id, kind, currency, ?, convert_from(accounts, 'UTF8'), convert_from(nets, 'UTF8'),
                           convert_from(amounts, 'UTF8'), nullif(convert_from(roundings, 'UTF8'), '')
                    from unnest(?::text[], ?::text[], ?::text[], ?::bytea[], ?::bytea[], ?::bytea[], ?::bytea[])
                         posting(series_id, kind, currency, accounts, nets, amounts, roundings)""",
                    cause.getAsLong(),
                    valueDate,
                    heads.stream().map(Head::series).toList(),
                    heads.stream().map(Head::kind).toList(),
                    heads.stream().map(Head::currency).toList(),
                    accounts.all(),
                    nets.all(),
                    amounts.all(),
                    roundings.all());
        }
        return !heads.isEmpty();
    }
}
