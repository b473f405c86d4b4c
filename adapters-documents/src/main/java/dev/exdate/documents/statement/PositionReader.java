package dev.exdate.documents.statement;

import static dev.exdate.domain.internal.statement.StatementColumn.ACCOUNT;
import static dev.exdate.domain.internal.statement.StatementColumn.DESCRIPTION;
import static dev.exdate.domain.internal.statement.StatementColumn.EXPIRY;
import static dev.exdate.domain.internal.statement.StatementColumn.LEVEL_OF_DETAIL;
import static dev.exdate.domain.internal.statement.StatementColumn.QUANTITY;
import static dev.exdate.domain.internal.statement.StatementColumn.SIDE;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.internal.statement.ReportedContract;
import dev.exdate.domain.internal.statement.Shell;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.internal.statement.StatementRow;
import dev.exdate.domain.internal.statement.VenueNames;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Names;
import dev.exdate.domain.refusal.Refusal;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the wanted rows of one file or sheet, and counts the rest. */
final class PositionReader implements Scan.Visitor {
    private static final String NO_ACCOUNT = "ACCOUNT";
    private static final Pattern SUMMARY = Pattern.compile("(?i)summary");

    final LinesToRewrite toRewrite = new LinesToRewrite();
    boolean sawTable;

    private final StatementOptions options;
    private final ReadingNotes notes;
    private final WantedContracts contracts;
    private final CellParser parser;
    private final String sheet;
    private final @Nullable Consumer<StatementRow> sink;
    private final TitlesAbove titles;
    private boolean lastLookedFor;
    private String lastAccount = "";
    private String lastAccountCell = "";
    private boolean sawSign;
    private final UnsignedQuantities unsigned = new UnsignedQuantities();

    /** With no sink, only the contracts are read. */
    PositionReader(
            StatementOptions options,
            ReadingNotes notes,
            WantedContracts contracts,
            CellParser parser,
            String sheet,
            @Nullable Consumer<StatementRow> sink) {
        this.options = options;
        this.notes = notes;
        this.contracts = contracts;
        this.parser = parser;
        this.sheet = sheet;
        this.sink = sink;
        this.titles = new TitlesAbove(notes, parser);
    }

    @Override
    public void header(Section section, boolean read) {
        notes.passedLines++;
        notes.guess.consider(section, read);
        if (read) {
            sawTable = true;
            notes.use(section);
        }
        if (read && !section.repeated.isEmpty()) {
            throw Refusal.of(
                    Refusal.Kind.INVALID,
                    Fault.of(
                                    "DUPLICATE_COLUMN",
                                    "The header has \"" + Fault.shorten(section.repeated.get(0))
                                            + "\" more than once. Rename the column that is not meant.")
                            .onLine(section.line));
        }
    }

    @Override
    public void title(Row row, String text) {
        notes.passedLines++;
        toRewrite.see(row);
        titles.read(row.line(), text);
        if (sawTable
                && !text.isEmpty()
                && Titles.totalOf(row.text(row.firstFilled(0))) == null
                && (row.ending() == Row.Ending.FILE_END || row.firstFilled(row.firstFilled(0) + 1) >= 0)
                && contracts.products.isMentioned(row)) {
            notes.mentionedElsewhere(row.line());
        }
    }

    @Override
    public void elsewhere(Row row, boolean headed) {
        notes.passedLines++;
        notes.guess.see(row);
        toRewrite.see(row);
        if (!headed) {
            titles.read(row.line(), Titles.of(row));
        }
        if (contracts.products.isMentioned(row)) {
            if (headed || row.size() < 5) {
                notes.mentionedElsewhere(row.line());
            } else {
                notes.report(
                        sheet,
                        Fault.of("ROW_ABOVE_HEADER", "This row stands above the header. Move the header to the top.")
                                .onLine(row.line()));
            }
        }
    }

    @Override
    public boolean row(Cells cells) {
        notes.guess.see(cells.row);
        toRewrite.see(cells.row);
        sawSign = sawSign || CellParser.figure(cells.text(QUANTITY)).startsWith("-");
        try {
            see(cells);
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            notes.report(sheet, refusal.faults().get(0).onLine(cells.row.line()));
        }
        return !notes.faults.isFull();
    }

    /** What only the whole file shows. */
    void finish() {
        if (!sawSign) {
            unsigned.report(notes, sheet);
        }
    }

    private void see(Cells cells) {
        ProductFinder.ProductCell named = contracts.products.of(cells);
        boolean lookedFor = contracts.products.isLookedFor(cells, named);
        Refusal shapeFault = RowShape.check(cells, lookedFor);
        if (shapeFault != null
                && (cells.row.ending() == Row.Ending.OPEN_QUOTE
                        || (!lookedFor && !isTotal(cells, named) && contracts.products.isMentioned(cells.row)))) {
            throw shapeFault;
        }
        if (!named.code().isEmpty()) {
            lastLookedFor = lookedFor;
            titles.sawRow();
        }
        if (!lookedFor) {
            leaveAlone(cells, named);
        } else if (isTotal(cells, named)
                || (titles.isOfTotals && cells.text(ACCOUNT).isEmpty())) {
            notes.passedLines++;
        } else if (shapeFault != null && !contracts.products.isLeftOut(cells)) {
            throw shapeFault;
        } else {
            contracts
                    .of(cells, named, parser)
                    .ifPresentOrElse(contract -> take(cells, contract), () -> notes.otherRows++);
        }
    }

