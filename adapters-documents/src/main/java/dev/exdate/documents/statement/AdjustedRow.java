package dev.exdate.documents.statement;

import static dev.exdate.domain.internal.statement.StatementColumn.CONTRACT_SIZE;
import static dev.exdate.domain.internal.statement.StatementColumn.DELIVERABLE;
import static dev.exdate.domain.internal.statement.StatementColumn.DESCRIPTION;
import static dev.exdate.domain.internal.statement.StatementColumn.ISIN;
import static dev.exdate.domain.internal.statement.StatementColumn.LONG;
import static dev.exdate.domain.internal.statement.StatementColumn.PRODUCT;
import static dev.exdate.domain.internal.statement.StatementColumn.QUANTITY;
import static dev.exdate.domain.internal.statement.StatementColumn.SETTLEMENT_PRICE;
import static dev.exdate.domain.internal.statement.StatementColumn.SHORT;
import static dev.exdate.domain.internal.statement.StatementColumn.STRIKE;
import static dev.exdate.domain.internal.statement.StatementColumn.SYMBOL;
import static dev.exdate.domain.internal.statement.StatementColumn.UNDERLYING_ISIN;
import static dev.exdate.domain.internal.statement.StatementColumn.VERSION;

import dev.exdate.documents.table.grid.CellType;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.Lots;
import dev.exdate.domain.internal.statement.Outcome;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.internal.statement.StatementReader;
import dev.exdate.domain.internal.statement.VenueUsage;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.rulebook.Conventions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives a row's cells an adjustment's figures, spelled as the old ones were. */
final class AdjustedRow {
    private static final Pattern OF_THE_OLD_CONTRACT = Pattern.compile(
            ".*(value|valu|wert|pnl|pl$|cost|margin|nav$|notional|conid|figi|cusip|seriesid|^securityid|^id$|accrued).*");

    private static final Pattern DOLLARS = Pattern.compile("(?<=\\$)\\d++(?:\\.\\d++)?");
    private static final int ROOT_WIDTH = 6;

    private final ContractInFile inFile;
    private final StatementReader.Change change;
    private final Map<String, ProductCode> aliases;
    private final Lots lotsBefore;
    private final List<Lots> lotsAfter;
    private final List<Map<Integer, String>> contractCells = new ArrayList<>();

    AdjustedRow(ContractInFile inFile, StatementReader.Change change, Map<String, ProductCode> aliases) {
        this.aliases = aliases;
        this.inFile = inFile;
        this.change = change;
        this.lotsBefore = Lots.of(inFile.contract(), change.before().contract());
        this.lotsAfter = change.after().stream()
                .map(outcome -> Lots.of(inFile.contract(), outcome.contract()))
                .toList();
    }

    /** For each row that takes this one's place, the cells that differ. */
    List<Map<Integer, String>> rows(IntFunction<String> cell, IntFunction<CellType> type) {
        if (contractCells.isEmpty()) {
            change.after().forEach(outcome -> contractCells.add(contractCells(outcome, cell, type)));
        }
        List<Map<Integer, String>> rows = new ArrayList<>();
        for (int part = 0; part < contractCells.size(); part++) {
            long factor = change.after().get(part).factor();
            Lots lots = lotsAfter.get(part);
            boolean same = factor == 1 && lots.equals(lotsBefore);
            Map<Integer, String> cells = same ? contractCells.get(part) : new HashMap<>(contractCells.get(part));
            for (StatementColumn column : same ? List.<StatementColumn>of() : List.of(QUANTITY, LONG, SHORT)) {
                int index = inFile.section().index(column);
                if (index >= 0 && !digitsOf(cell.apply(index)).isEmpty()) {
                    cells.put(
                            index,
                            multiplied(
                                    cell.apply(index),
                                    type.apply(index),
                                    count -> lotsBefore.becoming(count, factor, lots)));
                }
            }
            rows.add(cells);
        }
        return rows;
    }

    private Map<Integer, String> contractCells(Outcome outcome, IntFunction<String> cell, IntFunction<CellType> type) {
        Contract before = change.before().contract();
        Contract after = outcome.contract();
        Section section = inFile.section();
        Map<Integer, String> cells = new HashMap<>();
        for (StatementColumn column : List.of(
                PRODUCT,
                SYMBOL,
                DESCRIPTION,
                UNDERLYING_ISIN,
                ISIN,
                STRIKE,
                VERSION,
                CONTRACT_SIZE,
                DELIVERABLE,
                SETTLEMENT_PRICE)) {
            int index = section.index(column);
            if (index < 0) {
                continue;
            }
            String written = cell.apply(index);
            // The value may stand inside ="...", or have spaces that do not break.
            String old = CellParser.plain(written);
            char mark =
                    type.apply(index) == CellType.NUMBER ? '.' : inFile.parser().decimalMark();
            String text = switch (column) {
                case PRODUCT, SYMBOL, DESCRIPTION -> symbol(old, before, after, column != DESCRIPTION);
                case UNDERLYING_ISIN, ISIN ->
                    share(old, before.underlying(), after.underlying(), column == UNDERLYING_ISIN);
                case DELIVERABLE -> deliverable(old, before, after);
                case STRIKE -> figure(old, before.strike(), after.strike(), mark);
                case VERSION -> before.version() == after.version() ? old : String.valueOf(after.version());
                case CONTRACT_SIZE ->
                    figure(old, before.size().shares(), after.size().shares(), mark);
                default -> figure(old, inFile.contract().facts().get(Fact.PRICE), outcome.price(), mark);
            };
            if (!text.equals(old)) {
                cells.put(index, !old.isEmpty() && written.contains(old) ? written.replace(old, text) : text);
            }
        }
        // The row of a new O-class series must not repeat the old row's value or contract number.
        if (!after.seriesId().equals(before.seriesId())) {
            section.unused.stream()
                    .filter(index -> OF_THE_OLD_CONTRACT
                            .matcher(Headings.normalise(section.headings.get(index)))
                            .matches())
                    .forEach(index -> cells.put(index, ""));
        }
        return cells;
    }

