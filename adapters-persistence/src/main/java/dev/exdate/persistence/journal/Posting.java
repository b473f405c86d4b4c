package dev.exdate.persistence.journal;

import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Currency;
import dev.exdate.persistence.sql.Sql;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** One series' payments of one kind, as a row of the ledger has them. */
final class Posting {
    private final SeriesId series;
    private final CashKind kind;
    private final Currency currency;
    private final List<String> accounts = new ArrayList<>();
    private final StringBuilder nets = new StringBuilder();
    private final StringBuilder amounts = new StringBuilder();
    private final List<BigDecimal> roundings = new ArrayList<>();

    Posting(SeriesId series, CashKind kind, Currency currency) {
        this.series = series;
        this.kind = kind;
        this.currency = currency;
    }

    void add(String account, long net, BigDecimal amount) {
        char before = accounts.isEmpty() ? '{' : ',';
        accounts.add(account);
        nets.append(before).append(net);
        amounts.append(before).append(amount);
    }

    void add(String account, long net, BigDecimal amount, BigDecimal rounding) {
        add(account, net, amount);
        roundings.add(rounding);
    }

    /** Returns whether any of them has a payment. */
    static boolean write(Sql sql, LongSupplier cause, LocalDate valueDate, List<Posting> postings) {
        List<Posting> paying =
                postings.stream().filter(posting -> !posting.accounts.isEmpty()).toList();
        if (paying.isEmpty()) {
            return false;
        }
        long id = cause.getAsLong();
        String day = valueDate.toString();
        sql.copy(
                "cash_posting",
                out -> paying.forEach(posting -> {
                    out.add(id)
                            .add(posting.series)
                            .add(posting.kind)
                            .add(posting.currency)
                            .add(day)
                            .addArray(posting.accounts)
                            .add(posting.nets.append('}'))
                            .add(posting.amounts.append('}'));
                    (posting.roundings.isEmpty() ? out.addNulls(1) : out.addArray(posting.roundings)).endRow();
                }));
        return true;
    }
}
