package dev.exdate.domain.internal.book;

import static dev.exdate.domain.internal.book.Records.CALL;
import static dev.exdate.domain.internal.book.Records.HALVED;
import static dev.exdate.domain.internal.book.Records.booking;
import static dev.exdate.domain.internal.book.Records.close;
import static dev.exdate.domain.internal.book.Records.day;
import static dev.exdate.domain.internal.book.Records.entry;
import static dev.exdate.domain.internal.book.Records.file;
import static dev.exdate.domain.internal.book.Records.history;
import static dev.exdate.domain.internal.book.Records.lacking;
import static dev.exdate.domain.internal.book.Records.retirement;
import static dev.exdate.domain.internal.book.Records.reversal;
import static dev.exdate.domain.internal.book.Records.sized;
import static dev.exdate.domain.internal.book.Records.statement;
import static dev.exdate.domain.internal.book.Records.terms;
import static dev.exdate.domain.internal.book.Records.undated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Given;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.ContractFact.Part;
import dev.exdate.domain.journal.Booking;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.plan.Plan;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One call of 100 x 50, and a split that makes it 200 x 25 from the 11th, as the journal's entry 20. */
class SeriesHistoryTest {
    private static final SeriesRecord LISTED = file(1, 5, CALL);
    private static final SeriesRecord SPLIT = booking(20, 11, CALL, HALVED);

    @Test
    void aSeriesExistsFromItsFirstFileAndChangesAtTheStartOfTheExDay() {
        SeriesHistory history = history(LISTED, SPLIT);

        assertThat(days(history, 4, 5, 10, 11)).containsExactly("none", "100 x 50", "100 x 50", "200 x 25");
        assertThat(terms(history.on(new Moment(day(11), 20)))).isEqualTo("100 x 50");
        assertThat(terms(history.on(new Moment(day(11), 21)))).isEqualTo("200 x 25");
        assertThat(terms(history.on(Moment.opening(day(11))))).isEqualTo("200 x 25");
        Booking booked = new Booking(
                20,
                new UUID(0, 1),
                new Plan.Summary(
                        Venue.EUREX, day(10), day(11), null, true, null, List.of(), List.of(), List.of(), List.of()));
        assertThat(Stream.of(Moment.before(booked), Moment.after(booked)).map(history::on))
                .containsExactly(CALL, HALVED);
        assertThat(history.firstDay()).isEqualTo(day(5));
        assertThat(history.first()).isEqualTo(CALL);
    }

    @Test
    void aLateFileChangesItsOwnDayAndThoseUpToTheNext() {
        SeriesHistory history =
                history(LISTED, file(2, 9, sized("102")), file(3, 7, sized("101")), file(4, 7, sized("103")));

        assertThat(days(history, 6, 7, 8, 9)).containsExactly("100 x 50", "103 x 50", "103 x 50", "102 x 50");
        assertThat(days(history.knownAt(3), 7)).containsExactly("101 x 50");
        assertThat(days(history.knownAt(2), 7)).containsExactly("100 x 50");
    }

    @Test
    void aFileFromTheExDayOnDoesNotReplaceTheBookedTermsWheneverItCame() {
        Contract halted = CALL.withStatus(ContractStatus.HALTED);

        for (SeriesHistory history :
                List.of(history(LISTED, SPLIT, file(21, 11, halted)), history(LISTED, file(2, 11, halted), SPLIT))) {
            assertThat(history.on(close(11))).isEqualTo(HALVED.withStatus(ContractStatus.HALTED));
            assertThat(history.on(new Moment(day(11), 20))).isEqualTo(CALL);
        }
    }

    @Test
    void aLaterFileMayGiveNewNamesButNotThoseThatTheBookingReplaced() {
        Contract renamed = HALVED.withNames(new ProductCode("RWD"), Given.OTHER);
        Contract newer = HALVED.withNames(new ProductCode("RWE"), new Isin("NL0099001016"));
        SeriesRecord booked = booking(20, 11, CALL, renamed);

        assertThat(history(LISTED, booked, file(21, 12, CALL)).on(close(12))).isEqualTo(renamed);
        assertThat(history(LISTED, booked, file(21, 12, newer)).on(close(12))).isEqualTo(newer);
    }

