package dev.exdate.domain.internal.book;

import static dev.exdate.domain.Given.d;
import static dev.exdate.domain.internal.book.Records.CALL;
import static dev.exdate.domain.internal.book.Records.HALVED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Evening;
import dev.exdate.domain.Given;
import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.cash.CashKind;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.plan.SeriesChange;
import dev.exdate.domain.plan.SeriesChange.Figures;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A booking of a dividend of EUR 2 on a close of EUR 50, and the facts that come after it. */
class ReplanningTest {
    private static final Plan BOOKED =
            evening().future("F-JUN", "50", 1).option("O-C50", "50", null).plan();

    @Test
    void aNewSeriesJoinsTheBookingOnlyOnceEnoughIsKnownOfIt() {
        Plan planned = evening()
                .future("F-JUN", "50.00", 1)
                .future("F-SEP", "51", 1)
                .option("O-C50", "50", null)
                .plan();

        assertThat(Replanning.of(BOOKED, planned, change -> false))
                .isEqualTo(new Replanning(BOOKED.changes(), List.of()));
        assertThat(Replanning.of(BOOKED, planned, change -> true).changes())
                .containsExactly(
                        BOOKED.changes().get(0),
                        planned.changes().get(1),
                        BOOKED.changes().get(1));
    }

    @Test
    void aPriceThatWasMissingIsFollowedWithoutACorrection() {
        Replanning next = Replanning.of(
                BOOKED,
                evening().future("F-JUN", "50", 1).option("O-C50", "50", "3").plan(),
                change -> false);

        // 3 x (100 - 104 x 0.96)
        assertThat(next.changes().get(1).cash().perLong()).isEqualByComparingTo("0.48");
        assertThat(next.outdated()).isEmpty();
    }

    @Test
    void aChangedPriceOrStrikeOrALostSeriesWaitsForACorrection() {
        for (Evening changed : List.of(
                evening().future("F-JUN", "51", 1).option("O-C50", "55", null),
                evening().future("F-JUN", "50", 0))) {
            Replanning next = Replanning.of(BOOKED, changed.plan(), change -> true);

            assertThat(next.changes()).isEqualTo(BOOKED.changes());
            assertThat(next.outdated()).extracting(SeriesId::value).containsExactly("F-JUN", "O-C50");
        }
    }

    @Test
    void aCorrectionKeepsTheBookedChangesThatComeToTheSameAtTheSameRatio() {
        Plan repriced = evening()
                .future("F-JUN", "51", 1)
                .option("O-C50", "50.00", null)
                .plan();
        assertThat(Replanning.corrected(BOOKED, repriced))
                .containsExactly(repriced.changes().get(0), BOOKED.changes().get(1));

        Evening otherClose = evening().option("O-C50", "50.00", null);
        otherClose.close = Given.money("EUR50.01");
        assertThat(Replanning.corrected(BOOKED, otherClose.plan()))
                .isEqualTo(otherClose.plan().changes());
    }

    @Test
    void aSeriesIsAdjustedIfAnyFigureChangesButNotByANewNameAlone() {
        assertThat(List.of(
                        change(CALL, CALL, 1, figures(null, "100", null, null), null),
                        change(CALL, CALL, 2, Figures.NONE, null),
                        change(null, CALL, 1, Figures.NONE, null),
                        SeriesChange.plain(CALL, HALVED, true),
                        SeriesChange.plain(CALL, CALL.withBasket(Basket.of(Given.OTHER)), true)))
                .allMatch(Replanning::isAdjusted);
        assertThat(Replanning.isAdjusted(SeriesChange.plain(CALL, CALL.withNames(CALL.product(), Given.OTHER), true)))
                .isFalse();
    }

