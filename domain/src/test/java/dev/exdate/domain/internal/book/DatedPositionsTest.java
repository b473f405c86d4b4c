package dev.exdate.domain.internal.book;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.contract.SeriesId;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One series, and a five-for-one split that takes effect on the 11th as the journal's entry 50. */
class DatedPositionsTest {
    private static final String BROKER = "broker";
    private static final PositionStep SPLIT = new PositionStep(50, day(11), 5, null);
    private static final PositionStep O_CLASS = new PositionStep(50, day(11), 1, new SeriesId("STANDARD"));

    private final List<Snapshots.Snapshot> statements = new ArrayList<>();
    private Snapshots snapshots = new Snapshots(statements);
    private PositionFacts facts = PositionFacts.NONE;
    private List<PositionStep> steps = List.of(SPLIT);

    @Test
    void aPositionIsMultipliedFromTheEffectiveDateOnWithLongAndShortKeptApart() {
        statement(10, 1, row("A", 10, 3));

        assertThat(on(9)).isEmpty();
        assertThat(on(10)).containsExactly("A 10 3");
        assertThat(at(new Moment(day(11), 50))).containsExactly("A 10 3");
        assertThat(at(new Moment(day(11), 51))).containsExactly("A 50 15");
        assertThat(on(11)).containsExactly("A 50 15");
    }

    @Test
    void aStatementOfTheEffectiveDateIsNeverMultipliedEvenIfItRepeatsTheOldQuantity() {
        statement(10, 1, row("A", 10, 0), row("B", 2, 0));
        statement(11, 2, row("A", 10, 0), row("B", 11, 0));

        assertThat(on(11)).containsExactly("A 10 0", "B 11 0");
        assertThat(at(new Moment(day(11), 51))).containsExactly("A 50 0", "B 10 0");
    }

    @Test
    void aLateStatementChangesItsOwnDayAndNotTheNextStatements() {
        statement(5, 1, row("A", 10, 0), row("C", 1, 0));
        statement(9, 2, row("A", 10, 0), row("C", 1, 0));
        statement(7, 3, row("A", 10, 4), row("B", 0, 6));

        assertThat(on(6)).containsExactly("A 10 0", "C 1 0");
        assertThat(on(8)).containsExactly("A 10 4", "B 0 6");
        assertThat(on(9)).containsExactly("A 10 0", "C 1 0");
    }

    @Test
    void aSecondStatementForOneDayCorrectsTheFirst() {
        statement(10, 1, row("A", 10, 0), row("B", 1, 0));
        statement(10, 60, row("A", 25, 0));

        assertThat(on(11)).containsExactly("A 125 0");
    }

    @Test
    void aFileWithoutADateShowsTheBookingsThatCameBeforeIt() {
        facts = facts.with(List.of(
                new PositionFact("A", number(12), 49, false, 10, 0, 0),
                new PositionFact("B", number(12), 51, false, 10, 0, 0)));

        assertThat(on(12)).containsExactly("A 50 0", "B 10 0");
        assertThat(on(11)).containsExactly("A 50 0");
    }

    @Test
    void eventsCompoundAndOneThatClosesTheSeriesEndsFlatPositionsToo() {
        steps = List.of(SPLIT, new PositionStep(60, day(12), 3, null), new PositionStep(70, day(13), 0, null));
        statement(10, 1, row("A", 2, 0), row("B", 0, 0));

        assertThat(on(12)).containsExactly("A 30 0", "B 0 0");
        assertThat(on(13)).isEmpty();
    }

    @Test
    void anOClassCopiesTheStandardSeriesUntilAStatementReportsIt() {
        steps = List.of(O_CLASS, new PositionStep(60, day(12), 2, null));
        statement(13, 70, row("A", 1, 0));

        assertThat(on(10)).isEmpty();
        assertThat(on(11)).containsExactly("A 7 2", "B 0 4");
        assertThat(on(12)).containsExactly("A 14 4", "B 0 8");
        assertThat(on(13)).containsExactly("A 1 0");
    }

    @Test
    void aStatementOfTheEffectiveDateEndsTheCopiesAndAFileOfSomeRowsEndsOnlyItsOwn() {
        steps = List.of(O_CLASS);
        facts = facts.with(List.of(new PositionFact("A", number(11), 70, true, 1, 0, 0)));
        assertThat(on(11)).containsExactly("A 1 0", "B 0 4");

        // Another broker's position is a further one, but a book file speaks for the whole firm.
        assertThat(Stream.of("other", DatedPositions.NO_SOURCE)
                        .map(source -> Held.sum(DatedPositions.of(
                                                Map.of(BROKER, facts),
                                                steps,
                                                snapshots,
                                                Moment.LATEST,
                                                step -> Map.of(source, List.of(row("A", 7, 2))))
                                        .values())
                                .get(0)
                                .longs()))
                .containsExactly(8L, 1L);

        statement(11, 71, row("A", 2, 0));
        assertThat(on(11)).containsExactly("A 2 0");
    }

    @Test
    void sourcesAreAddedUpAccountByAccount() {
        assertThat(Held.sum(
                        List.of(List.of(row("A", 1, 2), row("C", 3, 0)), List.of(row("A", 10, 20), row("B", 5, 0)))))
                .containsExactly(row("A", 11, 22), row("B", 5, 0), row("C", 3, 0));
    }

    private void statement(int day, long cause, Held... rows) {
        Snapshots.Snapshot whole = new Snapshots.Snapshot(BROKER, number(day), cause);
        List<PositionFact> stated = Stream.of(rows)
                .map(row -> new PositionFact(row.account(), number(day), cause, true, row.longs(), row.shorts(), 0))
                .toList();
        facts = facts.with(facts.news(stated, whole, snapshots.from(BROKER, number(day) + 1)));
        statements.add(whole);
        snapshots = new Snapshots(statements);
    }

    private List<String> on(int day) {
        return at(Moment.closeOf(day(day)));
    }

    private List<String> at(Moment moment) {
        Map<String, List<Held>> standard = Map.of(BROKER, List.of(row("A", 7, 2), row("B", 0, 4), row("C", 0, 0)));
        return Held.sum(DatedPositions.of(Map.of(BROKER, facts), steps, snapshots, moment, step -> standard)
                        .values())
                .stream()
                .map(held -> held.account() + " " + held.longs() + " " + held.shorts())
                .toList();
    }

    private static Held row(String account, long longs, long shorts) {
        return new Held(account, longs, shorts, 0);
    }

    private static LocalDate day(int ofMarch) {
        return LocalDate.of(2026, 3, ofMarch);
    }

    private static int number(int ofMarch) {
        return PositionFact.dayOf(day(ofMarch));
    }
}
