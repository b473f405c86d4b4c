package dev.exdate.documents.statement;

import static dev.exdate.domain.internal.statement.StatementColumn.CONTRACT_SIZE;
import static dev.exdate.domain.internal.statement.StatementColumn.CURRENCY;
import static dev.exdate.domain.internal.statement.StatementColumn.DESCRIPTION;
import static dev.exdate.domain.internal.statement.StatementColumn.EXPIRY;
import static dev.exdate.domain.internal.statement.StatementColumn.FLEX;
import static dev.exdate.domain.internal.statement.StatementColumn.ISIN;
import static dev.exdate.domain.internal.statement.StatementColumn.KIND;
import static dev.exdate.domain.internal.statement.StatementColumn.PRICE_DECIMALS;
import static dev.exdate.domain.internal.statement.StatementColumn.PRODUCT;
import static dev.exdate.domain.internal.statement.StatementColumn.PUT_CALL;
import static dev.exdate.domain.internal.statement.StatementColumn.SETTLEMENT_PRICE;
import static dev.exdate.domain.internal.statement.StatementColumn.STANDARD_SIZE;
import static dev.exdate.domain.internal.statement.StatementColumn.STRIKE;
import static dev.exdate.domain.internal.statement.StatementColumn.STRIKE_DECIMALS;
import static dev.exdate.domain.internal.statement.StatementColumn.SYMBOL;
import static dev.exdate.domain.internal.statement.StatementColumn.UNDERLYING_ISIN;
import static dev.exdate.domain.internal.statement.StatementColumn.VERSION;

import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.internal.statement.ContractFacts;
import dev.exdate.domain.internal.statement.ContractName;
import dev.exdate.domain.internal.statement.Expiry;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.StatementColumn;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.number.Rounding;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the contract of a row whose product or share is looked for. */
final class ContractCells {
    private static final Pattern LIKE_AN_ISIN = Pattern.compile("[A-Z]{2}[A-Z0-9]{8,10}\\d");

    private static final Pattern SAYS_TERMS =
            Pattern.compile("\\b(?:CALL|PUT|FUT|FUTURE)\\b|\\d ?(?:[CP]E?)\\b|\\b[CP] ?\\d|\\d[CP]\\d");
    private final Cells cells;
    private final CellParser parser;
    private final ProductFinder products;
    private final ExpiryCells expiries;

    ContractCells(Cells cells, CellParser parser, ProductFinder products, ReadingNotes notes) {
        this.cells = cells;
        this.parser = parser;
        this.products = products;
        this.expiries = new ExpiryCells(cells, parser, notes);
    }

    /** The code, which is the whole cell where the expiry's own column shows that its end is no month. */
    String code(ProductFinder.ProductCell named) {
        Symbol symbol = named.symbol();
        boolean onlyLooksPacked = symbol.mayBeCodeAlone()
                && !named.lookedFor()
                && !cells.text(EXPIRY).isEmpty()
                && !expiries.fits(symbol);
        return onlyLooksPacked ? symbol.code() + symbol.expiry() : named.code();
    }

    /** Whether it is the share itself, a bond or the like. With no word on its kind, what has no expiry is. */
    boolean isNoDerivative(ProductFinder.ProductCell named, boolean needsExpiry) {
        String kind = cells.text(KIND);
        boolean dated = !cells.text(EXPIRY).isEmpty() || !packed(named).expiry().isEmpty();
        if (!kind.isEmpty() && Words.isNoDerivative(kind)) {
            // "Equity" is also a class of futures and options.
            return !dated || !Headings.normalise(kind).matches("equit.*|aktie.*|stocks?|shares?");
        }
        return needsExpiry
                && !dated
                && !named.lookedFor()
                && cells.section.has(EXPIRY)
                && !Words.isDerivative(kind)
                && !Words.isRight(cells.text(PUT_CALL));
    }

    /** The share, if the row gives it. An ISIN that may be the contract's own counts only if it is one that is looked for. */
    @Nullable
    Isin share() {
        Isin stated = products.isin(cells.text(UNDERLYING_ISIN));
        return stated != null ? stated : products.namesShare(cells.text(ISIN)) ? products.isin(cells.text(ISIN)) : null;
    }

