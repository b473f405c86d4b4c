package dev.exdate.bootstrap.api;

import static dev.exdate.bootstrap.harness.Client.each;
import static dev.exdate.bootstrap.harness.Client.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two UBM events of 2016. Codes, dates and cash are those of Eurex's notices; closes, prices and the regular dividend are made up. */
@QuarkusIntegrationTest
class SuccessorIT extends ServiceTest {
    private static final String SETTLEMENTS = "date,series_id,settlement_price,open_interest\n";

    // 1000 / ((560 - 55.30) / 560 x 9 / 8), and 100 / ((31 - 1 - 0.60) / (31 - 1)).
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            UBMF | UBMG | JE00B2R84W06 | GBX | XLON | 1000 | 560 | 2016-06-24 | 2016-06-27 | 986.2845 | 'type': 'CASH_AND_CONSOLIDATION', 'cash': {'amount': 55.30, 'currency': 'GBX'}, 'newShares': 8, 'oldShares': 9
            UBRF | UBRG | AT0000815402 | EUR | XWBO | 100  | 31  | 2016-05-31 | 2016-06-01 | 102.0408 | 'type': 'SPECIAL_DIVIDEND', 'cash': {'amount': 0.60, 'currency': 'EUR'}, 'ordinaryDividend': {'amount': 1, 'currency': 'EUR'}
            """)
    void anAdjustedProductRunsOutAndGivesWayToItsSuccessor(
            String old,
            String next,
            String isin,
            String currency,
            String calendar,
            String size,
            String close,
            String cum,
            String ex,
            String adjusted,
            String terms) {
        BinaryOperator<String> month = (product, expiry) ->
                "series_id,venue,product,kind,flex,underlying_isin,currency,calendar,standard_size,expiry,contract_size,price_decimals\n"
                        + String.join(
                                ",",
                                product + expiry,
                                "EUREX",
                                product,
                                "FUTURE,false",
                                isin,
                                currency,
                                calendar,
                                size,
                                expiry,
                                size,
                                "4\n");
        String september = old + "2016-09-16";
        maker.load("contracts", month.apply(old, "2016-09-16")).ok();
        maker.load("closes", "date,isin,price,currency\n" + String.join(",", cum, isin, close, currency))
                .ok();
        maker.load(
                        "settlements",
                        SETTLEMENTS
                                + "%1$s,%2$s,%3$s,40\n2016-07-04,%2$s,%3$s,40\n2016-07-05,%2$s,%3$s,0\n"
                                        .formatted(cum, september, close))
                .ok();
        approved(maker.enter(
                "{'venue': 'EUREX', 'isin': '%s', 'effectiveDate': '%s', 'terms': {%s}, 'products': [{'code': '%s', 'successorCode': '%s', 'successorSize': %s}]}"
                        .formatted(isin, ex, terms, old, next, size)));
        maker.runDay(cum);
        assertThat(contract(september, "contractSize")).isEqualTo(adjusted);

        maker.load("contracts", month.apply(old, "2016-12-16")).refused(422, "NO_NEW_MONTHS");
        maker.load("contracts", month.apply(next, "2016-12-16")).ok();
        assertThat(values(
                        maker.call("PUT", "successors/" + old, "{'introductionDate': '2016-07-04'}")
                                .ok(),
                        "successor",
                        "successorSize"))
                .isEqualTo(next + " " + size);

        assertThat(Stream.of("2016-07-04", "2016-07-05", "2016-07-06")
                        .map(day -> maker.runDay(day))
                        .map(run -> contract(september, "status")))
                .containsExactly("ACTIVE", "HALTED", "DELISTED");
        assertThat(each(maker.get("contracts?q=" + next).path("items"), "status", "contractSize"))
                .containsExactly("ACTIVE " + size);
    }
}
