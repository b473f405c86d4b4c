package dev.exdate.application.book;

import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.DatedBook;
import dev.exdate.domain.internal.book.Moment;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.Transactions;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Looks through contracts, positions and cash, a page at a time. */
public final class BrowseBook {
    private final Transactions transactions;
    private final DatedBook book;
    private final CashLedger ledger;

    public BrowseBook(Transactions transactions, DatedBook book, CashLedger ledger) {
        this.transactions = transactions;
        this.book = book;
        this.ledger = ledger;
    }

    public Page<Contract> contracts(@Nullable String search, @Nullable LocalDate asOf, Page.Request page) {
        return transactions.read(() -> book.search(search, page, Moment.closeOf(asOf)));
    }

    public Contract contract(SeriesId series) {
        return transactions.get(() -> book.need(series));
    }

    public Page<BookRow.Position> positions(
            @Nullable SeriesId series, @Nullable String account, @Nullable LocalDate asOf, Page.Request page) {
        return transactions.read(() -> book.positions(
                series == null ? null : List.of(book.resolve(series)), account, page, Moment.closeOf(asOf)));
    }

    public Page<CashLedger.Entry> cash(@Nullable UUID actionId, @Nullable String account, Page.Request page) {
        return transactions.get(() -> ledger.entries(actionId, account, page));
    }
}
