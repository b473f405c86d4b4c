package dev.exdate.domain.journal;

import static dev.exdate.domain.Given.d;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Evening;
import dev.exdate.domain.Given;
import dev.exdate.domain.calendar.Calendars;
import dev.exdate.domain.cash.VariationMargin;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.plan.Plan;
import dev.exdate.domain.rulebook.Assumptions;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A dividend of EUR 2 on a close of EUR 50 takes a future from 100 x 50 to 104 x 48, which is 8 less. */
class ExDayMarginTest {
    private static final SeriesId JUNE = new SeriesId("RW6-JUN");
    private static final SeriesId O_CLASS = new SeriesId("RW6-JUN.R6O");

    private final Plan dividend = new Evening(Venue.EURONEXT, "SPECIAL_DIVIDEND cash=EUR2")
            .future("RW6-JUN", "50", 1)
            .held()
            .oClass("RW6", "R6O")
            .option("RW-JUN", "50", "3")
            .plan();

    @Test
    void anOClassSeriesUsesTheStandardSeriesPriceUntilItHasItsOwn() {
        ExDayMargin margin = new ExDayMargin(List.of(dividend));

        assertThat(margin.series()).containsExactly(JUNE, O_CLASS);
        assertThat(due(margin, Map.of(JUNE, d("48.5")))).containsExactly("RW6-JUN 50 -8", "RW6-JUN.R6O 2 0");
        assertThat(due(margin, Map.of(O_CLASS, d("47")))).containsExactly("RW6-JUN.R6O -4 0");
        assertThat(margin.lacking(Map.of(), Set.of(O_CLASS))).containsExactly(O_CLASS);
        assertThat(margin.lacking(Map.of(JUNE, d("48.5")), Set.of(JUNE, O_CLASS)))
                .isEmpty();
    }

    @Test
    void afterTwoEventsTheMarginIsOnTheLastTermsAndTheRoundingIsSharedByTheNewContracts() {
        Plan split = new Evening(Venue.EURONEXT, "SPLIT newShares=2 oldShares=1")
                .with(dividend.changes().get(1).after(), "48", 1)
                .held()
                .plan();
        ExDayMargin margin = new ExDayMargin(List.of(dividend, split));

        assertThat(margin.referencePrice(JUNE)).contains(d("24.0000"));
        assertThat(due(margin, Map.of(JUNE, d("25"), O_CLASS, d("48"))))
                .containsExactly("RW6-JUN 100 -4", "RW6-JUN.R6O 0 0");
    }

    @Test
    void aDividendFutureIsMarginedButHasNoPriceToCheckAgainst() {
        Contract future = Given.series(Venue.EUREX, ContractKind.DIVIDEND_FUTURE, "RW6-JUN", null);
        ExDayMargin margin = new ExDayMargin(List.of(new Evening(Venue.EUREX, "SPLIT newShares=2 oldShares=1")
                .with(future, "1.10", 1)
                .plan()));

        assertThat(due(margin, Map.of(JUNE, d("0.60")))).containsExactly("RW6-JUN 10 0");
        assertThat(margin.referencePrice(JUNE)).isEmpty();
    }

    @Test
    void theMarginIsOfTheExDayOrElseTheVenuesNextTradingDay() {
        Plan.Summary goodFriday = new Plan.Summary(
                Venue.EUREX,
                Given.CUM,
                LocalDate.of(2026, 4, 3),
                null,
                true,
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of());

        assertThat(ExDayMargin.day(dividend.summary(), Calendars.builtIn())).isEqualTo(Given.EX);
        assertThat(ExDayMargin.day(goodFriday, Calendars.builtIn())).isEqualTo("2026-04-07");
    }

    @Test
    @SuppressWarnings("deprecation")
    void theReleasedNameGivesTheSameMargin() {
        VariationMargin margin = new VariationMargin(List.of(dividend));

        assertThat(margin.due(Map.of(JUNE, d("48.5")), Assumptions.DEFAULT))
                .extracting(due -> due.on(1, 0))
                .containsExactly(d("50.00"), d("2.00"));
        assertThat(margin.lacking(Map.of(), margin.series())).containsExactly(JUNE, O_CLASS);
        assertThat(margin.referencePrice(JUNE)).contains(d("48.0000"));
        assertThat(VariationMargin.day(dividend.summary(), Calendars.builtIn())).isEqualTo(Given.EX);
    }

    private static List<String> due(ExDayMargin margin, Map<SeriesId, BigDecimal> prices) {
        return margin.due(prices, Assumptions.DEFAULT).stream()
                .map(due ->
                        due.series() + " " + due.perLong().stripTrailingZeros().toPlainString() + " "
                                + due.roundingPerLong().stripTrailingZeros().toPlainString())
                .toList();
    }
}
