package dev.exdate.domain.book;

import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.SeriesName;
import dev.exdate.domain.market.Dates;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.number.Decimals;
import dev.exdate.domain.refusal.Names;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One row of a book file. Each checks itself, and names a fault after its column. */
public sealed interface BookRow {
    /** The most contracts in one position or order: far below what a position factor could overflow. */
    long MOST_CONTRACTS = 999_999_999_999L;

    int LONGEST_KEY = 200;

    /**
     * A series.
     *
     * @param namedByKey the file has no id for it, so the contract's id is made from its {@code SeriesKey}
     * @param statesLife the file has the exports' {@code status} column; otherwise a series that the book already has
     *     keeps its status, reference price and O-class mark
     */
    record ContractRow(Contract contract, boolean namedByKey, boolean statesLife) implements BookRow {}

    /** An account's contracts in one series. Long and short are never netted. */
    record Position(String account, SeriesName series, long longs, long shorts) implements BookRow {
        public Position {
            key("account", account);
            contracts("long", longs, 0);
            contracts("short", shorts, 0);
        }
    }

    /** An order; with no {@code status}, a new one is open and a known one keeps its own. */
    record Order(
            String orderId,
            String account,
            SeriesName series,
            Side side,
            long quantity,
            @Nullable BigDecimal limitPrice,
            @Nullable OrderStatus status)
            implements BookRow {
        public Order {
            key("order_id", orderId);
            key("account", account);
            contracts("quantity", quantity, 1);
            price("limit_price", limitPrice);
        }
    }

    /** A series' daily settlement price and the whole market's open interest; one of them may be unknown. */
    record Settlement(
            LocalDate date,
            SeriesName series,
            @Nullable BigDecimal price,
            @Nullable Long openInterest) implements BookRow {
        public Settlement {
            Refusal.at("date", () -> Dates.bounded(date));
            if (openInterest == null) {
                Refusal.required("settlement_price", price);
            } else {
                contracts("open_interest", openInterest, 0);
            }
            BookRow.price("settlement_price", price);
        }
    }

    /** A share's official closing price on its home market. */
    record Close(LocalDate date, Isin isin, Money price) implements BookRow {
        public Close {
            Refusal.at("date", () -> Dates.bounded(date));
            Refusal.at("price", () -> Decimals.positive(price.amount()));
        }
    }

    /** An ordinary dividend. */
    record Dividend(Isin isin, LocalDate exDate, Money amount) implements BookRow {
        public Dividend {
            Refusal.at("ex_date", () -> Dates.bounded(exDate));
            price("amount", amount.amount());
        }
    }

    private static void key(String column, String text) {
        Refusal.at(column, () -> Names.key(text, LONGEST_KEY));
    }

    private static void price(String column, @Nullable BigDecimal price) {
        if (price != null) {
            Refusal.at(column, () -> Decimals.notNegative(price));
        }
    }

    private static void contracts(String column, long count, long least) {
        if (count < least || count > MOST_CONTRACTS) {
            throw Refusal.field(
                    column,
                    "INVALID_QUANTITY",
                    count + " is out of range. Give a whole number of contracts from " + least + " to " + MOST_CONTRACTS
                            + ".");
        }
    }
}
