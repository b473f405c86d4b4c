package dev.exdate.bootstrap.benchmark;

import static dev.exdate.bootstrap.benchmark.Benchmark.REPEATS;
import static dev.exdate.bootstrap.benchmark.Benchmark.median;
import static dev.exdate.bootstrap.benchmark.Benchmark.print;
import static dev.exdate.bootstrap.benchmark.Benchmark.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.SeededBook;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A day's million positions, against {@code COPY} of the same positions into the baseline's empty table. */
final class ImportPart {
    private static final String STATEMENT = "statements?asOf=";
    private static final String POSITIONS = "book/positions?mode=replace&asOf=";

    private ImportPart() {}

    static void run(SeededBook book) {
        DailyFiles files = new DailyFiles(book);
        Postgres before = Postgres.newDatabase();
        String token = send(before, "book/contracts?asOf=2026-03-10", book.file("contracts"));
        Baseline.create(before);
        compare("A first positions file", before, token, POSITIONS, files, row -> 0);
        send(before, STATEMENT + "2026-03-11", files.statement(row -> 0));
        for (String path : List.of(STATEMENT, POSITIONS)) {
            String title = path.equals(STATEMENT) ? "A daily statement" : "A daily positions file";
            compare(title + " with a tenth changed", before, token, path, files, row -> row % 10 == 0 ? 1 : 0);
            compare(title + " with all changed", before, token, path, files, row -> 1);
        }
        before.drop();
    }

    private static String send(Postgres database, String path, Path file) {
        try (Node node = Benchmark.serve(database)) {
            String token = database.token("maker", "OPERATOR");
            node.as(token).upload(path, file).ok();
            database.execute("vacuum (freeze, analyze)");
            return token;
        }
    }

    private static void compare(
            String title, Postgres before, String token, String path, DailyFiles files, IntUnaryOperator bought) {
        Path positions = files.positions(bought);
        Path file = path.equals(STATEMENT) ? files.statement(bought) : positions;
        Postgres database = before.copy();
        List<Double> copies = new ArrayList<>();
        List<Double> imports = new ArrayList<>();
        try (Node node = Benchmark.serve(database)) {
            Client maker = node.as(token);
            for (int repeat = 0; repeat < REPEATS; repeat++) {
                database.resetTo(before);
                copies.add(seconds(() -> Baseline.copyPositions(database, positions)));
                long expected = Baseline.positions(database);
                database.resetTo(before);
                Prepared.awaitReconnection(maker);
                imports.add(seconds(
                        () -> maker.upload(path + Examples.CUM_DAY, file).ok()));
                assertThat(Baseline.positions(maker)).isEqualTo(expected);
            }
        }
        database.drop();
        print(
                "%s, 1M positions: Exdate %s, COPY %s, ratio %.2f; same book",
                title, Benchmark.range(imports), Benchmark.range(copies), median(imports) / median(copies));
    }
}
