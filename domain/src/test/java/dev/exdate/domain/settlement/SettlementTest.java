package dev.exdate.domain.settlement;

import static dev.exdate.domain.Given.d;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Given;
import dev.exdate.domain.adjustment.Ratio;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.Listing;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.journal.Cause;
import dev.exdate.domain.journal.Journal;
import dev.exdate.domain.journal.Lineage;
import dev.exdate.domain.market.Currency;
import dev.exdate.domain.market.Isin;
import dev.exdate.domain.market.Mic;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.rulebook.Assumptions;
import dev.exdate.domain.rulebook.Rulebooks;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettlementTest {
    private static final Contract FUTURE = new Contract(
            new SeriesId("UO8-DEC16"),
            new Listing(
                    Venue.EURONEXT,
                    ContractKind.DIVIDEND_FUTURE,
                    false,
                    new Currency("CHF"),
                    new Mic("XSWX"),
                    ContractSize.parse("10000"),
                    LocalDate.of(2016, 12, 16),
                    null,
                    null,
                    4),
            new ProductCode("UO8"),
            Given.SHARE,
            null,
            0,
            ContractSize.parse("10000"),
            ContractStatus.ACTIVE,
            null,
            false);

    private static Journal.ContractStep adjusted(String effective, String ratio, boolean undone) {
        return new Journal.ContractStep(
                new Cause(
                        1,
                        Cause.Kind.BOOKING,
                        null,
                        LocalDate.parse(effective),
                        Ratio.parse(ratio),
                        undone,
                        Given.MAKER),
                FUTURE,
                FUTURE,
                null,
                true);
    }

    private static Edsp edsp(String asOf, Journal.ContractStep... steps) {
        List<BookRow.Dividend> dividends = Stream.of(
                        "2015-12-18 9", "2016-05-12 0.60", "2016-09-01 0.10", "2016-12-19 9")
                .map(text -> text.split(" "))
                .map(row -> new BookRow.Dividend(Given.SHARE, LocalDate.parse(row[0]), Money.of(row[1], "CHF")))
                .toList();
        return Edsp.of(
                FUTURE,
                new Lineage(List.of(steps)),
                dividends,
                Set::of,
                Rulebooks.standard().inForce(Venue.EURONEXT, Given.EX).scalesDividends(),
                LocalDate.parse(asOf));
    }

    @Test
    void aDividendOnTheEffectiveDateIsScaledAndALaterOneIsNot() {
        Journal.ContractStep ubs = adjusted("2016-05-12", "0.98321021", false);

        assertThat(edsp("2016-06-01", ubs).price() + " "
                        + edsp("2016-06-01", ubs).complete())
                .isEqualTo("CHF 0.5899 false");
        assertThat(edsp("2017-01-02", ubs).dividends())
                .extracting(item -> item.scaled().stripTrailingZeros())
                .containsExactly(d("0.589926126"), d("0.1"));
        assertThat(edsp("2017-01-02", ubs).price() + " "
                        + edsp("2017-01-02", ubs).complete())
                .isEqualTo("CHF 0.6899 true");
    }

    @Test
    void twoEventsCompoundAndAReversedOneDoesNotCount() {
        // 0.60 x 0.98321021 x 0.5 + 0.10 x 0.5
        assertThat(edsp(
                                "2016-12-16",
                                adjusted("2016-05-12", "0.98321021", false),
                                adjusted("2016-07-01", "0.1", true),
                                adjusted("2016-10-03", "0.5", false))
                        .price())
                .hasToString("CHF 0.3450");
    }

    @ParameterizedTest
    @CsvSource({"RWC-CALL, EUR 8.72", "RWC-PUT, EUR -8.72"})
    void eachContractDeliversWholeSharesAndCashForItsFraction(String id, String cash) {
        Contract option =
                Given.series(Venue.EUREX, ContractKind.OPTION, id, "20.45").withSize(ContractSize.parse("107.5811"));

        // 3 x 0.5811 x (25.45 - 20.45) = 8.7165
        Exercise exercise = Exercise.of(option, 3, isin -> d("25.45"), Assumptions.DEFAULT);

        assertThat(exercise.deliveries().get(0).shares()).isEqualTo("321");
        assertThat(exercise.strikeAmount()).hasToString("EUR 6564.45");
        assertThat(exercise.fractionCash()).hasToString(cash);
    }

    @Test
    void aBasketDeliversEachComponent() {
        Contract option = Given.series(Venue.EUREX, ContractKind.OPTION, "RWC-CALL", "5")
                .withBasket(Basket.parse("1 DE0099006065 + 0.125 IT0099007087"));

        Exercise exercise = Exercise.of(option, 2, isin -> d("4"), Assumptions.DEFAULT);

        assertThat(exercise.deliveries()).extracting(Exercise.Delivery::shares).containsExactly(d("200"), d("24"));
        assertThat(exercise.fractionCash()).hasToString("EUR 4.00");
    }

    @Test
    void aRatioThatTheBookMissedCountsFromTheExDateToTheLastDayAndOnItsOwnShareOnly() {
        Isin formerly = new Isin("NL0099001016");
        List<BookRow.Dividend> dividends = List.of(
                new BookRow.Dividend(Given.SHARE, LocalDate.parse("2016-09-01"), Money.of("0.10", "CHF")),
                new BookRow.Dividend(Given.SHARE, LocalDate.parse("2016-05-12"), Money.of("0.60", "CHF")),
                new BookRow.Dividend(formerly, LocalDate.parse("2016-05-12"), Money.of("0.60", "CHF")),
                new BookRow.Dividend(Given.OTHER, LocalDate.parse("2016-05-12"), Money.of("9", "USD")));
        List<Edsp.ShareRatio> missed = List.of(
                new Edsp.ShareRatio(Given.SHARE, LocalDate.parse("2016-05-12"), Ratio.parse("0.5")),
                new Edsp.ShareRatio(Given.SHARE, LocalDate.parse("2016-12-16"), Ratio.parse("0.9")),
                new Edsp.ShareRatio(Given.SHARE, LocalDate.parse("2016-12-19"), Ratio.parse("0.1")),
                new Edsp.ShareRatio(Given.OTHER, LocalDate.parse("2016-10-03"), Ratio.parse("0.1")));

        Edsp edsp = Edsp.of(
                FUTURE,
                new Lineage(List.of(adjusted("2015-01-02", "0.1", false))),
                missed,
                dividends,
                isin -> isin.equals(Given.OTHER) ? Set.of(isin) : Set.of(Given.SHARE, formerly),
                Rulebooks.standard().inForce(Venue.EURONEXT, Given.EX).scalesDividends(),
                LocalDate.parse("2017-01-02"));

        // 0.60 x 0.5 x 0.9 + 0.10 x 0.9
        assertThat(edsp.price()).hasToString("CHF 0.3600");
        assertThat(edsp.dividends()).extracting(Edsp.Item::factor).containsExactly(d("0.45"), d("0.9"));
    }

    @Test
    void anAmericanQuantityComesBackWholeFromItsWeight() {
        ContractSize multiplier = ContractSize.parse("150");
        Contract option = Given.series(Venue.OCC, ContractKind.OPTION, "Q1-C50", "50")
                .withSize(multiplier)
                .withBasket(Basket.parse("50 " + Given.SHARE).perUnit(multiplier));
        Exercise exercise = Exercise.of(option, 1, isin -> null, Assumptions.DEFAULT);

        assertThat(exercise.deliveries().get(0).shares()).isEqualTo("50");
        assertThat(exercise.fractionSettlesLate()).isFalse();
        assertThat(Given.refusal(() -> Exercise.of(option, 0, isin -> null, Assumptions.DEFAULT)))
                .isEqualTo("INVALID_QUANTITY contracts");
    }
}
