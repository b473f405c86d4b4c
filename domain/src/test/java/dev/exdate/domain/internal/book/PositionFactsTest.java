package dev.exdate.domain.internal.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What is stored of one source's files, against a plain model that keeps every file whole. Days are small numbers. */
class PositionFactsTest {
    private static final List<String> ACCOUNTS = List.of("A", "B", "C", "D", "E");
    private static final int DAYS = 12;

    private record File(int day, long cause, boolean whole, List<PositionFact> rows) {}

    private final Snapshots snapshots = new Snapshots(List.of());
    private PositionFacts facts = PositionFacts.NONE;

    @Property(seed = "20260312")
    void filesInAnyOrderGiveEachDayItsLatestPositionsAlsoOnceCutIntoPeriods(@ForAll long seed) {
        List<File> files = files(new Random(seed));
        PositionFactsTest book = new PositionFactsTest();
        files.forEach(book::take);
        List<Period> periods = Period.cut(0, book.facts, day -> book.snapshots.latestDay("", day));

        for (int day = 0; day <= DAYS; day++) {
            int today = day;
            List<Period> covering = periods.stream()
                    .filter(period -> period.since() <= today && today < period.until())
                    .toList();
            assertThat(held(book.facts, day)).isEqualTo(model(files, day));
            assertThat(covering).hasSize(1);
            assertThat(held(covering.get(0).facts(), day)).isEqualTo(model(files, day));
        }
    }

    @Test
    void aStatementThatRepeatsTheLastStoresNothingButAFileOfSomeRowsKeepsItsDate() {
        take(new File(1, 1, true, List.of(fact("A", 1, 1, 5))));
        take(new File(2, 2, true, List.of(fact("A", 2, 2, 5))));
        take(new File(3, 3, false, List.of(fact("A", 3, 3, 5))));
        take(new File(3, 4, false, List.of(fact("A", 3, 4, 5))));
        take(new File(4, 5, true, List.of()));
        take(new File(5, 6, true, List.of()));

        assertThat(facts.all()).extracting(PositionFact::cause).containsExactly(1L, 3L, 5L);
        assertThat(new Period(0, Period.OPEN, facts).emptyFrom()).hasValue(4);
        assertThat(new Period(0, Period.OPEN, facts.with(List.of(fact("B", 1, 9, 0)))).emptyFrom())
                .isEmpty();
    }

    @Test
    void aPositionThatChangesDailyIsCutIntoShortPeriods() {
        IntStream.range(0, 9).forEach(day -> take(new File(day, day + 1, true, List.of(fact("A", day, day + 1, day)))));

        assertThat(Period.cut(0, facts, day -> day)).extracting(Period::since).containsExactly(0, 3, 6);
    }

    @Test
    void ofAFileWithoutADateAndADatedOneTheLastToComeCounts() {
        take(new File(1, 1, true, List.of(fact("A", 1, 1, 5))));
        facts = facts.with(
                List.of(new PositionFact("A", 3, 3, false, 8, 0, 0), new PositionFact("A", 4, 2, false, 7, 0, 0)));
        assertThat(Stream.of(2, 3, 4).map(day -> held(facts, day)))
                .containsExactly(List.of("A 5 0"), List.of("A 8 0"), List.of("A 8 0"));
        assertThat(facts.standing(9, Integer.MIN_VALUE, 3))
                .extracting(PositionFact::longs)
                .containsExactly(7L);

        take(new File(5, 4, true, List.of(fact("A", 5, 4, 5))));
        assertThat(held(facts, 5)).containsExactly("A 5 0");
    }

    @Test
    void aSeriesThatTurnsOutToBeAnotherFromTheExDayHandsOverItsPositions() {
        PositionFacts oldId = new PositionFacts(new ArrayList<>(List.of(
                fact("A", 1, 1, 10),
                absent("A", 5, 2),
                fact("B", 1, 1, 3),
                absent("B", 5, 2),
                fact("C", 5, 2, 1),
                absent("C", 6, 3),
                new PositionFact("D", 5, 2, true, 1, 2, 0),
                fact("E", 1, 1, 9))));
        PositionFacts newId = new PositionFacts(new ArrayList<>(List.of(
                fact("A", 5, 2, 20),
                fact("A", 7, 4, 21),
                fact("C", 5, 2, 4),
                new PositionFact("D", 5, 2, true, 10, 20, 0),
                absent("E", 6, 3))));
        PositionFacts joined = oldId.joinedWith(newId, 5);

        assertThat(held(newId.joinedWith(new PositionFacts(new ArrayList<>(List.of(fact("A", 5, 2, 1)))), 5), 5))
                .startsWith("A 21 0");
        assertThat(held(joined, 4)).containsExactly("A 10 0", "B 3 0", "E 9 0");
        assertThat(held(joined, 5)).containsExactly("A 20 0", "C 5 0", "D 11 22", "E 9 0");
        assertThat(held(joined, 6)).containsExactly("A 20 0", "C 4 0", "D 11 22");
    }

    private static List<File> files(Random random) {
        return LongStream.rangeClosed(1, 1 + random.nextInt(25))
                .mapToObj(cause -> {
                    int day = random.nextInt(DAYS);
                    return new File(
                            day,
                            cause,
                            random.nextInt(4) > 0,
                            ACCOUNTS.stream()
                                    .filter(account -> random.nextInt(3) > 0)
                                    .map(account -> new PositionFact(
                                            account, day, cause, true, random.nextInt(2), random.nextInt(2), 0))
                                    .toList());
                })
                .toList();
    }

    private static List<String> model(List<File> files, int day) {
        Map<String, String> book = new TreeMap<>();
        files.stream()
                .filter(file -> file.day() <= day)
                .sorted(Comparator.comparing(File::day))
                .forEach(file -> {
                    if (file.whole()) {
                        book.clear();
                    }
                    file.rows().forEach(row -> book.put(row.account(), show(row)));
                });
        return List.copyOf(book.values());
    }

    private void take(File file) {
        Snapshots.Snapshot whole = file.whole() ? new Snapshots.Snapshot("", file.day(), file.cause()) : null;
        facts = facts.with(facts.news(file.rows(), whole, snapshots.from("", file.day() + 1)));
        Optional.ofNullable(whole).ifPresent(snapshots::add);
    }

    private static List<String> held(PositionFacts facts, int day) {
        return facts.standing(day).stream()
                .filter(fact -> !fact.isAbsent())
                .map(PositionFactsTest::show)
                .toList();
    }

    private static String show(PositionFact fact) {
        return fact.account() + " " + fact.longs() + " " + fact.shorts();
    }

    private static PositionFact fact(String account, int day, long cause, long longs) {
        return new PositionFact(account, day, cause, true, longs, 0, 0);
    }

    private static PositionFact absent(String account, int day, long cause) {
        return new PositionFact(account, day, cause, true, PositionFact.ABSENT, PositionFact.ABSENT, 0);
    }
}
