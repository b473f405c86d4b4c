package dev.exdate.bootstrap.api;

import static dev.exdate.bootstrap.harness.Client.each;
import static dev.exdate.bootstrap.harness.Client.values;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusIntegrationTest
class CalculationIT extends ServiceTest {
    // Sodexo, August 2024, as Eurex published it.
    private static final String REQUEST = """
            {'venue': 'EUREX', 'effectiveDate': '2024-08-27', 'currency': 'EUR', 'cumPrice': 88.55,
             'terms': {'type': 'SPECIAL_DIVIDEND', 'cash': {'amount': '6.24', 'currency': 'EUR'}},
             'series': [{'id': 'put', 'kind': 'OPTION', 'contractSize': 100, 'strike': '140.00', 'strikeDecimals': 2}]}""";

    @Test
    void aResultHasDecimalsAsStringsAndEachRuleWithItsStatus() {
        JsonNode result = maker.post("calculations", REQUEST).ok();

        assertThat(Stream.of("/ratio", "/series/0/contractSize", "/series/0/strike", "/series/0/positionFactor")
                        .map(path -> result.at(path).textValue()))
                .containsExactly("0.92953134", "107.5811", "130.13", "1");
        assertThat(each(result.at("/working/rules"), "name", "status"))
                .contains("ratio.formula STATED", "size.option FITTED", "strike FITTED");
    }

    // 2.00 x (100 - 104 x 0.96084829) = 0.14355568, and 100 / 0.96084829 rounds to 104.
    @Test
    void equalisationIsPositiveIfALongReceivesItAndTheReleasedFieldKeepsItsSign() {
        JsonNode series = maker.post("calculations", """
   {'venue': 'EUREX', 'effectiveDate': '2026-03-13', 'currency': 'EUR', 'ratio': '0.96084829', 'series': [
    {'id': 'a', 'kind': 'OPTION', 'contractSize': 100, 'strike': 60, 'strikeDecimals': 2, 'settlementPrice': '2.00'}]}""").ok().at("/series/0");

        assertThat(new BigDecimal(series.get("equalisationToLong").textValue())).isEqualByComparingTo("0.14355568");
        assertThat(new BigDecimal(series.get("equalisation").textValue())).isEqualByComparingTo("-0.14355568");
    }

    @Test
    void aWholeNumberMayEndInPointZero() {
        assertThat(values(
                        maker.post("calculations", REQUEST.replace("'strikeDecimals': 2", "'strikeDecimals': 2.0"))
                                .ok(),
                        "series/0/strike"))
                .isEqualTo("130.13");
    }

    @Test
    void aJsonNumberKeepsDigitsThatADoubleWouldLose() {
        assertThat(values(
                        maker.post("calculations", REQUEST.replace("88.55", "88.550000000000000001"))
                                .ok(),
                        "working/inputs/0/value"))
                .isEqualTo("88.550000000000000001");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "88.55|'8,5'|INVALID_NUMBER cumPrice",
                "88.55|null|CLOSE_MISSING cumPrice",
                "88.55|1e999999999|NUMBER_OUT_OF_RANGE cumPrice",
                "'EUREX'|'CME'|UNKNOWN_VALUE venue",
                "'strikeDecimals': 2|'strikeDecimals': 2.5|WRONG_TYPE series[0].strikeDecimals",
                "'strike'|'strik'|UNKNOWN_FIELD series[0].strik",
                "'contractSize': 100,||REQUIRED series[0].contractSize",
                "'amount': '6.24',||REQUIRED terms.cash.amount",
                "2024-08-27|2024-02-30|INVALID_DATE effectiveDate",
                "'series': [|'series': [null,|REQUIRED series[0]"
            })
    void aBadRequestIsRefusedByItsField(String sound, String bad, String expected) {
        Client.Reply reply = maker.post("calculations", REQUEST.replace(sound, Objects.toString(bad, "")));

        assertThat(reply.status() + " " + values(reply.json(), "code", "errors/0/field"))
                .isEqualTo("422 " + expected);
    }
}
