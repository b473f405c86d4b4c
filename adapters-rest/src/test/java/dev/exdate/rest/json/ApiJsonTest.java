package dev.exdate.rest.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.exdate.application.book.TraceContract;
import dev.exdate.domain.adjustment.CalculationRequest;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiJsonTest {
    private static final String SPLIT =
            "{'venue': 'EUREX', 'effectiveDate': '2026-03-13', 'currency': 'EUR', %s 'terms': {'type': 'SPLIT', 'newShares': 2, 'oldShares': 1}, 'series': [%s]}";

    @Test
    void aNumberKeepsEveryDigitAndItsTrailingZeros() {
        assertThat(calculation(SPLIT.formatted("'close': 123456789.12345678901234567800,", ""))
                        .prices()
                        .cumPrice())
                .hasToString("123456789.12345678901234567800");
    }

    @Test
    void unreadableMissingAndSenselessFieldsAreListedTogetherAndEachOnce() {
        assertThat(faults("""
            {'venue': 'CME', 'close': 'high', 'terms': {'type': 'SPECIAL_DIVIDEND', 'cash': {'amount': 'x', 'curency': 'EUR'}},
             'series': [{'seriesId': 'A', 'kind': 'OPTION', 'contractSize': 100, 'strike': -1}, {'kind': 'SWAP'}, 7]}"""))
                .extracting(fault -> fault.code() + " " + fault.field())
                .containsExactlyInAnyOrder(
                        "UNKNOWN_VALUE venue",
                        "INVALID_NUMBER close",
                        "INVALID_NUMBER terms.cash.amount",
                        "UNKNOWN_FIELD terms.cash.curency",
                        "REQUIRED terms.cash.currency",
                        "NOT_POSITIVE series[0].strike",
                        "REQUIRED series[0].strikeDecimals",
                        "UNKNOWN_VALUE series[1].kind",
                        "REQUIRED series[1].id",
                        "REQUIRED series[1].contractSize",
                        "WRONG_TYPE series[2]",
                        "REQUIRED effectiveDate",
                        "REQUIRED currency");
    }

    @Test
    void everyFigureThatTheTermsLackOrMustNotHaveIsListed() {
        assertThat(faults(SPLIT.replace(
                                "'SPLIT', 'newShares': 2, 'oldShares': 1",
                                "'RIGHTS_ISSUE', 'oldShares': 1, 'subscriptionPrice': {}")
                        .formatted("", "")))
                .extracting(fault -> fault.code() + " " + fault.field())
                .containsExactlyInAnyOrder(
                        "REQUIRED terms.newShares",
                        "REQUIRED terms.heldShares",
                        "REQUIRED terms.subscriptionPrice.amount",
                        "REQUIRED terms.subscriptionPrice.currency",
                        "NOT_OF_THIS_TYPE terms.oldShares");
    }

    @Test
    void aRunsMissingDayIsListedBesideItsWrongVenue() {
        Refusal refusal = catchThrowableOfType(
                Refusal.class, () -> ApiJson.read(bytes("{'venue': 'CME'}"), RunRequest.class, RunRequest::complete));

        assertThat(refusal.faults()).extracting(Fault::field).containsExactly("venue", "businessDate");
    }

    @Test
    void eachBadEntryOfAMapIsNamed() {
        Refusal refusal = catchThrowableOfType(
                Refusal.class,
                () -> ApiJson.read(
                        bytes("{'fairValue': {'volatilities': {'A': 'x', 'B': 0.2, 'C': []}}}"), EventJson.class));

        assertThat(refusal.faults())
                .extracting(Fault::field)
                .containsExactly("fairValue.volatilities.A", "fairValue.volatilities.C");
    }

    @Test
    void aRequestWithEndlessFaultsGetsABoundedAnswer() {
        assertThat(faults(SPLIT.formatted("", "{'a': 1},".repeat(20_000) + "{}")))
                .hasSize(Faults.MOST_LISTED);
    }

    @Test
    void brokenJsonIsMalformedEvenAfterABadField() {
        assertThat(faults("{'venue': 'CME', ")).extracting(Fault::code).containsExactly("MALFORMED_JSON");
    }

    @Test
    void aReleasedNameMeansTheSameAsThePresentOneButNotBesideIt() {
        String series = "{'%s': 'A', 'kind': 'FUTURE', 'contractSize': 100}";

        assertThat(calculation(SPLIT.formatted("'close': '50',", series.formatted("seriesId"))))
                .isEqualTo(calculation(SPLIT.formatted("'cumPrice': '50',", series.formatted("id"))));
        assertThat(faults(SPLIT.formatted("'close': '50', 'cumPrice': '60',", "")))
                .extracting(Fault::code)
                .containsExactly("DUPLICATE_FIELD");
    }

    @Test
    void aReplyCarriesBothNames() {
        assertThat(ApiJson.write(new TraceContract.RestatedPrice(
                        LocalDate.of(2026, 3, 12), new BigDecimal("50.00"), new BigDecimal("1E+1"))))
                .isEqualTo("{'date':'2026-03-12','settlementPrice':'50.00','raw':'50.00','adjusted':'10'}"
                        .replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource({"statuz,status", "STATUS,status", "series_id,seriesId", "limt,limit", "colour,", "x,"})
    void theNearestNameIsOfferedOnlyIfItIsNear(String given, String meant) {
        String message = UnknownName.fault("parameter", given, List.of("status", "seriesId", "limit", "q"))
                .message();

        assertThat(message).contains(meant == null ? "here. The parameters are" : "Did you mean \"" + meant + "\"?");
    }

    private static CalculationRequest calculation(String json) {
        return ApiJson.read(bytes(json), CalculationJson.class, CalculationJson::toRequest);
    }

    private static List<Fault> faults(String json) {
        return catchThrowableOfType(Refusal.class, () -> calculation(json)).faults();
    }

    private static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(UTF_8);
    }
}
