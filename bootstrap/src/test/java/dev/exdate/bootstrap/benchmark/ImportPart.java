package dev.exdate.bootstrap.benchmark;

import static dev.exdate.bootstrap.benchmark.Benchmark.REPEATS;
import static dev.exdate.bootstrap.benchmark.Benchmark.median;
import static dev.exdate.bootstrap.benchmark.Benchmark.print;
import static dev.exdate.bootstrap.benchmark.Benchmark.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Fingerprint;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.postgresql.PGConnection;

/** The import of a million positions, against {@code COPY} into the same table in the same state. */
final class ImportPart {
    private ImportPart() {}

    static void run(Prepared prepared) {
        Postgres empty = prepared.template().copy();
        empty.execute("truncate position");
        Path file = prepared.book().file("positions");
        compare("into an empty book", prepared.token(), empty, file, empty);
        // The same series, held by other accounts.
        compare(
                "of new accounts, into a book of 1M",
                prepared.token(),
                prepared.template(),
                edited(file, 1, line -> "B" + line),
                prepared.template());
        // COPY cannot change a row, so its part here is to fill the emptied table.
        compare(
                "over the same 1M, a tenth changed",
                prepared.token(),
                prepared.template(),
                edited(file, 10, line -> line + "1"),
                empty);
        compare(
                "over the same 1M, all changed",
                prepared.token(),
                prepared.template(),
                edited(file, 1, line -> line + "1"),
                empty);
        empty.drop();
    }

    private static void compare(String title, String token, Postgres beforeImport, Path file, Postgres beforeCopy) {
        Postgres database = beforeImport.copy();
        List<Double> copies = new ArrayList<>();
        List<Double> imports = new ArrayList<>();
        try (Node node = Benchmark.serve(database)) {
            Client maker = node.as(token);
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                database.resetTo(beforeCopy);
                database.execute("alter table position alter since set default 0");
                copies.add(seconds(() -> copy(database, file)));
                List<String> expected = Fingerprint.ofBook(database);
                database.resetTo(beforeImport);
                Prepared.awaitReconnection(maker);
                imports.add(seconds(() -> maker.upload("book/positions?asOf=" + Examples.CUM_DAY, file)
                        .ok()));
                assertThat(Fingerprint.ofBook(database)).isEqualTo(expected);
            }
        }
        database.drop();
        print(
                "Import of 1M positions %s: Exdate %s, COPY %s, ratio %.2f; same book",
                title, Benchmark.range(imports), Benchmark.range(copies), median(imports) / median(copies));
    }

    private static Path edited(Path file, int every, UnaryOperator<String> edit) {
        try {
            List<String> lines = Files.readAllLines(file);
            for (int row = 1; row < lines.size(); row += every) {
                lines.set(row, edit.apply(lines.get(row)));
            }
            return Files.write(Scratch.folder().resolve("positions.csv"), lines);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void copy(Postgres database, Path file) {
        try (Connection connection = database.connect();
                InputStream in = Files.newInputStream(file)) {
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy position (account, series_id, longs, shorts) from stdin (format csv, header)", in);
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