    private String deliverable(String old, Contract before, Contract after) {
        Basket delivered = after.deliverable().perContract(after.size());
        boolean ours = old.isEmpty()
                || inFile.contract().facts().get(Fact.DELIVERABLE) != null
                || VenueUsage.has(after.listing().venue(), Conventions.Trait.STATED_CONTRACTS);
        return ours && !delivered.equals(before.deliverable().perContract(before.size())) ? delivered.toString() : old;
    }

    private static String share(String old, Isin before, Isin after, boolean alwaysTheShare) {
        if (old.equalsIgnoreCase(before.value())) {
            return after.value();
        }
        if (before.equals(after) || !before.isTicker()) {
            return old;
        }
        // The event knows the share by its ticker, and the cell may have that or the old share's ISIN.
        return old.equalsIgnoreCase(before.symbol())
                ? after.symbol()
                : alwaysTheShare && Isin.isValid(old) ? after.value() : old;
    }

    private String symbol(String old, Contract before, Contract after, boolean alwaysTheCode) {
        String code = before.product().value();
        Symbol symbol = old.equalsIgnoreCase(code) ? Symbol.whole(code) : Symbol.of(old);
        String text = old;
        BigDecimal strike = after.strike();
        if (strike != null && Decimals.same(symbol.strikeValue(), before.strike())) {
            BigDecimal shortest = strike.stripTrailingZeros();
            String written = symbol.inThousandths()
                    ? String.format(
                            Locale.ROOT, "%08d", strike.movePointRight(3).longValue())
                    : (symbol.strike().matches(".*[.,]\\d*0") ? strike : shortest)
                            .toPlainString()
                            .replace('.', symbol.strike().contains(",") ? ',' : '.');
            text = old.substring(0, symbol.strikeAt())
                    + written
                    + old.substring(symbol.strikeAt() + symbol.strike().length());
        }
        if (strike != null && symbol.strike().isEmpty() && !Decimals.same(strike, before.strike())) {
            text = DOLLARS.matcher(text)
                    .replaceAll(found -> Decimals.same(new BigDecimal(found.group()), before.strike())
                            ? strike.stripTrailingZeros().toPlainString()
                            : found.group());
        }
        if (!symbol.size().isEmpty()) {
            text = text.replaceFirst(
                    "(?<![^ ])" + symbol.size() + "(?= )", after.size().shares().toPlainString());
        }
        return after.product().equals(before.product())
                ? text
                : renamed(
                        text,
                        symbol,
                        symbol.code().equals(code)
                                || (alwaysTheCode && before.product().equals(aliases.get(symbol.code())))
                                || (alwaysTheCode && !symbol.expiry().isEmpty()),
                        after.product().value());
    }

    private static String renamed(String text, Symbol symbol, boolean named, String code) {
        if (symbol.lacksCode()) {
            return code + " " + text;
        }
        int terms = text.length() - "270618P00042000".length();
        if (named && symbol.inThousandths() && terms == ROOT_WIDTH) {
            return code + " ".repeat(Math.max(0, ROOT_WIDTH - code.length())) + text.substring(terms);
        }
        return named ? text.replaceFirst("(?i)(?<![A-Z0-9])" + Pattern.quote(symbol.code()), code) : text;
    }

    private static String figure(String old, @Nullable BigDecimal before, @Nullable BigDecimal after, char mark) {
        if (after == null || Decimals.same(before, after)) {
            return old;
        }
        String digits = digitsOf(old);
        int point = digits.lastIndexOf(mark);
        int decimals = point < 0 ? 0 : digits.length() - point - 1;
        String text = after.setScale(Math.max(after.scale(), decimals))
                .toPlainString()
                .replace('.', mark);
        return digits.isEmpty() ? text : old.replace(digits, text);
    }

    private String multiplied(String old, CellType type, LongUnaryOperator change) {
        String digits = digitsOf(old);
        long count = Math.abs(inFile.parser().count(old, type));
        // Whatever digits the count does not explain are the zeros after a decimal mark.
        int zeros = digits.contains("E") || digits.contains("e")
                ? 0
                : digits.replaceAll("\\D", "").replaceFirst("^0+", "").length()
                        - String.valueOf(count).length();
        return count == 0
                ? old
                : old.replace(
                        digits,
                        change.applyAsLong(count) + (zeros > 0 ? digits.substring(digits.length() - zeros - 1) : ""));
    }

    /** From the first digit, or the mark before it, to the last. */
    private static String digitsOf(String text) {
        int start = 0;
        int end = text.length();
        while (end > 0 && !Character.isDigit(text.charAt(end - 1))) {
            end--;
        }
        while (start < end && !Character.isDigit(text.charAt(start)) && ".,".indexOf(text.charAt(start)) < 0) {
            start++;
        }
        return text.substring(start, end);
    }
}
