package dev.exdate.documents.statement;

import dev.exdate.documents.table.grid.CellType;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Names;
import dev.exdate.domain.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** What the titles above some rows say of them: their account, their side, their day, or that they are only totals. */
final class TitlesAbove {
    @Nullable
    String account;

    boolean isShort;
    boolean namesSide;
    boolean isOfTotals;

    private final ReadingNotes notes;
    private final CellParser parser;
    private boolean hasRows;
    private boolean titlesAreAccounts;
    private long unknownTitle;

    TitlesAbove(ReadingNotes notes, CellParser parser) {
        this.notes = notes;
        this.parser = parser;
    }

    void read(long line, String title) {
        boolean ofSchwab = Titles.isSchwabs(title);
        titlesAreAccounts |= ofSchwab;
        String named = !ofSchwab && Titles.isAccountsName(title, titlesAreAccounts) ? title : Titles.account(title);
        Boolean side = Titles.saysShort(title);
        String total = Titles.totalOf(title);
        if (named != null) {
            account = Names.key(named, BookRow.LONGEST_KEY);
            isOfTotals = false;
            hasRows = false;
            unknownTitle = 0;
        } else if (side != null) {
            isShort = side;
            namesSide = true;
        } else if (total != null) {
            isOfTotals |= account != null
                    && total.isEmpty()
                    && Headings.normalise(title).matches("all.*");
        } else if (hasRows
                && title.indexOf('\t') < 0
                && !title.isEmpty()
                && !Words.isDerivative(title)
                && !Words.isNoDerivative(title)) {
            unknownTitle = line;
        }
        String date = Titles.date(title);
        if (date != null) {
            try {
                notes.date(parser.date(date, CellType.TEXT));
            } catch (Refusal unclear) {
                notes.assume(
                        "The date \"" + date + "\" in the title could not be read, and is not checked.",
                        "--date-order or --date");
            }
        }
    }

    /** A row takes its account from the titles. */
    void take() {
        if (account != null && unknownTitle > 0) {
            notes.doubt(
                    unknownTitle,
                    "is a title that Exdate does not understand, so the rows under it are still taken as account "
                            + Fault.shorten(account)
                            + "'s. If it names another account, write it as \"Account: NAME\".");
        }
        unknownTitle = 0;
    }

    void sawRow() {
        hasRows = true;
    }
}
