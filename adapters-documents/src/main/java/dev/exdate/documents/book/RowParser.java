package dev.exdate.documents.book;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.OrderStatus;
import dev.exdate.domain.book.Side;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.domain.contract.SeriesName;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Names;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Makes book rows from the values of a file's rows. */
final class RowParser {
    private final BookKind kind;
    private final RowValues values;

    RowParser(BookKind kind, RowValues values) {
        this.kind = kind;
        this.values = values;
    }

    /** The present row, or null once its faults are noted. */
    @Nullable
    BookRow parse() {
        try {
            return switch (kind) {
                case CONTRACTS -> contract();
                case POSITIONS -> position();
                case ORDERS -> order();
                case SETTLEMENTS -> settlement();
                case CLOSES -> close();
                case DIVIDENDS -> dividend();
            };
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID) {
                throw refusal;
            }
            refusal.faults().forEach(values::note);
            return null;
        }
    }

    private @Nullable BookRow contract() {
        values.require(
                Column.VENUE,
                Column.PRODUCT,
                Column.KIND,
                Column.UNDERLYING_ISIN,
                Column.CURRENCY,
                Column.CALENDAR,
                Column.STANDARD_SIZE,
                Column.EXPIRY,
                Column.CONTRACT_SIZE);
        String id = values.key(Column.SERIES_ID);
        ProductCode product = values.code(Column.PRODUCT, ProductCode::parse);
        Isin underlying = values.code(Column.UNDERLYING_ISIN, Isin::parse);
        BigDecimal strike = values.decimal(Column.STRIKE);
        int version = requireNonNullElse(values.smallCount(Column.VERSION), 0);
        ContractSize size = values.decimal(Column.CONTRACT_SIZE, ContractSize::new);
        ContractStatus status = values.code(Column.STATUS, text -> Names.constant(ContractStatus.class, text));
        BigDecimal referencePrice = values.decimal(Column.REFERENCE_PRICE, Decimals::notNegative);
        boolean oClass = flag(Column.O_CLASS);
        Basket basket = values.code(Column.BASKET, Basket::parse);
        Listing listing = listing();
        if (listing == null || product == null || underlying == null || size == null) {
            return null;
        }
        SeriesId seriesId = id == null
                ? new SeriesKey(listing.venue(), product, listing.expiry(), listing.putCall(), strike, version).asId()
                : new SeriesId(id);
        Contract contract = new Contract(
                seriesId,
                listing,
                product,
                underlying,
                strike,
                version,
                size,
                requireNonNullElse(status, ContractStatus.ACTIVE),
                referencePrice,
                oClass,
                basket);
        return new BookRow.ContractRow(contract, id == null, status != null);
    }

    private @Nullable Listing listing() {
        Venue venue = values.code(Column.VENUE, Words::venue);
        ContractKind contractKind = values.code(Column.KIND, Words::kind);
        boolean flex = flag(Column.FLEX);
        Currency currency = values.code(Column.CURRENCY, Currency::parse);
        Mic calendar = values.code(Column.CALENDAR, Mic::parse);
        ContractSize standardSize = values.decimal(Column.STANDARD_SIZE, ContractSize::new);
        LocalDate expiry = values.date(Column.EXPIRY);
        PutCall putCall = values.code(Column.PUT_CALL, PutCall::parse);
        Integer strikeDecimals = values.smallCount(Column.STRIKE_DECIMALS);
        Integer priceDecimals = values.smallCount(Column.PRICE_DECIMALS);
        BigDecimal tickSize = values.decimal(Column.TICK_SIZE, Decimals::positive);
        if (!values.hasNoFaults()) {
            return null;
        }
        return new Listing(
                requireNonNull(venue),
                requireNonNull(contractKind),
                flex,
                requireNonNull(currency),
                requireNonNull(calendar),
                requireNonNull(standardSize),
                requireNonNull(expiry),
                putCall,
                strikeDecimals,
                priceDecimals,
                tickSize);
    }

    private @Nullable BookRow position() {
        values.require(Column.ACCOUNT);
        String account = values.key(Column.ACCOUNT);
        SeriesName series = series();
        if (!values.isFilled(Column.SHORT)) {
            values.require(Column.LONG);
        }
        long longs = requireNonNullElse(values.count(Column.LONG), 0L);
        long shorts = requireNonNullElse(values.count(Column.SHORT), 0L);
        return values.hasNoFaults()
                ? new BookRow.Position(requireNonNull(account), requireNonNull(series), longs, shorts)
                : null;
    }

    private @Nullable BookRow order() {
        values.require(Column.ORDER_ID, Column.ACCOUNT, Column.SIDE, Column.QUANTITY);
        String id = values.key(Column.ORDER_ID);
        String account = values.key(Column.ACCOUNT);
        SeriesName series = series();
        Side side = values.code(Column.SIDE, Words::side);
        Long quantity = values.count(Column.QUANTITY);
        BigDecimal limit = values.decimal(Column.LIMIT_PRICE);
        OrderStatus status = values.code(Column.STATUS, text -> Names.constant(OrderStatus.class, text));
        if (!values.hasNoFaults()) {
            return null;
        }
        return new BookRow.Order(
                requireNonNull(id),
                requireNonNull(account),
                requireNonNull(series),
                requireNonNull(side),
                requireNonNull(quantity),
                limit,
                status);
    }

    private @Nullable BookRow settlement() {
        values.require(Column.DATE);
        LocalDate date = values.date(Column.DATE);
        SeriesName series = series();
        BigDecimal price = values.decimal(Column.SETTLEMENT_PRICE);
        Long openInterest = values.count(Column.OPEN_INTEREST);
        return values.hasNoFaults()
                ? new BookRow.Settlement(requireNonNull(date), requireNonNull(series), price, openInterest)
                : null;
    }

    private @Nullable BookRow close() {
        values.require(Column.DATE, Column.ISIN);
        LocalDate date = values.date(Column.DATE);
        Isin isin = values.code(Column.ISIN, Isin::parse);
        Money price = money(Column.PRICE);
        return date == null || isin == null || price == null ? null : new BookRow.Close(date, isin, price);
    }

    private @Nullable BookRow dividend() {
        values.require(Column.ISIN, Column.EX_DATE);
        Isin isin = values.code(Column.ISIN, Isin::parse);
        LocalDate exDate = values.date(Column.EX_DATE);
        Money amount = money(Column.AMOUNT);
        return isin == null || exDate == null || amount == null ? null : new BookRow.Dividend(isin, exDate, amount);
    }

    private @Nullable Money money(Column column) {
        values.require(column, Column.CURRENCY);
        BigDecimal amount = values.decimal(column);
        Currency currency = values.code(Column.CURRENCY, Currency::parse);
        return amount == null || currency == null ? null : new Money(amount, currency);
    }

    private @Nullable SeriesName series() {
        if (values.isFilled(Column.SERIES_ID)
                || (values.hasColumn(Column.SERIES_ID) && !values.isFilled(Column.PRODUCT))) {
            values.require(Column.SERIES_ID);
            String id = values.key(Column.SERIES_ID);
            return id == null ? null : new SeriesId(id);
        }
        values.require(Column.VENUE, Column.PRODUCT, Column.EXPIRY);
        if (values.isFilled(Column.PUT_CALL) || values.isFilled(Column.STRIKE)) {
            values.require(Column.PUT_CALL, Column.STRIKE);
        }
        Venue venue = values.code(Column.VENUE, Words::venue);
        ProductCode product = values.code(Column.PRODUCT, ProductCode::parse);
        LocalDate expiry = values.date(Column.EXPIRY);
        PutCall putCall = values.code(Column.PUT_CALL, PutCall::parse);
        BigDecimal strike = values.decimal(Column.STRIKE, Decimals::positive);
        Integer version =
                values.hasColumn(Column.VERSION) ? requireNonNullElse(values.smallCount(Column.VERSION), 0) : null;
        return venue == null || product == null || expiry == null
                ? null
                : new SeriesKey(venue, product, expiry, putCall, strike, version);
    }

    private boolean flag(Column column) {
        return requireNonNullElse(values.code(column, Words::flag), false);
    }
}
