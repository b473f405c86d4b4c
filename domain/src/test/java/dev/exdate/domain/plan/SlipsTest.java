package dev.exdate.domain.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Evening;
import dev.exdate.domain.Given;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.PublishedResult;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unless a test says otherwise the close is EUR 50, and a dividend of EUR 5 makes R 0.9. */
class SlipsTest {
    private static final String DIVIDEND = "SPECIAL_DIVIDEND cash=EUR5";

    private static String message(Evening evening) {
        return evening.plan().summary().findings().stream()
                .filter(Finding::blocking)
                .map(Finding::message)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "50, ",
        "40, ",
        "74, ",
        "75, another share or day",
        "25, another share or day",
        "500, decimal point",
        "5000, pence or cents"
    })
    void aCloseFarFromTheFuturesHoldsAndNamesBothFigures(String close, String slip) {
        Evening evening = new Evening(Venue.EUREX, DIVIDEND).future("RWCF-JUN", "50", 10);
        evening.close = Given.money("EUR" + close);

        if (slip == null) {
            assertThat(evening.holds()).isEmpty();
        } else {
            assertThat(evening.holds()).contains("PRICES_DISAGREE");
            assertThat(message(evening)).contains("The close is EUR " + close, "EUR 50 for RWCF-JUN", slip);
        }
    }

    @Test
    void oneFutureInOtherUnitsHoldsAlthoughTheRestFit() {
        Evening evening =
                new Evening(Venue.EUREX, DIVIDEND).future("RWCF-JUN", "50", 10).future("RWCF-SEP", "5010", 10);

        assertThat(message(evening)).contains("EUR 5010 for RWCF-SEP").doesNotContain("RWCF-JUN");
    }

    @Test
    void dividendFuturesLeposAndFarStrikesAreNoSlip() {
        Evening evening = new Evening(Venue.EUREX, DIVIDEND)
                .future("RWCF-JUN", "50", 10)
                .option("RWC-A", "4", "46")
                .with(Given.series(Venue.EUREX, ContractKind.DIVIDEND_FUTURE, "R2WC-JUN", null), "1.10", 5)
                .with(Given.series(Venue.EUREX, ContractKind.LEPO, "RWL-JUN", "0.01"), "50", 5);

        assertThat(evening.holds()).isEmpty();
    }

    @Test
    void withNoFutureTheStrikesSpeakForTheShare() {
        Evening evening =
                new Evening(Venue.EUREX, DIVIDEND).option("RWC-A", "44", "7").option("RWC-B", "56", "1");
        assertThat(evening.holds()).isEmpty();

        evening.close = Given.money("EUR500");
        assertThat(message(evening)).contains("the nearest strike is EUR 56 for RWC");
    }

    @Test
    void aCloseThatAFeedHasRestatedDoesNotHoldASplit() {
        Evening split = new Evening(Venue.EUREX, "SPLIT newShares=5 oldShares=1").future("RWCF-JUN", "250", 10);
        split.lastClose = Given.money("EUR249");

        assertThat(split.holds()).isEmpty();
    }

    @Test
    void aShareThatHasHalvedHoldsUntilThatIsAccepted() {
        Evening evening = new Evening(Venue.EUREX, DIVIDEND).future("RWCF-JUN", "50", 10);
        evening.lastClose = Given.money("EUR60");
        assertThat(evening.holds()).isEmpty();

        evening.lastClose = Given.money("EUR100");
        assertThat(message(evening)).contains("The close is EUR 50, but on 2026-03-11 it was EUR 100");

        evening.decisions = new Decisions(null, false, 0, List.of("CLOSE_JUMPED"));
        assertThat(evening.after()).containsExactly("RWCF-JUN 111.1111 45.0000");
    }

    @ParameterizedTest
    @CsvSource({
        "EUR50, 1.08, ",
        "EUR50, 2, ",
        "EUR50, 0.8, about 1.25",
        "EUR50, 108, decimal point",
        "GBX4000, 0.0125, ",
        "GBX4000, 1.25, make it 0.0125",
        "GBX4000, 0.8, about 0.0125",
        "GBP40, 0.0125, make it 1.25"
    })
    void aRateIsCheckedAgainstItsUnits(String close, String rate, String slip) {
        Evening evening = new Evening(Venue.EUREX, "SPECIAL_DIVIDEND cash=USD0.25").option("RWC-A", "50", "1");
        evening.close = Given.money(close);
        evening.fxRate = Given.d(rate);

        assertThat(evening.holds().contains("FX_RATE_IMPLAUSIBLE")).isEqualTo(slip != null);
        assertThat(message(evening)).contains(slip == null ? "" : slip);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 2.00, ",
        "-91, 2.00, ",
        "0, 7.00, adds the special payment",
        "0, 5.00, counts the special payment",
        "-1, 2.00, wrong ex date",
        "0, 2.10, wrong ordinary dividend",
        "0, 0.00, wrong ordinary dividend"
    })
    void anImportedDividendIsCheckedAgainstTheTerms(int days, String amount, String slip) {
        Evening evening = new Evening(Venue.EUREX, DIVIDEND + " ordinaryDividend=EUR2").future("RWCF-JUN", "50", 10);
        evening.dividends.add(new BookRow.Dividend(Given.SHARE, Given.EX.plusDays(days), Given.money("EUR" + amount)));

        assertThat(evening.holds()).isEqualTo(slip == null ? List.of() : List.of("DIVIDEND_DISAGREES"));
        assertThat(message(evening)).contains(slip == null ? "" : slip);
    }

    @Test
    void aCloseFromAnotherMarketHolds() {
        Evening evening = new Evening(Venue.EUREX, "SPECIAL_DIVIDEND cash=USD5.50").future("RWCF-JUN", "50", 10);
        evening.close = Given.money("USD20");

        assertThat(message(evening)).contains("The close is USD 20, but the contracts are in EUR");
    }

    @Test
    void aLumpedDividendIsFoundInAnotherCurrencyToo() {
        Evening evening = new Evening(Venue.EUREX, "SPECIAL_DIVIDEND cash=USD5.50 ordinaryDividend=USD2.20")
                .future("RWCF-JUN", "50", 10);
        evening.fxRate = Given.d("1.1");
        evening.dividends.add(new BookRow.Dividend(Given.SHARE, Given.EX, Given.money("EUR7.02")));

        assertThat(evening.holds()).containsExactly("DIVIDEND_DISAGREES");
    }

    @Test
    void anOddRateIsDoubtedUnlessTheExchangesRatioBearsItOut() {
        Evening evening = new Evening(Venue.EUREX, "SPECIAL_DIVIDEND cash=USD1.60").future("RWCF-JUN", "50", 10);
        evening.fxRate = Given.d("0.8");

        assertThat(Stream.of("0.96", "0.9744").map(ratio -> {
                    evening.published = new PublishedResult(
                            null, null, Given.d(ratio), null, List.of(), List.of(), List.of(), List.of(), List.of());
                    return evening.holds().contains("FX_RATE_IMPLAUSIBLE");
                }))
                .containsExactly(false, true);
    }
}
