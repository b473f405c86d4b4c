package dev.exdate.application.book;

import dev.exdate.domain.book.Book;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.cash.CashLedger;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.storage.Page;
import dev.exdate.domain.storage.Transactions;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Looks through contracts, positions and cash, a page at a time. */
public final class BrowseBook {
    private final Transactions transactions;
    private final Book book;
    private final CashLedger ledger;

    public BrowseBook(Transactions transactions, Book book, CashLedger ledger) {
        this.transactions = transactions;
        this.book = book;
        this.ledger = ledger;
    }

    public Page<Contract> contracts(@Nullable String search, Page.Request page) {
        return transactions.get(() -> book.search(search, page));
    }

    public Contract contract(SeriesId series) {
        return transactions.get(() -> book.need(series));
    }

    public Page<BookRow.Position> positions(@Nullable SeriesId series, @Nullable String account, Page.Request page) {
        return transactions.get(() -> book.positions(series == null ? null : List.of(series), account, page));
    }

    public Page<CashLedger.Entry> cash(@Nullable UUID actionId, @Nullable String account, Page.Request page) {
        return transactions.get(() -> ledger.entries(actionId, account, page));
    }
}
