package dev.exdate.persistence.book;

import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Venue;
import dev.exdate.persistence.sql.Sql;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads {@link BookRows#CONTRACT} from the rows of one query. Neighbours share the values that they have in common. */
public final class ContractReader implements Sql.Reader<Contract> {
    private final int skip;
    private final Repeating<ProductCode> product = new Repeating<>(ProductCode::new);
    private final Repeating<Isin> underlying = new Repeating<>(Isin::new);
    private final Repeating<Currency> currency = new Repeating<>(Currency::new);
    private final Repeating<Mic> calendar = new Repeating<>(Mic::new);
    private final Repeating<ContractSize> standardSize = new Repeating<>(ContractReader::size);
    private final Repeating<ContractSize> size = new Repeating<>(ContractReader::size);

    public ContractReader() {
        this(0);
    }

    /** For a contract whose columns follow the first {@code skip}. */
    public ContractReader(int skip) {
        this.skip = skip;
    }

    @Override
    public Contract read(ResultSet row) throws SQLException {
        String putCall = row.getString(skip + 11);
        String basket = row.getString(skip + 20);
        Listing listing = new Listing(
                Venue.valueOf(row.getString(skip + 2)),
                ContractKind.valueOf(row.getString(skip + 4)),
                row.getBoolean(skip + 5),
                currency.of(row.getString(skip + 7)),
                calendar.of(row.getString(skip + 8)),
                standardSize.of(row.getString(skip + 9)),
                row.getObject(skip + 10, LocalDate.class),
                putCall == null ? null : PutCall.valueOf(putCall),
                row.getObject(skip + 15, Integer.class),
                row.getObject(skip + 16, Integer.class));
        return new Contract(
                new SeriesId(row.getString(skip + 1)),
                listing,
                product.of(row.getString(skip + 3)),
                underlying.of(row.getString(skip + 6)),
                row.getBigDecimal(skip + 12),
                row.getInt(skip + 13),
                size.of(row.getString(skip + 14)),
                ContractStatus.valueOf(row.getString(skip + 17)),
                row.getBigDecimal(skip + 18),
                row.getBoolean(skip + 19),
                basket == null ? null : Basket.parse(basket));
    }

    /** The contract, if the row has one in these columns. */
    public @Nullable Contract readIfPresent(ResultSet row) throws SQLException {
        return row.getString(skip + 1) == null ? null : read(row);
    }

    private static ContractSize size(String shares) {
        return new ContractSize(new BigDecimal(shares));
    }

    /** A column whose value is checked and made only when it differs from the row before. */
    private static final class Repeating<T> {
        private final Function<String, T> maker;
        private String text = "";
        private @Nullable T value;

        Repeating(Function<String, T> maker) {
            this.maker = maker;
        }

        T of(String next) {
            if (value == null || !next.equals(text)) {
                value = maker.apply(next);
                text = next;
            }
            return value;
        }
    }
}
