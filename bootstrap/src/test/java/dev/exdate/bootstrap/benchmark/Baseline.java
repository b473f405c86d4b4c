package dev.exdate.bootstrap.benchmark;

import static java.util.stream.Collectors.joining;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.SeededBook;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.postgresql.PGConnection;

/** Plain SQL on one present book, in tables of its own beside Exdate's. */
final class Baseline {
    private static final String POSITIONS = "position (account, series_id, longs, shorts)";

    private Baseline() {}

    static void create(Postgres database) {
        database.execute(script("released"));
    }

    static void load(Postgres database, SeededBook book) {
        create(database);
        copy(database, "contract (" + SeededBook.CONTRACT_COLUMNS + ")", book.file("contracts"));
        copy(database, "book_order (order_id, account, series_id, side, quantity, limit_price)", book.file("orders"));
        copyPositions(database, book.file("positions"));
        database.execute("create table baseline_event (id, isin, new_shares, dividend) as values "
                + IntStream.range(0, book.shares())
                        .mapToObj(share -> "(%d, '%s', %d, %s)"
                                .formatted(
                                        1_000_000 + share,
                                        SeededBook.isin(share),
                                        SeededBook.splits(share) ? 2 : 1,
                                        SeededBook.dividend(share)))
                        .collect(joining(", ")));
        database.execute("vacuum (freeze, analyze)");
    }

    static void copyPositions(Postgres database, Path file) {
        copy(database, POSITIONS, file);
    }

    static void run(Postgres database) {
        database.execute(script("baseline"));
    }

    /** Stands for the baseline's book and cash. */
    static List<Long> outcome(Postgres database) {
        return List.of(
                sum(database
                        .query(
                                "select concat(series_id, ',', strike, ',', version, ',', trim_scale(contract_size), ',', reference_price) from released.contract")
                        .stream()),
                positions(database),
                sum(database.query("select concat(order_id, ',', status) from released.book_order").stream()),
                cash(database, "released.baseline_cash"));
    }

    /** The same for Exdate's book, as it is exported. */
    static List<Long> outcome(Client exdate, Postgres database) {
        return List.of(
                sum(exdate.table("book/contracts").stream()
                        .map(row -> String.join(
                                ",",
                                row.get("series_id"),
                                row.get("strike"),
                                row.get("version"),
                                new BigDecimal(row.get("contract_size"))
                                        .stripTrailingZeros()
                                        .toPlainString(),
                                row.get("reference_price")))),
                positions(exdate),
                sum(exdate.table("book/orders").stream().map(row -> row.get("order_id") + "," + row.get("status"))),
                cash(database, "cash"));
    }

    static long positions(Postgres database) {
        return sum(
                database
                        .query("select concat_ws(',', account, series_id, longs, shorts) from released.position")
                        .stream());
    }

    static long positions(Client exdate) {
        return sum(exdate.fetch("book/positions").text().lines().skip(1));
    }

    private static long cash(Postgres database, String table) {
        return sum(
                database
                        .query("select concat_ws(',', series_id, account, kind, amount, value_date) from " + table)
                        .stream());
    }

    // Scrambled, so that two lines cannot make up for each other.
    private static long sum(Stream<String> lines) {
        return lines.mapToLong(line -> new SplittableRandom(line.hashCode()).nextLong())
                .sum();
    }

    private static String script(String name) {
        return Examples.text(Path.of("src/test/resources/benchmark", name + ".sql"));
    }

    private static void copy(Postgres database, String table, Path file) {
        try (Connection connection = database.connect();
                InputStream in = Files.newInputStream(file)) {
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy released." + table + " from stdin (format csv, header)", in);
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
