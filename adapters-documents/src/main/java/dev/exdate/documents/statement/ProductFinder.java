package dev.exdate.documents.statement;

import static dev.exdate.domain.internal.statement.StatementColumn.DESCRIPTION;
import static dev.exdate.domain.internal.statement.StatementColumn.ISIN;
import static dev.exdate.domain.internal.statement.StatementColumn.PRODUCT;
import static dev.exdate.domain.internal.statement.StatementColumn.SYMBOL;
import static dev.exdate.domain.internal.statement.StatementColumn.UNDERLYING_ISIN;

import dev.exdate.documents.table.grid.Row;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.internal.statement.StatementScope;
import dev.exdate.domain.market.Isin;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a row's product code, and tells quickly whether the row can be one that is wanted. */
final class ProductFinder {
    private static final int MOST_REMEMBERED = 50_000;
    private static final int MOST_LISTED = 12;
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern CODE = Pattern.compile("[A-Z0-9][A-Z0-9._&-]{0,15}");

    private static final Pattern TICKER = Pattern.compile("(?:US|IN|AU):[A-Z0-9][A-Z0-9.&/-]{0,19}");
    private static final Set<String> KIND_WORDS =
            Set.of("F", "O", "FUT", "OPT", "SSF", "SSO", "FOP", "LEPO", "CALL", "PUT", "NRML", "MIS", "CNC");

    private final StatementScope scope;
    private final Map<String, ProductCode> aliases;
    private final Map<String, ProductCell> remembered = new HashMap<>();
    private final Map<String, Optional<Isin>> isins = new HashMap<>();
    final Set<String> others = new LinkedHashSet<>();

    /**
     * A cell that names a product.
     *
     * @param lookedFor whether it names a product that the scope does, even if its form is not known
     */
    record ProductCell(Symbol symbol, String code, boolean isCode, boolean lookedFor) {}

    ProductFinder(StatementScope scope, Map<String, ProductCode> aliases) {
        this.scope = scope;
        this.aliases = aliases;
    }

    /** The product's own column counts, unless it holds a name or a kind and the symbol has the code. */
    ProductCell of(Cells cells) {
        String product = cells.text(PRODUCT);
        ProductCell own = product.isEmpty() ? null : named(product);
        String symbol = cells.text(SYMBOL);
        if (own != null && own.isCode() && (own.lookedFor() || symbol.isEmpty() || !KIND_WORDS.contains(own.code()))) {
            return own;
        }
        ProductCell named = !symbol.isEmpty() ? named(symbol) : own != null ? own : named(cells.text(DESCRIPTION));
        return named.symbol().lacksCode() && !cells.group.isEmpty() ? named(cells.group + " " + symbol) : named;
    }

    boolean isLookedFor(Cells cells, ProductCell named) {
        boolean wanted = named.lookedFor()
                || (scope.looksForAll() && named.isCode())
                || namesShare(cells.text(UNDERLYING_ISIN))
                || namesShare(cells.text(ISIN))
                || deliversShare(cells.text(StatementColumn.DELIVERABLE));
        if (!wanted && others.size() < MOST_LISTED && named.isCode()) {
            others.add(named.code());
        }
        return wanted;
    }

    /** Whether a row that is left alone may be a future or an option that is wanted, under a name that is no code. */
    boolean mayBeWanted(Cells cells, ProductCell named) {
        return scope.looksForAll()
                && !named.isCode()
                && !cells.text(StatementColumn.EXPIRY).isEmpty()
                && !isLeftOut(cells);
    }

    boolean isLeftOut(Cells cells) {
        return scope.leavesOut(cells.text(StatementColumn.VENUE));
    }

    boolean symbolIsLookedFor(Cells cells) {
        return !cells.text(SYMBOL).isEmpty() && named(cells.text(SYMBOL)).lookedFor();
    }

    /** Absent if the cell has none, or one with a wrong check digit. */
    @Nullable
    Isin isin(String cell) {
        if (isins.size() == MOST_REMEMBERED) {
            isins.clear();
        }
        return isins.computeIfAbsent(
                        cell,
                        text -> Optional.of(CellParser.plain(text).toUpperCase(Locale.ROOT))
                                .filter(name -> Isin.isValid(name)
                                        || TICKER.matcher(name).matches())
                                .map(Isin::new))
                .orElse(null);
    }

    boolean namesShare(String cell) {
        return (cell.length() >= "CH0244767585".length() || cell.indexOf(':') > 0)
                && scope.names(CellParser.plain(cell).toUpperCase(Locale.ROOT));
    }

    /** Whether any cell names a product or share that is looked for, wherever it stands. */
    boolean isMentioned(Row row) {
        for (int index = row.firstFilled(0); index >= 0; index = row.firstFilled(index + 1)) {
            if (anyWordIsLookedFor(row.text(index).toUpperCase(Locale.ROOT))) {
                return true;
            }
        }
        return false;
    }

    private boolean deliversShare(String cell) {
        return !cell.isEmpty() && Stream.of(cell.split("[ +]", -1)).anyMatch(this::namesShare);
    }

    private ProductCell named(String cell) {
        ProductCell known = remembered.get(cell);
        if (known == null) {
            if (remembered.size() == MOST_REMEMBERED) {
                remembered.clear();
            }
            known = read(CellParser.plain(cell).toUpperCase(Locale.ROOT));
            remembered.put(cell, known);
        }
        return known;
    }

    private ProductCell read(String text) {
        Symbol symbol = isLookedFor(text) ? Symbol.whole(text) : Symbol.of(text);
        String code = exchangeCode(symbol.code());
        boolean lookedFor = scope.names(code);
        if (lookedFor || !symbol.expiry().isEmpty()) {
            return new ProductCell(symbol, code, true, lookedFor);
        }
        lookedFor = anyWordIsLookedFor(text);
        boolean kind = text.length() > 4 && Words.isDerivative(text);
        return new ProductCell(
                symbol, code, !lookedFor && !kind && CODE.matcher(code).matches(), lookedFor);
    }

    private boolean anyWordIsLookedFor(String text) {
        for (String word : NOT_A_WORD.split(text, -1)) {
            if (isLookedFor(word) || isLookedFor(Symbol.of(word).code())) {
                return true;
            }
        }
        return false;
    }

    private boolean isLookedFor(String word) {
        return scope.names(exchangeCode(word));
    }

    private String exchangeCode(String name) {
        ProductCode code = aliases.get(name);
        return code == null ? name : code.value();
    }

    /** The code that is looked for, in a cell whose form is not known. */
    String wordLookedFor(ProductCell named) {
        return Stream.of(NOT_A_WORD.split(named.code(), -1))
                .flatMap(word -> Stream.of(word, Symbol.of(word).code()))
                .filter(this::isLookedFor)
                .map(this::exchangeCode)
                .findFirst()
                .orElse(named.code());
    }
}