    /** Where a product's code is a ticker: whether the row has that, or the company's name under it, and no more. */
    boolean isTheShare(ProductFinder.ProductCell named) {
        return (named.isCode() || cells.opensGroup)
                && packed(named).expiry().isEmpty()
                && Stream.of(EXPIRY, PUT_CALL, STRIKE)
                        .allMatch(column -> cells.text(column).isEmpty())
                && !Words.isDerivative(cells.text(KIND))
                && IntStream.range(0, cells.row.size())
                        .mapToObj(index -> cells.row.text(index).toUpperCase(Locale.ROOT))
                        .noneMatch(text -> SAYS_TERMS.matcher(text).find());
    }

    Stream<Isin> delivered() {
        return Stream.ofNullable(deliverable())
                .flatMap(basket -> basket.components().stream())
                .map(Basket.Component::isin);
    }

    ContractName name(ProductFinder.ProductCell named, boolean needsExpiry, boolean monthFirst) {
        StatementColumn source =
                !cells.text(SYMBOL).isEmpty() && (cells.text(PRODUCT).isEmpty() || !named.isCode())
                        ? SYMBOL
                        : cells.section.has(PRODUCT) ? PRODUCT : DESCRIPTION;
        if (!named.isCode()) {
            throw cells.fault(
                    source,
                    "INVALID_PRODUCT_CODE",
                    "\"" + Fault.shorten(cells.text(source))
                            + "\" is neither a product code nor a symbol in a form that Exdate knows. Give the exchange's code in a column of its own, or add --product \"NAME=CODE\".");
        }
        Symbol symbol = packed(named);
        if (symbol.size().contains("/")) {
            throw cells.fault(
                    source,
                    "ADJUSTED_ROOT_MISSING",
                    "This option has been adjusted before, and the row does not give its root symbol. Replace the cell by the option's full symbol, such as \"XYZ1  270618P00042000\".");
        }
        PutCall right = cells.agreed(PUT_CALL, right(), Words.right(symbol.right()), Object::equals);
        BigDecimal stated = cells.read(
                STRIKE,
                (text, type) -> Words.kind(text) == ContractKind.FUTURE
                        ? null
                        : Decimals.notNegative(parser.decimal(text, type)));
        BigDecimal strike = cells.agreed(
                STRIKE, stated == null || stated.signum() == 0 ? null : stated, parser.strike(symbol), Decimals::same);
        Expiry expiry = expiries.read(symbol, monthFirst, () -> Boolean.TRUE.equals(flex()));
        if (needsExpiry) {
            checkWhole(expiry, right, strike);
        }
        return new ContractName(ProductCode.parse(code(named)), expiry, right, strike);
    }

    ContractFacts facts(ProductFinder.ProductCell named) {
        String packedSize = packed(named).size();
        String underlying = cells.text(UNDERLYING_ISIN).toUpperCase(Locale.ROOT);
        if (products.isin(cells.text(UNDERLYING_ISIN)) == null
                && LIKE_AN_ISIN.matcher(underlying).matches()) {
            cells.read(UNDERLYING_ISIN, (text, type) -> Isin.parse(text));
        }
        Currency currency = cells.read(CURRENCY, (text, type) -> Words.currency(CellParser.plain(text)));
        return ContractFacts.NONE
                .with(Fact.UNDERLYING, share())
                .with(Fact.KIND, Words.kind(cells.text(KIND)))
                .with(Fact.FLEX, flex())
                .with(
                        Fact.VERSION,
                        cells.read(
                                VERSION,
                                (text, type) -> Words.kind(text) == ContractKind.FUTURE ? 0 : parser.small(text, type)))
                .with(
                        Fact.SIZE,
                        cells.agreed(
                                CONTRACT_SIZE,
                                size(CONTRACT_SIZE),
                                packedSize.isEmpty() ? null : ContractSize.parse(packedSize),
                                Object::equals))
                .with(Fact.TICK, tick())
                .with(Fact.DELIVERABLE, deliverable())
                .with(Fact.IN_CONTRACTS, cells.section.countsContracts ? true : null)
                .with(Fact.STANDARD_SIZE, size(STANDARD_SIZE))
                .with(
                        Fact.STRIKE_DECIMALS,
                        cells.read(STRIKE_DECIMALS, (text, type) -> Rounding.checkDecimals(parser.small(text, type))))
                .with(
                        Fact.PRICE_DECIMALS,
                        cells.read(PRICE_DECIMALS, (text, type) -> Rounding.checkDecimals(parser.small(text, type))))
                .with(
                        Fact.CURRENCY,
                        cells.agreed(
                                CURRENCY,
                                currency,
                                cells.read(SETTLEMENT_PRICE, (text, type) -> CellParser.unit(text)),
                                Object::equals))
                .with(
                        Fact.PRICE,
                        cells.read(SETTLEMENT_PRICE, (text, type) -> Decimals.notNegative(parser.decimal(text, type))));
    }

