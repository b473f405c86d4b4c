package dev.exdate.domain.plan;

import static dev.exdate.domain.Given.d;
import static dev.exdate.domain.Given.money;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Evening;
import dev.exdate.domain.Given;
import dev.exdate.domain.Oracle;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.cash.CashDue;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.fairvalue.FairValueInputs;
import dev.exdate.domain.market.Venue;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class FairValueTest {
    private static final SeriesId CALL = new SeriesId("RWC-SEP");

    private final Evening offer = new Evening(Venue.EUREX, "CASH_OFFER offerPrice=EUR60");

    private static FairValueInputs unconditional(Map<SeriesId, BigDecimal> published) {
        return new FairValueInputs(true, LocalDate.of(2026, 2, 2), d("0.03"), List.of(), Map.of(), published);
    }

    @Test
    void nothingIsClosedUntilTheOfferIsUnconditional() {
        assertThat(offer.future("RWCF-JUN", "59", 1).holds()).containsExactly("OFFER_NOT_UNCONDITIONAL");
    }

    @Test
    void aFutureIsClosedAtThePriceLessDividendsCarriedToExpiry() {
        offer.future("RWCF-JUN", "59", 1).held().fairValue = unconditional(Map.of());
        offer.dividends.add(new BookRow.Dividend(Given.SHARE, LocalDate.of(2026, 5, 11), money("EUR1.50")));
        offer.dividends.add(new BookRow.Dividend(Given.SHARE, LocalDate.of(2026, 8, 11), money("EUR9")));

        // (60 - 1.50 e^(-0.03 x 60/365)) e^(0.03 x 99/365) = 58.98540
        assertThat(offer.after())
                .containsExactly("RWCF-JUN 100 positions closed estimated fair value 58.9854 delisted");
        assertThat(offer.plan().changes().get(0).cash().on(10, 0)).isEqualTo("-14.60");
    }

    @Test
    void theVolatilityIsTheMeanOfThoseThatTenDaysPricesImply() {
        offer.option("RWC-SEP", "50", null).held().fairValue = unconditional(Map.of());
        for (int day = 1; day <= 10; day++) {
            LocalDate date = LocalDate.of(2026, 1, 15).plusDays(day);
            BigDecimal price = Oracle.european(
                    PutCall.CALL, 48, 50, date, LocalDate.of(2026, 9, 18), day % 2 == 0 ? 0.2 : 0.3, 0.03);
            offer.past.add(
                    new MarketData.PastDay(date, money("EUR48"), Map.of(CALL, new MarketData.Quote(price, null))));
        }

        SeriesChange.Figures figures = offer.plan().changes().get(0).figures();
        assertThat(figures.volatility()).isCloseTo(d("0.25"), Offset.offset(d("0.0005")));
        assertThat(figures.fairValue())
                .isCloseTo(
                        Oracle.european(PutCall.CALL, 60, 50, Given.CUM, LocalDate.of(2026, 9, 18), 0.25, 0.03),
                        Offset.offset(d("0.005")));

        offer.past.set(3, new MarketData.PastDay(Given.CUM, money("EUR48"), Map.of()));
        assertThat(offer.holds()).containsExactly("VOLATILITY_MISSING");
    }

    @Test
    void theExchangesPriceReplacesTheEstimate() {
        offer.option("RWC-SEP", "50", null).held().fairValue = unconditional(Map.of(CALL, d("11.37")));

        CashDue cash = offer.plan().changes().get(0).cash();
        assertThat(cash.kind() + " " + cash.on(0, 3)).isEqualTo("FAIR_VALUE -3411.00");
    }

    @Test
    void anOfferFarFromTheMarketOrAnInputForNoSeriesHolds() {
        offer.future("RWCF-JUN", "0.59", 1).held().close = null;
        offer.fairValue = unconditional(Map.of(new SeriesId("RWCF-JUM"), d("60")));

        assertThat(offer.holds()).containsExactly("IMPLAUSIBLE_OFFER", "FAIR_VALUE_NAME_UNKNOWN");
    }

    @Test
    void aPutIsAmericanUnlessItsProductIsNamedAsEuropean() {
        SeriesId put = new SeriesId("RWC-SEP-PUT");
        offer.option(put.value(), "70", null).held();
        Function<List<ProductCode>, BigDecimal> value = european -> {
            offer.fairValue = new FairValueInputs(true, null, d("0.03"), european, Map.of(put, d("0.2")), Map.of());
            assertThat(offer.holds()).isEmpty();
            return offer.plan().changes().get(0).figures().fairValue();
        };

        assertThat(value.apply(List.of()))
                .isCloseTo(Oracle.americanPut(60, 70, 190, 0.2, 0.03), Offset.offset(d("0.005")));
        assertThat(value.apply(List.of(new ProductCode("RWC"))))
                .isCloseTo(
                        Oracle.european(PutCall.PUT, 60, 70, Given.CUM, LocalDate.of(2026, 9, 18), 0.2, 0.03),
                        Offset.offset(d("0.005")));
        assertThat(offer.notes()).containsExactly("FAIR_VALUE_ESTIMATED");
    }

    @Test
    void anOfferOfTwiceTheCloseIsStillPlausibleAndAnOptionsPriceOrAPastDividendPlaysNoPart() {
        offer.option("RWC-SEP", "50", "1").held().future("RWCF-JUN", "0", 1).held().close = money("EUR30");
        offer.dividends.add(new BookRow.Dividend(Given.SHARE, Given.CUM, money("USD1")));
        offer.fairValue = unconditional(Map.of(CALL, d("11.37")));

        assertThat(offer.holds()).isEmpty();
    }
}
