package dev.exdate.domain.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Given;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Venue;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LineageTest {
    private static final Contract STANDARD =
            Given.series(Venue.EURONEXT, ContractKind.DIVIDEND_FUTURE, "RW8-JUN", null);
    private static final Contract O_CLASS = STANDARD.twin(new ProductCode("R8O"), ContractSize.parse("4"));
    private static final Contract MOVED = O_CLASS.withNames(O_CLASS.product(), Given.OTHER);

    @Test
    void anOClassSeriesInheritsTheRatiosFromBeforeItsBirthAndTakesEachOnce() {
        Map<SeriesId, List<Journal.ContractStep>> journal = Map.of(
                STANDARD.seriesId(),
                        List.of(
                                step(1, 2, "0.5", STANDARD, null),
                                step(2, 10, "0.96", STANDARD, null),
                                step(3, 20, "0.1", STANDARD, null)),
                O_CLASS.seriesId(),
                        List.of(
                                step(2, 10, "0.96", O_CLASS, STANDARD.seriesId()),
                                step(4, 25, "0.25", MOVED, null),
                                step(5, 26, "9", null, null)));
        Lineage lineage = Lineage.of(O_CLASS.seriesId(), journal::get);

        assertThat(lineage.factor(day(1), day(25))).isEqualTo("0.12");
        assertThat(lineage.factor(day(2), day(24))).isEqualTo("0.96");
        assertThat(Stream.of(1, 9, 10, 25, 26).map(day -> lineage.on(day(day))))
                .containsExactly(STANDARD, STANDARD, O_CLASS, MOVED, MOVED);
        assertThat(lineage.isins()).containsExactlyInAnyOrder(Given.SHARE, Given.OTHER);
    }

    private static Journal.ContractStep step(long cause, int day, String ratio, Contract after, SeriesId standard) {
        return new Journal.ContractStep(
                new Cause(cause, Cause.Kind.BOOKING, null, day(day), Ratio.parse(ratio), false, Given.MAKER),
                null,
                after,
                standard,
                true);
    }

    private static LocalDate day(int ofMarch) {
        return LocalDate.of(2026, 3, ofMarch);
    }

    @Test
    void aSpinOffsBasketStandsWhicheverFileCameLateAndGoesWithItsReversal() {
        Contract basket = STANDARD.withBasket(Basket.parse("1 " + Given.SHARE + " + 0.2 " + Given.OTHER));
        Contract halted = STANDARD.withStatus(ContractStatus.HALTED);
        Journal.ContractStep listed = step(Cause.Kind.IMPORT, 1, false, STANDARD);
        Journal.ContractStep booked = step(Cause.Kind.BOOKING, 10, false, basket);
        Journal.ContractStep late = step(Cause.Kind.IMPORT, 5, false, halted);

        assertThat(Stream.of(4, 5, 10).map(day -> new Lineage(List.of(listed, booked, late)).on(day(day))))
                .containsExactly(STANDARD, halted, basket);
        assertThat(new Lineage(List.of(listed, step(Cause.Kind.IMPORT, 12, false, halted), booked)).on(day(12)))
                .isEqualTo(basket);
        assertThat(new Lineage(List.of(
                                listed,
                                step(Cause.Kind.BOOKING, 10, true, basket),
                                step(Cause.Kind.REVERSAL, 10, false, STANDARD),
                                late))
                        .on(day(10)))
                .isEqualTo(halted);
    }

    private static Journal.ContractStep step(Cause.Kind kind, int day, boolean undone, Contract after) {
        return new Journal.ContractStep(
                new Cause(0, kind, null, day(day), null, undone, Given.MAKER), null, after, null, false);
    }
}