    @Test
    void aBookingThatOnlySuspendsLeavesLaterFilesFreeToChangeTheTerms() {
        SeriesRecord suspended = entry(
                20,
                20,
                11,
                CALL.withStatus(ContractStatus.SUSPENDED),
                new SeriesRecord.Effect(CALL, null, 1, null, false, null));
        SeriesRecord repriced =
                entry(20, 20, 11, CALL, new SeriesRecord.Effect(CALL, null, 1, CALL.size(), false, null));
        SeriesRecord redefined = entry(20, 20, 11, HALVED, new SeriesRecord.Effect(CALL, null, 1, null, false, null));

        assertThat(days(history(LISTED, suspended, file(21, 12, sized("101"))), 12))
                .containsExactly("101 x 50");
        assertThat(days(history(LISTED, repriced, file(21, 12, sized("101"))), 12))
                .containsExactly("100 x 50");
        assertThat(days(history(LISTED, redefined, file(21, 12, sized("101"))), 12))
                .containsExactly("200 x 25");
    }

    @Test
    void aCorrectionReplacesItsBookingAndAReversalTakesItBack() {
        SeriesRecord corrected =
                entry(30, 20, 11, sized("300"), new SeriesRecord.Effect(CALL, null, 1, null, false, null));

        assertThat(days(history(LISTED, SPLIT, corrected), 10, 11)).containsExactly("100 x 50", "300 x 50");
        assertThat(history(LISTED, SPLIT, corrected).changes(Moment.LATEST)).containsExactly(corrected);
        assertThat(days(history(LISTED, SPLIT, reversal(30, SPLIT)), 11)).containsExactly("100 x 50");
        assertThat(history(LISTED, SPLIT, reversal(30, SPLIT)).changes(Moment.LATEST))
                .isEmpty();
        assertThat(history(LISTED, SPLIT).changes(close(10))).isEmpty();
    }

    @Test
    void aWholeFileThatLacksTheSeriesEndsItAndARetirementChangesOnlyItsStatus() {
        assertThat(days(history(LISTED, lacking(2, 8, CALL), file(3, 10, CALL)), 7, 8, 10))
                .containsExactly("100 x 50", "none", "100 x 50");

        SeriesRecord halted = retirement(30, 12, CALL, ContractStatus.HALTED);
        assertThat(history(LISTED, SPLIT, halted).on(close(12))).isEqualTo(HALVED.withStatus(ContractStatus.HALTED));
        assertThat(days(history(LISTED, lacking(2, 8, CALL), halted), 12)).containsExactly("none");
    }

    @Test
    void aFileWithoutADateCountsAfterWhatCameBeforeItAndBeforeLaterBookings() {
        // It came on the 14th, but before the booking, so the booking was made on it.
        SeriesHistory before = history(undated(1, 14, CALL), SPLIT);
        assertThat(terms(before.on(new Moment(day(11), 20)))).isEqualTo("100 x 50");
        assertThat(days(before, 11, 14)).containsExactly("200 x 25", "200 x 25");

        SeriesHistory between = history(file(1, 11, sized("101")), undated(2, 12, CALL), SPLIT);
        assertThat(terms(between.on(new Moment(day(11), 20)))).isEqualTo("100 x 50");
        assertThat(days(between, 12)).containsExactly("200 x 25");

        SeriesHistory after = history(LISTED, SPLIT, undated(21, 14, sized("201")));
        assertThat(days(after, 13, 14)).containsExactly("200 x 25", "201 x 50");
        assertThat(terms(after.on(new Moment(day(15), 21)))).isEqualTo("200 x 25");
        assertThat(terms(after.on(new Moment(day(15), 22)))).isEqualTo("201 x 50");

        assertThat(days(history(undated(1, 9, CALL), file(2, 7, sized("101"))), 9))
                .containsExactly("101 x 50");
        assertThat(history(file(1, 9, CALL), undated(2, 7, sized("101"))).story())
                .extracting(step -> terms(step.after()))
                .containsExactly("100 x 50", "101 x 50");
        assertThat(days(history(file(1, 9, CALL), undated(2, 7, sized("101"))), 8, 9))
                .containsExactly("none", "101 x 50");
    }