    private void leaveAlone(Cells cells, ProductFinder.ProductCell named) {
        boolean dated = named.symbol().lacksCode()
                || (lastLookedFor && !cells.text(EXPIRY).isEmpty());
        if (named.code().isEmpty() && dated && !isTotal(cells, named)) {
            throw cells.fault(StatementColumn.PRODUCT, "REQUIRED", "The product is missing. Fill it in on every row.");
        }
        if (named.code().isEmpty() && lastLookedFor && cells.hasAccountAndQuantity() && !isTotal(cells, named)) {
            notes.doubt(
                    cells.row.line(),
                    "has an account and a quantity but no product, and was left alone. If it is a position, fill in its product.");
        }
        if (named.code().isEmpty() || (!named.isCode() && isTotal(cells, named))) {
            title(cells.row, Titles.of(cells.row));
            return;
        }
        notes.otherRows++;
        if (contracts.products.mayBeWanted(cells, named)) {
            notes.doubt(
                    cells.row.line(),
                    "was left out, because its product is no exchange code. If it is on a share, give its code with product (--product NAME=CODE), and send the statement again.");
        } else if (contracts.products.symbolIsLookedFor(cells)) {
            notes.doubt(
                    cells.row.line(),
                    "has the notice's product as its symbol, but " + Fault.shorten(named.code())
                            + " as its product, and was left alone. If the symbol is the product, add --columns "
                            + Shell.quote(Fault.shorten(cells.section.heading(StatementColumn.PRODUCT)) + "=ignore")
                            + ".");
        }
    }

    private void take(Cells cells, ReportedContract contract) {
        if (sink == null) {
            return;
        }
        Quantities held = Quantities.of(cells, parser);
        boolean sideless = !cells.section.has(SIDE) && !cells.section.hasBothSides();
        if (sideless && titles.isShort) {
            held = new Quantities(0, held.longs() + held.shorts());
        } else if (sideless && !sawSign && !titles.namesSide) {
            unsigned.see(cells);
        }

        lastAccount = account(cells);
        toRewrite.add(cells.row.line(), contract);
        boolean lot = cells.text(LEVEL_OF_DETAIL).regionMatches(true, 0, "lot", 0, 3);
        sink.accept(new StatementRow(
                cells.row.line(), contract, lastAccount, held.longs(), held.shorts(), lot, cells.fingerprint()));
    }

    private String account(Cells cells) {
        // Rows of one account mostly follow each other.
        if (!lastAccountCell.isEmpty() && cells.text(ACCOUNT).equals(lastAccountCell)) {
            return lastAccount;
        }
        String own = cells.read(ACCOUNT, (text, type) -> Names.key(CellParser.name(text, type), BookRow.LONGEST_KEY));
        String account = own != null ? own : options.account() != null ? options.account() : titles.account;
        if (own == null && options.account() == null) {
            titles.take();
        }
        if (account == null && cells.section.has(ACCOUNT)) {
            throw cells.fault(
                    ACCOUNT,
                    "REQUIRED",
                    "The account is missing. Fill it in, or name one for such rows with --account.");
        }
        if (account == null && lastAccount.isEmpty()) {
            notes.assume(
                    "The file names no account, so every position is taken as one account's, called " + NO_ACCOUNT
                            + ".",
                    "an account column, or --account NAME");
        }
        lastAccountCell = cells.text(ACCOUNT);
        return requireNonNullElse(account, NO_ACCOUNT);
    }

    // A company or a fund can be called Total, so the word counts only where a name could not stand or the row is no
    // contract's.
    private boolean isTotal(Cells cells, ProductFinder.ProductCell named) {
        boolean dated =
                !cells.text(EXPIRY).isEmpty() || !named.symbol().expiry().isEmpty();
        if (dated && Titles.totalOf(cells.text(EXPIRY)) == null) {
            String of = Titles.totalOf(
                    cells.section.has(ACCOUNT)
                            ? cells.text(ACCOUNT)
                            : cells.section.unused.contains(0) ? cells.row.text(0) : "");
            boolean ofSomething = of != null
                    && (of.isEmpty()
                            || of.equals(lastAccount)
                            || of.contains(named.code())
                            || VenueNames.of(of).isPresent());
            if (of != null && !ofSomething && !cells.text(ACCOUNT).equals(lastAccountCell)) {
                notes.doubt(
                        cells.row.line(),
                        "may be a total, but names a whole contract, and was taken as a position. If it is a total, remove it.");
            }
            String level = cells.text(LEVEL_OF_DETAIL);
            return ofSomething
                    || (!level.isEmpty()
                            && !level.equalsIgnoreCase("summary")
                            && Titles.totalOf(SUMMARY.matcher(level).replaceFirst("")) != null);
        }
        for (int index = cells.row.firstFilled(0); index >= 0; index = cells.row.firstFilled(index + 1)) {
            if (Titles.totalOf(cells.row.text(index)) != null && index != cells.section.index(DESCRIPTION)) {
                return true;
            }
        }
        return false;
    }
}
