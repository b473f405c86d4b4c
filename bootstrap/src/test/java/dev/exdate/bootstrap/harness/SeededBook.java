package dev.exdate.bootstrap.harness;

import dev.exdate.domain.market.Isin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A generated book with one event on each share: on every fourth a Euronext split, which multiplies positions, and on
 * the others a Eurex special dividend, which pays equalisation. One series in 25 is a future.
 */
public record SeededBook(int shares, int seriesPerShare, int accountsPerSeries, Path folder) {
    public static final List<String> KINDS = List.of("contracts", "positions", "orders", "settlements", "closes");
    public static final String CONTRACT_COLUMNS =
            "series_id,venue,product,kind,flex,underlying_isin,currency,calendar,standard_size,expiry,put_call,strike,version,contract_size,strike_decimals,price_decimals";
    private static final int ACCOUNTS = 20_000;

    public static SeededBook generate(int shares, int seriesPerShare, int accountsPerSeries) {
        SeededBook book = new SeededBook(shares, seriesPerShare, accountsPerSeries, Scratch.folder());
        Random random = new Random(20260312);
        try (Writer contracts = book.open("contracts", CONTRACT_COLUMNS);
                Writer positions = book.open("positions", "account,series_id,long,short");
                Writer orders = book.open("orders", "order_id,account,series_id,side,quantity,limit_price");
                Writer settlements = book.open("settlements", "date,series_id,settlement_price,open_interest");
                Writer closes = book.open("closes", "date,isin,price,currency")) {
            for (int share = 0; share < shares; share++) {
                String isin = isin(share);
                int close = 4_000 + random.nextInt(6_000);
                closes.write(Examples.CUM_DAY + "," + isin + "," + BigDecimal.valueOf(close, 2) + ",EUR\n");
                for (int series = 0; series < seriesPerShare; series++) {
                    String id = series(share, series);
                    boolean future = series % 25 == 0;
                    String terms = future
                            ? ",,0,100,,4"
                            : (series % 2 == 0 ? "C," : "P,") + BigDecimal.valueOf(1_000 + 5L * series, 2)
                                    + ",0,100,2,2";
                    contracts.write(String.join(
                                    ",",
                                    id,
                                    venue(share),
                                    (future ? "F" : "O") + share,
                                    future ? "FUTURE" : "OPTION",
                                    "false",
                                    isin,
                                    "EUR,XETR,100",
                                    LocalDate.of(2026, 6, 19)
                                            .plusDays(future ? series / 25 : 7 * (series % 100))
                                            .toString(),
                                    terms)
                            + "\n");
                    settlements.write(Examples.CUM_DAY + "," + id + ","
                            + BigDecimal.valueOf(future ? close + random.nextInt(200) : 1 + random.nextInt(9_000), 2)
                            + ",100\n");
                    int first = random.nextInt(ACCOUNTS);
                    for (int n = 0; n < accountsPerSeries; n++) {
                        positions.write("A" + (first + 37 * n) % ACCOUNTS + "," + id + "," + (1 + random.nextInt(500))
                                + "," + random.nextInt(200) + "\n");
                    }
                    if (series % 50 == 0) {
                        orders.write("O-" + id + ",A" + first + "," + id + ",BUY,1,1.25\n");
                    }
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return book;
    }

    public static String series(int share, int series) {
        return "S" + (10_000 + share) + "-" + (1_000_000 + series);
    }

    public static String isin(int share) {
        return IntStream.range(0, 10)
                .mapToObj(check -> "XS" + (900_000_000 + share) + check)
                .filter(Isin::isValid)
                .findFirst()
                .orElseThrow();
    }

    public static boolean splits(int share) {
        return share % 4 == 0;
    }

    public static BigDecimal dividend(int share) {
        return BigDecimal.valueOf(101 + share % 300, 2);
    }

    public long positions() {
        return (long) shares * seriesPerShare * accountsPerSeries;
    }

    public Path file(String kind) {
        return folder.resolve(kind + ".csv");
    }

    public void load(Client maker) {
        KINDS.forEach(kind -> maker.upload("book/" + kind + "?asOf=" + Examples.CUM_DAY, file(kind))
                .ok());
    }

    /** Enters and approves every event, and returns the actions' ids. */
    public List<String> announce(Client maker, Client checker) {
        return IntStream.range(0, shares)
                .mapToObj(share -> {
                    String terms = splits(share)
                            ? "{'type': 'SPLIT', 'newShares': 2, 'oldShares': 1}"
                            : "{'type': 'SPECIAL_DIVIDEND', 'cash': {'amount': '" + dividend(share)
                                    + "', 'currency': 'EUR'}}";
                    String id = maker.enter("{'venue': '" + venue(share) + "', 'isin': '" + isin(share)
                            + "', 'effectiveDate': '" + Examples.EX_DAY + "', 'terms': " + terms + "}");
                    checker.approve(id).ok();
                    return id;
                })
                .toList();
    }

    private static String venue(int share) {
        return splits(share) ? "EURONEXT" : "EUREX";
    }

    private Writer open(String kind, String header) throws IOException {
        Writer out = Files.newBufferedWriter(file(kind));
        out.write(header + "\n");
        return out;
    }
}