    @Test
    void onlyABookingThatMultipliesOrCopiesPositionsIsAStepForThem() {
        SeriesId standard = new SeriesId("STANDARD");
        SeriesRecord copied = entry(30, 30, 12, CALL, new SeriesRecord.Effect(null, standard, 1, null, false, null));
        SeriesRecord tripled = entry(41, 40, 13, CALL, new SeriesRecord.Effect(CALL, null, 3, null, false, null));

        assertThat(history(LISTED, SPLIT, copied, tripled).steps())
                .containsExactly(new PositionStep(30, day(12), 1, standard), new PositionStep(40, day(13), 3, null));
        assertThat(Stream.of(LISTED, SPLIT, copied, tripled).map(SeriesRecord::changesQuantities))
                .containsExactly(false, false, true, true);
        assertThat(entry(
                                20,
                                20,
                                11,
                                CALL,
                                new SeriesRecord.Effect(CALL, null, 1, ContractSize.parse("104"), false, null))
                        .changesQuantities())
                .as("a lot whose excess went to an O-class")
                .isTrue();
    }

    @Test
    void eachSourcesLastWordIsKeptApart() {
        SeriesRecord early = statement(2, "broker", 7, CALL, Part.LISTING);
        SeriesRecord late = statement(3, "broker", 9, sized("101"), Part.LISTING);
        SeriesHistory history = history(early, late, statement(4, "other", 8, CALL, Part.LISTING), SPLIT);

        assertThat(Stream.of(6, 7, 8, 9)
                        .map(day -> history.reported("broker", day(day)).orElse(null)))
                .containsExactly(null, early, early, late);
        assertThat(history.reported("", day(12))).isEmpty();
        assertThat(history.isOnlyReported()).isTrue();
        assertThat(history(LISTED, early).isOnlyReported()).isFalse();
    }

    @Test
    void theStoryLeavesOutFilesThatChangeNothingAndMarksWhatWasUndone() {
        SeriesRecord own = entry(
                40,
                40,
                13,
                HALVED,
                new SeriesRecord.Effect(sized("101"), null, 1, HALVED.size(), false, Given.d("0.505")));
        SeriesHistory history = history(
                LISTED,
                file(2, 6, CALL),
                file(3, 7, sized("101")),
                SPLIT,
                reversal(30, SPLIT),
                own,
                undated(41, 14, HALVED));

        assertThat(history.story())
                .extracting(step -> step.cause().id() + ": " + terms(step.before()) + " to " + terms(step.after()) + " "
                        + (step.ratioApplied() ? step.cause().ratio() : "-")
                        + (step.cause().undone() ? " undone" : ""))
                .containsExactly(
                        "1: none to 100 x 50 -",
                        "3: 100 x 50 to 101 x 50 -",
                        "20: 100 x 50 to 200 x 25 0.5 undone",
                        "30: 200 x 25 to 100 x 50 -",
                        "40: 101 x 50 to 200 x 25 0.505",
                        "41: 200 x 25 to 200 x 25 -");
    }

    @Test
    void aReversedOClassSeriesIsGone() {
        SeriesRecord made =
                entry(20, 20, 11, CALL, new SeriesRecord.Effect(null, new SeriesId("STANDARD"), 1, null, false, null));
        SeriesHistory history = history(made, reversal(30, made));

        assertThat(days(history(made, file(21, 12, sized("101"))), 10, 12)).containsExactly("none", "100 x 50");
        assertThat(history.first()).isNull();
        assertThat(history.firstDay()).isEqualTo(Moment.LAST_DAY);
        assertThat(history.story()).extracting(step -> terms(step.after())).containsExactly("100 x 50", "none");
    }

    private static List<String> days(SeriesHistory history, int... days) {
        return IntStream.of(days).mapToObj(day -> terms(history.on(close(day)))).toList();
    }
}