    private Symbol packed(ProductFinder.ProductCell named) {
        Symbol own = named.symbol();
        if (!own.expiry().isEmpty()) {
            return code(named).equals(named.code()) ? own : Symbol.whole("");
        }
        // Another cell may have the terms, under whatever name.
        for (StatementColumn column : List.of(SYMBOL, DESCRIPTION)) {
            Symbol other = Symbol.of(CellParser.plain(cells.text(column)));
            if (!other.expiry().isEmpty()
                    && (!other.mayBeCodeAlone() || other.code().equals(own.code()))) {
                return other;
            }
        }
        return own;
    }

    private @Nullable PutCall right() {
        PutCall own = cells.read(PUT_CALL, (text, type) -> Words.right(CellParser.plain(text)));
        return own == null && Words.isRight(cells.text(KIND)) ? Words.right(cells.text(KIND)) : own;
    }

    private void checkWhole(@Nullable Expiry expiry, @Nullable PutCall right, @Nullable BigDecimal strike) {
        ContractKind kind = Words.kind(cells.text(KIND));
        boolean option = right != null
                || strike != null
                || (kind != null && kind.isOption())
                || (kind == null
                        && !cells.section.has(PUT_CALL)
                        && cells.section.unused.stream().anyMatch(index -> Words.isRight(cells.row.text(index))));
        if (expiry == null) {
            throw missing(EXPIRY, "The expiry");
        }
        if (option && right == null) {
            throw missing(PUT_CALL, "This looks like an option, and whether it is a put or a call");
        }
        if (option && strike == null) {
            throw missing(STRIKE, "This is an option, and its strike");
        }
        if (option && kind != null && !kind.isOption()) {
            throw cells.fault(
                    KIND,
                    "INCONSISTENT",
                    "The row says that this is a future, but gives it a strike. Correct the row.");
        }
    }

    private Refusal missing(StatementColumn column, String what) {
        return cells.section.has(column)
                ? cells.fault(column, "REQUIRED", what + " is missing. Fill it in.")
                : cells.fault(column, Scan.MISSING_COLUMN, what + " is in no column that Exdate recognises.");
    }

    private @Nullable Boolean flex() {
        return cells.saysFlex() ? Boolean.TRUE : cells.read(FLEX, (text, type) -> Words.flag(text));
    }

    private @Nullable ContractSize size(StatementColumn column) {
        return cells.read(column, (text, type) -> new ContractSize(parser.decimal(text, type)));
    }

    // Most venues have no use for a tick, and write it in many ways. Where one is needed, its lack is shown.
    private @Nullable BigDecimal tick() {
        return orNone(() ->
                cells.read(StatementColumn.TICK_SIZE, (text, type) -> Decimals.positive(parser.decimal(text, type))));
    }

    // Files also use this heading for "Physical" or "Yes", but none of those names a share.
    private @Nullable Basket deliverable() {
        String text = cells.text(StatementColumn.DELIVERABLE);
        if (text.isEmpty()) {
            return null;
        }
        Supplier<@Nullable Basket> basket =
                () -> cells.read(StatementColumn.DELIVERABLE, (cell, type) -> Basket.parse(CellParser.plain(cell)));
        return Stream.of(text.split("[ +]", -1)).anyMatch(word -> products.isin(word) != null)
                        && text.matches("\\d\\S* .*")
                ? basket.get()
                : orNone(basket);
    }

    private static <T> @Nullable T orNone(Supplier<@Nullable T> reading) {
        try {
            return reading.get();
        } catch (Refusal notMeantForExdate) {
            return null;
        }
    }
}
