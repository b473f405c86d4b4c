package dev.exdate.bootstrap.benchmark;

import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Scratch;
import dev.exdate.bootstrap.harness.SeededBook;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A seeded book's positions as its firm sends them each evening, with some of them changed. */
final class DailyFiles {
    private final Map<String, String> contracts = new HashMap<>();
    private final List<String> positions;
    private final Path folder = Scratch.folder();

    DailyFiles(SeededBook book) {
        Map<String, String> prices = new HashMap<>();
        cells(book.file("settlements")).forEach(row -> prices.put(row[1], row[2]));
        cells(book.file("contracts"))
                .forEach(row -> contracts.put(
                        row[0],
                        String.join(
                                ",",
                                row[1],
                                row[2],
                                row[5],
                                row[9],
                                row[10],
                                row[11],
                                row[12],
                                row[13],
                                row[6],
                                prices.get(row[0]))));
        positions = Examples.text(book.file("positions")).lines().skip(1).toList();
    }

    /** {@code bought} gives the contracts that a row has gained, by its number. */
    Path statement(IntUnaryOperator bought) {
        return write(
                "statement.csv",
                "account,venue,product,underlying_isin,expiry,put_call,strike,version,contract_size,currency,settlement_price,long,short",
                contracts::get,
                bought);
    }

    Path positions(IntUnaryOperator bought) {
        return write("positions.csv", "account,series_id,long,short", series -> series, bought);
    }

    private Path write(String name, String header, UnaryOperator<String> series, IntUnaryOperator bought) {
        try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
            out.write(header + "\n");
            for (int number = 0; number < positions.size(); number++) {
                String[] row = positions.get(number).split(",", -1);
                out.write(row[0] + "," + series.apply(row[1]) + ","
                        + (Integer.parseInt(row[2]) + bought.applyAsInt(number)) + "," + row[3] + "\n");
            }
            return folder.resolve(name);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Stream<String[]> cells(Path file) {
        return Examples.text(file).lines().skip(1).map(line -> line.split(",", -1));
    }
}
