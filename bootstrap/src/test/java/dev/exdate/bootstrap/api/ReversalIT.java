package dev.exdate.bootstrap.api;

import static dev.exdate.bootstrap.harness.Client.each;
import static dev.exdate.bootstrap.harness.Client.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusIntegrationTest
class ReversalIT extends ServiceTest {
    private Client.Reply request(String id) {
        return maker.post("actions/" + id + "/reversal", "{'reason': 'Wrong terms'}");
    }

    private void reverse(String id) {
        request(id).ok();
        assertThat(values(
                        checker.post("actions/" + id + "/reversal/approval", "{}")
                                .ok(),
                        "status"))
                .isEqualTo("REVERSED");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Examples.SPLIT,
                Examples.O_CLASS,
                Examples.OMITTED_DIVIDEND,
                Examples.OPTIONS,
                Examples.SPIN_OFF,
                Examples.CASH_OFFER
            })
    void everyMethodIsReversedToTheVeryValuesThatItFoundAndItsCashNetsToNothing(String example) {
        maker.loadExamples();
        List<String> contracts = maker.export("contracts");
        List<String> positions = maker.export("positions");
        String id = applied(example);
        maker.runDay(Examples.EX_DAY);
        List<String> orders = maker.export("orders");
        assertThat(maker.export("contracts")).isNotEqualTo(contracts);

        reverse(id);

        assertThat(maker.export("contracts")).isEqualTo(contracts);
        assertThat(maker.export("positions")).isEqualTo(positions).isEqualTo(maker.export("positions?asOf=2026-03-13"));
        assertThat(maker.export("orders")).isEqualTo(orders);
        assertThat(database.query("select account from cash group by account, series_id, kind having sum(amount) <> 0"))
                .isEmpty();
        assertThat(maker.get("successors")).isEmpty();
    }

    @Test
    void aReversalNeedsAReasonAndASecondPerson() {
        maker.loadExamples();
        String id = applied(Examples.SPLIT);

        checker.post("actions/" + id + "/reversal/approval", "{}").refused(409, "NO_REVERSAL_REQUESTED");
        maker.post("actions/" + id + "/reversal", "{}").refused(422, "REASON_REQUIRED");
        maker.amend(id, "{'company': 'N', 'reason': 'x'}").refused(409, "WRONG_STATUS");
        request(id).ok();
        maker.post("actions/" + id + "/reversal/approval", "{}").refused(403, "SECOND_PERSON_NEEDED");
        assertThat(each(maker.get("warnings"), "reason")).containsExactly("REVERSAL_REQUESTED");
        assertThat(maker.status(id)).isEqualTo("APPLIED");
    }

    @Test
    void aReversedActionIsCorrectedAndAppliedAgainAndAllOfItStaysInTheHistory() {
        maker.loadExamples();
        String id = applied(Examples.RIGHTS);
        reverse(id);
        maker.runDay(Examples.CUM_DAY);
        assertThat(maker.status(id)).isEqualTo("REVERSED");

        maker.amend(id, "{'terms': {'subscriptionPrice': {'amount': '2.80'}}, 'reason': 'Misread'}")
                .ok();
        approved(id);
        maker.runDay(Examples.CUM_DAY);

        // (4 x 9.80 + 3 x 2.80) / (7 x 9.80) = 0.69387755, and 1000 / R = 1441.
        assertThat(each(
                        maker.get("contracts/BL6-JUN26.B6O/history"),
                        "cause/kind",
                        "cause/undone",
                        "after/contractSize"))
                .containsExactly("IMPORT false 1000", "BOOKING true 324", "REVERSAL false ", "BOOKING false 441");
        assertThat(each(
                        maker.get("positions/history?seriesId=BL6-JUN26.B6O&account=DESK"),
                        "cause/kind",
                        "change/longBefore",
                        "change/longAfter"))
                .containsExactly("BOOKING 0 40", "REVERSAL 40 0", "BOOKING 0 40");
    }

    @Test
    void aLaterActionStandsInTheWayUntilItIsReversedItself() {
        maker.loadExamples();
        String first = applied(Examples.SPLIT);
        String second = approved(
                maker.enter(
                        "{'venue': 'EURONEXT', 'isin': 'NL0099001016', 'effectiveDate': '2026-03-16', 'terms': {'type': 'BONUS_ISSUE', 'newShares': 1, 'heldShares': 1}}"));
        maker.runDay(Examples.EX_DAY);

        assertThat(values(request(first).refused(409, "BUILT_ON"), "detail")).contains(second);
        reverse(second);
        reverse(first);
        assertThat(maker.export("positions")).contains("DESK,NK6-JUN26,15,0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "positions|account,series_id,long,short|DESK,NK6-JUN26,61,0|DESK,NK6-JUN26,61,0",
                "positions|account,series_id,long,short|NEW,NK6-JUN26,1,0|NEW,NK6-JUN26,1,0",
                "orders|order_id,account,series_id,side,quantity|B-1,DESK,NK6-JUN26,BUY,1|B-1,DESK,NK6-JUN26,BUY,1,,OPEN",
                "contracts|series_id,venue,product,kind,flex,underlying_isin,currency,calendar,standard_size,expiry,contract_size,price_decimals|NK6-SEP26,EURONEXT,NK6,FUTURE,false,NL0099001016,EUR,XAMS,100,2026-09-18,100,4|NK6-SEP26"
            })
    void aLaterFileWithADateStaysAsItWasReported(String kind, String header, String row, String kept) {
        maker.loadExamples();
        String id = applied(Examples.SPLIT);
        request(id).ok();
        maker.load(kind + "?asOf=2026-03-13", header + "\n" + row).ok();

        checker.post("actions/" + id + "/reversal/approval", "{}").ok();

        assertThat(maker.export(kind)).anyMatch(line -> line.startsWith(kept));
        assertThat(maker.export("positions")).contains("FUND-A,NK6-JUN26,2,9");
    }

    @Test
    void aSeriesThatCameSinceWithNoDateStandsInItsWay() {
        maker.loadExamples();
        String id = applied(Examples.SPLIT);
        request(id).ok();
        maker.load(
                        "contracts",
                        Examples.book("contracts")
                                .lines()
                                .limit(2)
                                .collect(Collectors.joining("\n"))
                                .replace("JUN26", "SEP26")
                                .replace("06-19", "09-18"))
                .ok();

        assertThat(values(
                        checker.post("actions/" + id + "/reversal/approval", "{}")
                                .refused(409, "BUILT_ON"),
                        "detail"))
                .contains("added the series NK6-SEP26");
    }
}
