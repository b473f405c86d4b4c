package dev.exdate.domain.reconciliation;

import static dev.exdate.domain.Given.d;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Given;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.PublishedResult;
import dev.exdate.domain.notice.PublishedResult.Price;
import dev.exdate.domain.notice.PublishedResult.Size;
import dev.exdate.domain.notice.PublishedResult.Strike;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which row of a published table is about which series. A series that has no row keeps Exdate's figure. */
class PublishedFiguresTest {
    private static final Contract OPTION = Given.series(Venue.EUREX, ContractKind.OPTION, "O-C50", "50");
    private static final Contract OLDER = OPTION.withFigures(ContractSize.parse("102"), OPTION.strike(), 1, null);
    private static final Contract LEPO = Given.series(Venue.EUREX, ContractKind.LEPO, "O-L", "0.01");
    private static final Contract FUTURE = Given.series(Venue.EUREX, ContractKind.FUTURE, "F-JUN", null);
    private static final YearMonth JUNE = YearMonth.of(2026, 6);

    @Test
    void theOldSizeNamesARowBeforeItsVersionDoesAndALepoHasItsOwn() {
        assertThat(sizes(
                        new Size(null, false, 1, d("100"), d("200")),
                        new Size(null, false, 0, d("102"), d("204")),
                        new Size(null, true, 0, d("100"), d("201"))))
                .containsExactly("200", "204", "201", "100");
        assertThat(sizes(new Size(null, false, 0, null, d("200")), new Size(null, false, 1, null, d("204"))))
                .containsExactly("200", "204", "100", "100");
    }

    @Test
    void aBareSizeIsOfTheStandardOptionsUnlessItNamesAFuture() {
        assertThat(sizes(new Size(null, false, null, null, d("200")))).containsExactly("200", "102", "100", "100");
        assertThat(sizes(new Size(FUTURE.product(), false, null, null, d("200"))))
                .containsExactly("100", "102", "100", "200");
        assertThat(sizes(new Size(null, false, null, d("100"), d("200")))).containsExactly("200", "102", "100", "200");
        assertThat(sizes(new Size(null, false, null, d("102"), d("204")))).containsExactly("100", "204", "100", "100");
        assertThat(sizes(
                        new Size(FUTURE.product(), false, 0, d("100"), d("200")),
                        new Size(FUTURE.product(), false, 1, d("102"), d("204"))))
                .containsExactly("100", "102", "100", "200");
    }

    @Test
    void aStrikeIsOfOneVersionAndAPriceOfOneMonth() {
        PublishedFigures figures = of(
                List.of(),
                List.of(new Strike(null, "5000", 0, "2500"), new Strike(null, "50,00", 1, "25,01")),
                List.of(new Price(null, JUNE, null, d("25")), new Price(null, JUNE.plusMonths(3), null, d("26"))));
        Contract dividends = Given.series(Venue.EUREX, ContractKind.DIVIDEND_FUTURE, "D-JUN", null);

        assertThat(Stream.of(OPTION, OLDER)
                        .map(option -> figures.adopt(option, option, null).strike()))
                .containsExactly(d("25.00"), d("25.01"));
        assertThat(Stream.of(FUTURE, dividends)
                        .map(future -> figures.adopt(future, future, null).referencePrice()))
                .containsExactly(d("25"), null);
        assertThat(of(List.of(), List.of(), List.of(new Price(dividends.product(), JUNE, null, d("0.5"))))
                        .adopt(dividends, dividends, null)
                        .referencePrice())
                .isEqualTo("0.5");
    }

    @Test
    void aFairValueIsOfOneRightStrikeAndVersion() {
        PublishedFigures figures = new PublishedFigures(new PublishedResult(
                null,
                null,
                null,
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(
                        fairValue(PutCall.CALL, "5000", 0, "1"),
                        fairValue(PutCall.CALL, "5000", 1, "2"),
                        fairValue(PutCall.PUT, "5000", 0, "3"),
                        fairValue(PutCall.CALL, "5200", 0, "4")),
                List.of()));

        assertThat(Stream.of(OPTION, OLDER, FUTURE)
                        .map(series -> figures.fairValue(series).orElse(null)))
                .containsExactly(d("1"), d("2"), null);
    }

    private static PublishedResult.FairValue fairValue(PutCall right, String strike, int version, String price) {
        return new PublishedResult.FairValue(OPTION.product(), JUNE, right, strike, version, d(price));
    }

    private static List<String> sizes(Size... rows) {
        PublishedFigures figures = of(List.of(rows), List.of(), List.of());
        return Stream.of(OPTION, OLDER, LEPO, FUTURE)
                .map(series -> figures.adopt(series, series, null).size().toString())
                .toList();
    }

    private static PublishedFigures of(List<Size> sizes, List<Strike> strikes, List<Price> prices) {
        return new PublishedFigures(
                new PublishedResult(null, null, null, null, sizes, strikes, prices, List.of(), List.of()));
    }
}
