package dev.exdate.bootstrap.benchmark;

import static dev.exdate.bootstrap.benchmark.Benchmark.REPEATS;
import static dev.exdate.bootstrap.benchmark.Benchmark.median;
import static dev.exdate.bootstrap.benchmark.Benchmark.medianSeconds;
import static dev.exdate.bootstrap.benchmark.Benchmark.print;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.Node;
import dev.exdate.bootstrap.harness.Postgres;
import dev.exdate.bootstrap.harness.Program;
import dev.exdate.bootstrap.harness.SeededBook;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The run and the reads of a million positions: against the first release, and after many statements against after one. */
final class ReadParts {
    private static final String RELEASE = "6c3a7e1";
    private static final String TODAY = "export of today";
    private static final String PAST = "export of the last cum day";
    private static final int DAYS = 60;

    private ReadParts() {}

    static void againstTheRelease(Prepared now) {
        Path checkout = Path.of("target", RELEASE).toAbsolutePath();
        Program.Ended built = Program.startCommand(
                        Map.of(),
                        List.of(
                                "sh",
                                "-c",
                                "test -d \"$1\" || { mkdir \"$1\" && git -C .. archive \"$2\" | tar -x -C \"$1\"; } && sh \"$1/exdate\" --version",
                                "sh",
                                checkout.toString(),
                                RELEASE))
                .feed("");
        assertThat(built.exit()).as(built.err()).isZero();
        String launcher = checkout.resolve("exdate").toString();
        Prepared then = Prepared.of(now.book(), launcher, now.book()::load);
        compare("Now, against " + RELEASE, now, launcher, then);
        then.template().drop();
    }

    static void afterSixtyDays(SeededBook book) {
        Prepared one = afterStatements(book, 1);
        Prepared sixty = afterStatements(book, DAYS);
        compare(
                "After " + DAYS + " daily statements with a tenth changed, against after one",
                sixty,
                Benchmark.LAUNCHER,
                one);
        one.template().drop();
        sixty.template().drop();
    }

    /** The seconds that each page takes, once the day has been run. */
    static Map<String, Double> pages(Client maker, Prepared prepared) {
        String series = SeededBook.series(100, prepared.book().seriesPerShare() / 2 + 1);
        String account =
                maker.get("positions?seriesId=" + series).at("/items/0/account").asText();
        Map<String, Double> times = new LinkedHashMap<>();
        for (String path : List.of(
                "positions/history?seriesId=" + series + "&account=" + account,
                "contracts/" + series + "/history",
                "positions",
                "positions?account=" + account,
                "contracts",
                "contracts?q=" + account,
                "contracts?q=" + SeededBook.isin(100),
                "cash",
                "cash?account=" + account,
                "cash?actionId=" + prepared.actions().get(101),
                "actions",
                "end-of-day-runs",
                "audit")) {
            times.put(
                    "GET "
                            + path.replace(account, "ACCOUNT")
                                    .replace(series, "SERIES")
                                    .replaceAll("=[^&]{12,}", ""),
                    medianSeconds(61, () -> maker.get(path)));
        }
        return times;
    }

    static double preview(Client maker, Prepared prepared) {
        return medianSeconds(
                21,
                () -> assertThat(maker.fetch("actions/" + prepared.actions().get(1) + "/preview")
                                .status())
                        .isEqualTo(200));
    }

    private static Prepared afterStatements(SeededBook book, int days) {
        DailyFiles files = new DailyFiles(book);
        LocalDate cumDay = LocalDate.parse(Examples.CUM_DAY);
        return Prepared.of(book, Benchmark.LAUNCHER, maker -> {
            maker.upload("book/contracts?asOf=" + cumDay.minusDays(DAYS), book.file("contracts"))
                    .ok();
            for (int number = DAYS - days + 1; number <= DAYS; number++) {
                int day = number;
                maker.upload(
                                "statements?asOf=" + cumDay.minusDays(DAYS - day),
                                files.statement(row -> (day + row % 10) / 10))
                        .ok();
            }
            Stream.of("orders", "settlements", "closes")
                    .forEach(kind -> maker.upload("book/" + kind + "?asOf=" + cumDay, book.file(kind))
                            .ok());
        });
    }

    private static void compare(String title, Prepared ours, String otherLauncher, Prepared other) {
        Map<String, List<Double>> own = new LinkedHashMap<>();
        Map<String, List<Double>> theirs = new LinkedHashMap<>();
        for (int repeat = 0; repeat < Math.min(REPEATS, 3); repeat++) {
            measure(otherLauncher, other)
                    .forEach((what, time) -> theirs.computeIfAbsent(what, first -> new ArrayList<>())
                            .add(time));
            measure(Benchmark.LAUNCHER, ours)
                    .forEach((what, time) -> own.computeIfAbsent(what, first -> new ArrayList<>())
                            .add(time));
        }
        print("%s:", title);
        own.forEach((what, times) -> print(
                "  %s: %.1f ms against %.1f ms, ratio %.2f",
                what, 1e3 * median(times), 1e3 * median(theirs.get(what)), median(times) / median(theirs.get(what))));
        print("  %s against %s: ratio %.2f", PAST, TODAY, median(own.get(PAST)) / median(own.get(TODAY)));
    }

    private static Map<String, Double> measure(String launcher, Prepared prepared) {
        Postgres database = prepared.template().copy();
        Map<String, Double> times = new LinkedHashMap<>();
        try (Node node = Benchmark.serve(launcher, database)) {
            Client maker = node.as(prepared.token());
            times.put("preview", preview(maker, prepared));
            times.put("the run", prepared.runExdate(node));
            database.execute("analyze");
            times.putAll(pages(maker, prepared));
            times.put(TODAY, medianSeconds(3, () -> maker.download("book/positions")));
            times.put(PAST, Benchmark.seconds(() -> maker.download("book/positions?asOf=" + Examples.CUM_DAY)));
        }
        database.drop();
        return times;
    }
}