    @Test
    void everyFigureOfAResultTellsTwoApart() {
        Contract future = Given.series(Venue.EUREX, ContractKind.FUTURE, "F-JUN", null);
        Contract after = future.withFigures(future.size(), null, 0, d("48"));
        Figures priced = figures("50", "100", null, null);
        CashDue cash = cash(CashKind.EQUALISATION, "1", Currency.EUR);
        SeriesChange one = change(future, after, 1, priced, cash);

        assertThat(Alike.results(
                        List.of(one),
                        List.of(change(
                                future,
                                after,
                                1,
                                figures("50.0", "100", null, null),
                                cash(CashKind.EQUALISATION, "1.00", Currency.EUR)))))
                .isTrue();
        assertThat(Alike.results(
                        List.of(change(null, after, 1, priced, null)), List.of(change(null, after, 1, priced, null))))
                .isTrue();
        assertThat(Alike.results(List.of(one), List.of(one, one))).isFalse();
        assertThat(List.of(
                        change(null, after, 1, priced, cash),
                        change(future.withSize(HALVED.size()), after, 1, priced, cash),
                        one.becoming(after.withSize(HALVED.size()), 1),
                        one.becoming(after.withStatus(ContractStatus.SUSPENDED), 1),
                        one.becoming(
                                Given.series(Venue.EUREX, ContractKind.FUTURE, "F-SEP", null)
                                        .withFigures(future.size(), null, 0, d("48")),
                                1),
                        one.becoming(after.withFigures(future.size(), null, 0, d("48.01")), 1),
                        one.becoming(after, 2),
                        new SeriesChange(future, after, null, 1, false, priced, cash),
                        change(future, after, 1, Figures.NONE, cash),
                        change(future, after, 1, figures("50.01", "100", null, null), cash),
                        change(future, after, 1, priced, null),
                        change(future, after, 1, priced, cash(CashKind.FAIR_VALUE, "1", Currency.EUR)),
                        change(future, after, 1, priced, cash(CashKind.EQUALISATION, "1", Currency.GBP)),
                        change(future, after, 1, priced, cash(CashKind.EQUALISATION, "1.01", Currency.EUR))))
                .noneMatch(other ->
                        Alike.results(List.of(one), List.of(other)) || Alike.results(List.of(other), List.of(one)));
    }

    @Test
    void everyInputThatABookingUsedTellsTwoApart() {
        Figures used = figures("3", "200", "7", "0.5");
        SeriesChange booked = change(CALL, HALVED, 1, used, null);

        assertThat(Alike.inputs(booked, booked)).isTrue();
        assertThat(Alike.inputs(change(CALL, HALVED, 1, figures(null, "200", "7", null), null), booked))
                .isTrue();
        assertThat(List.of(
                        change(HALVED, HALVED, 1, used, null),
                        change(Given.series(Venue.EUREX, ContractKind.OPTION, "RWC-SEP", "50"), HALVED, 1, used, null),
                        change(CALL, HALVED.withBasket(Basket.of(Given.OTHER)), 1, used, null),
                        change(CALL, HALVED, 1, figures("4", "200", "7", "0.5"), null),
                        change(CALL, HALVED, 1, figures("3", "201", "7", "0.5"), null),
                        change(CALL, HALVED, 1, figures("3", "200", "8", "0.5"), null),
                        change(CALL, HALVED, 1, figures("3", "200", "7", "0.6"), null)))
                .noneMatch(planned -> Alike.inputs(booked, planned));
    }

    private static Evening evening() {
        return new Evening(Venue.EUREX, "SPECIAL_DIVIDEND cash=EUR2");
    }

    private static SeriesChange change(Contract before, Contract after, long factor, Figures figures, CashDue cash) {
        return new SeriesChange(before, after, null, factor, true, figures, cash);
    }

    private static Figures figures(String settlement, String wholeLot, String fairValue, String ratio) {
        return new Figures(
                settlement == null ? null : d(settlement),
                ContractSize.parse(wholeLot),
                null,
                null,
                fairValue == null ? null : d(fairValue),
                null,
                ratio == null ? null : d(ratio));
    }

    private static CashDue cash(CashKind kind, String perLong, Currency currency) {
        return new CashDue(CALL.seriesId(), kind, d(perLong), currency, 2, null);
    }
}
