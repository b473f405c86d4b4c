package dev.exdate.domain.internal.book;

import static dev.exdate.domain.Given.d;
import static dev.exdate.domain.internal.book.Records.CALL;
import static dev.exdate.domain.internal.book.Records.HALVED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Given;
import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.plan.SeriesChange;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a booking, a late file, a correction and a reversal each enter for one series. */
class SeriesEntryTest {
    private static final List<SeriesChange> NOTHING = List.of();
    private static final List<Held> CUM = List.of(held("A", 10, 3), held("B", 2, 2));
    private static final List<Held> LATE = List.of(held("A", 11, 3), held("B", 2, 2), held("C", 0, 1));
    private static final Contract O_CLASS = CALL.twin(new ProductCode("RWO"), ContractSize.parse("4"));
    private static final SeriesChange NEW_CLASS =
            new SeriesChange(null, O_CLASS, CALL.seriesId(), 1, false, SeriesChange.Figures.NONE, null);

    @Test
    void aBookingPaysOnNetPositionsAndMultipliesBothSides() {
        SeriesEntry booking = entry(NOTHING, List.of(change(3, CashKind.EQUALISATION, "0.125")), List.of(), CUM);

        assertThat(payments(booking)).containsExactly("EQUALISATION A 7 0.88");
        assertThat(moves(booking)).containsExactly("RWC-C50 A 10 3 to 30 9", "RWC-C50 B 2 2 to 6 6");
        assertThat(booking.changesTerms()).isTrue();
    }

    @Test
    void latePositionsEnterTheDifferenceOfTwoRoundedAmounts() {
        List<SeriesChange> booked = List.of(change(3, CashKind.EQUALISATION, "0.125"));
        SeriesEntry late = entry(booked, booked, CUM, LATE);

        // 8 x 0.125 is 1.00, and 0.88 has been paid.
        assertThat(payments(late)).containsExactly("EQUALISATION A 8 0.12", "EQUALISATION C -1 -0.13");
        assertThat(moves(late)).containsExactly("RWC-C50 A 30 9 to 33 9", "RWC-C50 C 0 0 to 0 3");
        assertThat(late.changesTerms()).isFalse();
    }

    @Test
    void aReversalPaysBackWhatWasPaidAndDividesAgain() {
        SeriesEntry reversal = entry(List.of(change(3, CashKind.EQUALISATION, "0.125")), NOTHING, CUM, CUM);

        assertThat(payments(reversal)).containsExactly("EQUALISATION A 7 -0.88");
        assertThat(moves(reversal)).containsExactly("RWC-C50 A 30 9 to 10 3", "RWC-C50 B 6 6 to 2 2");
    }

    @Test
    void theExchangesFairValueTakesTheEstimateBackInFull() {
        SeriesEntry corrected = entry(
                List.of(change(0, CashKind.FAIR_VALUE_ESTIMATE, "100")),
                List.of(change(0, CashKind.FAIR_VALUE, "101")),
                CUM,
                CUM);

        assertThat(payments(corrected)).containsExactly("FAIR_VALUE_ESTIMATE A 7 -700.00", "FAIR_VALUE A 7 707.00");
        assertThat(moves(corrected)).isEmpty();
    }

    @Test
    void anOClassSeriesGetsACopyOfEachPositionThatIsNotFlat() {
        SeriesChange kept = SeriesChange.plain(CALL, CALL, true);
        List<SeriesChange> made = SeriesEntry.bySeries(List.of(NEW_CLASS, kept)).get(CALL.seriesId());
        List<Held> positions = List.of(held("A", 10, 3), held("B", 0, 0));

        assertThat(made).containsExactly(kept, NEW_CLASS);
        assertThat(payments(entry(NOTHING, made, List.of(), positions))).isEmpty();
        assertThat(moves(entry(NOTHING, made, List.of(), positions))).containsExactly("RWC-C50.RWO A 0 0 to 10 3");
        assertThat(moves(entry(made, NOTHING, positions, positions))).containsExactly("RWC-C50.RWO A 10 3 to 0 0");
    }

    @Test
    void anEntryIsEmptyOnlyIfNeitherTermsNorPositionsDiffer() {
        List<SeriesChange> booked = List.of(SeriesChange.plain(CALL, HALVED, true));

        assertThat(entry(booked, booked, CUM, List.of(new Held("A", 10, 3, 7), held("B", 2, 2)))
                        .isEmpty())
                .isTrue();
        assertThat(entry(NOTHING, booked, CUM, CUM).isEmpty()).isFalse();
        assertThat(List.of(
                        List.of(held("A", 10, 3), held("B", 2, 2), held("C", 1, 0)),
                        List.of(held("A", 10, 3), held("C", 2, 2)),
                        List.of(held("A", 10, 3), held("B", 3, 2)),
                        List.of(held("A", 10, 3), held("B", 2, 3))))
                .noneMatch(positions -> entry(booked, booked, CUM, positions).isEmpty());
    }

    @Test
    void anOfferTouchesBothShares() {
        assertThat(SeriesEntry.shares(
                        List.of(SeriesChange.plain(CALL, CALL.withNames(CALL.product(), Given.OTHER), true))))
                .containsExactlyInAnyOrder(Given.SHARE, Given.OTHER);
    }

    private static SeriesChange change(long factor, CashKind kind, String perLong) {
        return new SeriesChange(
                CALL,
                HALVED,
                null,
                factor,
                true,
                SeriesChange.Figures.NONE,
                new CashDue(CALL.seriesId(), kind, d(perLong), Currency.EUR, 2, null));
    }

    private static SeriesEntry entry(
            List<SeriesChange> undone, List<SeriesChange> made, List<Held> earlier, List<Held> positions) {
        return new SeriesEntry(CALL.seriesId(), undone, made, earlier, positions);
    }

    private static List<String> payments(SeriesEntry entry) {
        List<String> paid = new ArrayList<>();
        entry.dues()
                .forEach(due -> entry.pay(
                        due,
                        (account, net, amount) -> paid.add(due.kind() + " " + account + " " + net + " " + amount)));
        return paid;
    }

    private static List<String> moves(SeriesEntry entry) {
        List<String> moves = new ArrayList<>();
        entry.moves(move -> moves.add("%s %s %d %d to %d %d"
                .formatted(
                        move.series(),
                        move.account(),
                        move.longBefore(),
                        move.shortBefore(),
                        move.longAfter(),
                        move.shortAfter())));
        return moves;
    }

    private static Held held(String account, long longs, long shorts) {
        return new Held(account, longs, shorts, Held.UNREPORTED);
    }

    @Test
    void aPositionThatHasGoneIsPaidBackAndEachClassTakesItsOwnFactor() {
        List<SeriesChange> booked = List.of(change(0, CashKind.EQUALISATION, "0.125"), NEW_CLASS);

        assertThat(payments(entry(booked, booked, CUM, List.of()))).containsExactly("EQUALISATION A 0 -0.88");
        assertThat(moves(entry(NOTHING, booked, List.of(), List.of(held("A", 10, 3)))))
                .containsExactly("RWC-C50 A 10 3 to 0 0", "RWC-C50.RWO A 0 0 to 10 3");
    }
}
