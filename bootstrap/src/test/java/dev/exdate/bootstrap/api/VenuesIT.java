package dev.exdate.bootstrap.api;

import static dev.exdate.bootstrap.harness.Client.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One invented event of each kind on each further venue, from the book to the instructions. The figures are worked out by hand. */
@QuarkusIntegrationTest
class VenuesIT extends ServiceTest {

    private static final String CONTRACTS =
            "series_id,venue,product,kind,flex,underlying_isin,currency,calendar,standard_size,expiry,put_call,strike,version,contract_size,strike_decimals,price_decimals,tick_size\n";
    private static final String SETTLEMENTS = "date,series_id,settlement_price,open_interest\n";

    @Test
    void anOccReverseSplitDeliversAFractionLateUntilASecondActionFixesItsCash() {
        book("QC,OCC,QRB,OPTION,false,US:QRB,USD,XNYS,100,2026-06-18,C,5,0,100,2,2,");
        // Monday 16 February is Presidents' Day.
        String split = book(
                "OCC",
                "2026-02-17",
                "2026-02-13",
                "{'type': 'SPLIT', 'newShares': 1, 'oldShares': 7, 'newSymbol': 'QRN'}, 'renamedCodes': {'QRB': 'QRN1'}");
        assertThat(contract(
                        "QC",
                        "product",
                        "underlyingIsin",
                        "strike",
                        "deliverable/0/symbol",
                        "deliverable/0/quantity",
                        "deliverable/0/fractionInCash"))
                .isEqualTo("QRN1 US:QRN 5 QRN 14 0.2857");
        assertThat(maker.table("actions/" + split + "/instructions/trades"))
                .extracting(row -> row.get("leg") + " " + row.get("product") + " " + row.get("quantity"))
                .containsExactly("CLOSE QRB -10", "OPEN QRN1 10");
        assertThat(values(
                        maker.get("contracts/QC/exercise?contracts=2"),
                        "deliveries/0/shares",
                        "strikeAmount/amount",
                        "fractionSettlesLate"))
                .isEqualTo("28 1000.00 true");

        book(
                "OCC",
                "2026-02-24",
                "2026-02-23",
                "{'type': 'CASH_IN_LIEU', 'sharePrice': {'amount': '35', 'currency': 'USD'}}");
        assertThat(values(
                        maker.get("contracts/QC/exercise?contracts=2"),
                        "deliveries/0/shares",
                        "cash/amount",
                        "fractionSettlesLate"))
                .isEqualTo("28 20.00 false");

        book(
                "OCC",
                "QRN",
                "2026-03-03",
                "2026-03-02",
                "{'type': 'CASH_OFFER', 'offerPrice': {'amount': '40', 'currency': 'USD'}}");
        assertThat(contract("QC", "status", "deliverable/0/cash/amount")).isEqualTo("ACTIVE 570.00");
        assertThat(maker.export("contracts")).singleElement().asString().endsWith(",USD 5.7");
        assertThat(maker.events()).isNotEmpty();
    }

    @Test
    void anNseDividendGoesToTheTickInNsesCalendarAndALaterFileIsChecked() {
        String option = "QC,NSE,QRB,OPTION,false,IN:QRB,INR,XNSE,500,2026-03-30,C,200,0,500,2,2,0.05";
        book(option + "\nQF,NSE,QRB,FUTURE,false,IN:QRB,INR,XNSE,500,2026-03-30,,,0,500,,2,0.10");
        maker.load("positions?asOf=2026-02-02", "account,series_id,long,short\nA,QF,2,0\n")
                .ok();
        maker.load("settlements", SETTLEMENTS + "2026-03-02,QF,201.30,2\n2026-03-04,QF,195.00,2\n")
                .ok();
        // 3 March is Holi.
        String id = book(
                "NSE",
                "2026-03-04",
                "2026-03-02",
                "{'type': 'SPECIAL_DIVIDEND', 'cash': {'amount': '7.33', 'currency': 'INR'}}, 'announcementPrice': '205'");
        assertThat(contract("QC", "strike", "contractSize") + " " + contract("QF", "referencePrice"))
                .isEqualTo("192.65 500 194.00");
        maker.runDay("2026-03-04");
        assertThat(Client.each(maker.get("cash?actionId=" + id).path("items"), "kind", "amount/amount"))
                .containsExactly("VARIATION_MARGIN 1000.00");
        assertThat(maker.export("contracts")).anyMatch(line -> line.startsWith("QC,") && line.endsWith(",0.05"));

        maker.load("contracts?asOf=2026-03-04", CONTRACTS + option + "\n").ok();
        assertThat(maker.get("warnings").toString()).contains("strike 200", "strike 192.65");
    }

    @Test
    void asxRightsAreBookedByTheExDaysRunOnItsPricesAndPositions() {
        book("QC,ASX,QRB,OPTION,false,AU:QRB,AUD,XASX,100,2026-06-18,C,50,0,100,2,2,");
        maker.load("positions?asOf=2026-03-13", "account,series_id,long,short\nA,QC,12,0\n")
                .ok();
        maker.load("closes", "date,isin,price,currency\n2026-03-12,AU:QRB,52,AUD\n2026-03-13,AU:QRB,50,AUD\n")
                .ok();
        maker.load("settlements", SETTLEMENTS + "2026-03-13,QC,3,12\n").ok();
        String id = book(
                "ASX",
                "2026-03-13",
                "2026-03-13",
                "{'type': 'RIGHTS_ISSUE', 'newShares': 1, 'heldShares': 4, 'subscriptionPrice': {'amount': '41', 'currency': 'AUD'}}");
        assertThat(values(maker.action(id), "ratio") + " " + contract("QC", "strike", "contractSize"))
                .isEqualTo("0.956938 47.85 104");
        assertThat(Client.each(maker.get("cash?actionId=" + id).path("items"), "amount/amount", "valueDate"))
                .containsExactly("18.00 2026-03-16");
        assertThat(maker.export("contracts?asOf=2026-03-13"))
                .singleElement()
                .asString()
                .contains(",C,50,0,100,");
        assertThat(maker.get("warnings").toString()).doesNotContain(id);
    }

    // The rights leave a strike of 47.85. The ex day's average of 50 is without them already, so the dividend of 2
    // gives
    // T = 100 x 50 / 48 = 104.1667, R = 0.960000 and a strike of 45.94.
    @Test
    void anAsxDividendOnTheDayAfterRightsTakesTheExDaysPriceAsItIs() {
        book("QC,ASX,QRB,OPTION,false,AU:QRB,AUD,XASX,100,2026-06-18,C,50,0,100,2,2,");
        maker.load("closes", "date,isin,price,currency\n2026-03-12,AU:QRB,50,AUD\n")
                .ok();
        maker.load("settlements", SETTLEMENTS + "2026-03-12,QC,3,12\n").ok();
        String rights =
                "{'type': 'RIGHTS_ISSUE', 'newShares': 1, 'heldShares': 4, 'subscriptionPrice': {'amount': '41', 'currency': 'AUD'}}";
        book("ASX", "2026-03-12", "2026-03-12", rights);

        String id = book(
                "ASX",
                "2026-03-13",
                "2026-03-12",
                "{'type': 'SPECIAL_DIVIDEND', 'cash': {'amount': '2', 'currency': 'AUD'}}, 'accept': ['POSSIBLE_DUPLICATE']");

        assertThat(values(maker.action(id), "ratio") + " " + contract("QC", "strike"))
                .isEqualTo("0.960000 45.94");
        maker.post(
                        "actions/" + id + "/correction",
                        "{'reason': 'It was a rights issue', 'terms': " + rights.replace("}}", "}, 'cash': null}")
                                + "}")
                .refused(422, "CANNOT_BE_CORRECTED");
    }

    // 0.50 on the parent's share, and 0.50 on the half of a share that was spun off.
    @Test
    void aDividendFutureOnABasketCountsEqualDividendsOfOneDayOnEachOfItsShares() {
        maker.load(
                        "contracts",
                        CONTRACTS.replace("tick_size", "basket")
                                + "QD,EUREX,Q2RB,DIVIDEND_FUTURE,false,IT0099007079,EUR,XMIL,1000,2026-12-18,,,0,1000,,4,1 IT0099007079 + 0.5 IT0099007087\n")
                .ok();
        maker.load(
                        "dividends",
                        "isin,ex_date,amount,currency\nIT0099007079,2026-05-18,0.50,EUR\nIT0099007087,2026-05-18,0.50,EUR\n")
                .ok();

        assertThat(values(maker.get("contracts/QD/edsp?asOf=2026-12-18"), "price/amount"))
                .isEqualTo("0.7500");
    }

    @Test
    void aFileWithoutADateIsRefusedIfItMayShowAPendingDeliverableOrPositionFactor() {
        String option = "QC,EUREX,QRB,OPTION,false,IT0099007079,EUR,XMIL,100,2026-06-19,C,30,0,100,2,2,";
        book(option);
        maker.enter(
                "{'venue': 'EUREX', 'isin': 'IT0099007079', 'effectiveDate': '2026-03-13', 'positionFactor': '2', 'terms': {'type': 'SPLIT', 'newShares': 2, 'oldShares': 1}}");

        maker.load("positions", "account,series_id,long,short\nA,QC,20,0\n").refused(422, "MAY_BE_ADJUSTED");
        maker.load(
                        "contracts",
                        CONTRACTS.replace("tick_size", "basket") + option + "1 IT0099007079 + 0.5 IT0099007087\n")
                .refused(422, "MAY_BE_ADJUSTED");
    }

    @Test
    void aDividendFutureTakesARatioThatFoundNothingToAdjust() {
        maker.load("dividends", "isin,ex_date,amount,currency\nDE0099006065,2026-02-10,2.00,EUR\n")
                .ok();
        approved(
                maker.enter(
                        "{'venue': 'EUREX', 'isin': 'DE0099006065', 'effectiveDate': '2026-03-13', 'terms': {'type': 'SPLIT', 'newShares': 4, 'oldShares': 1}}"));
        maker.runDay("2026-03-12");
        maker.load(
                        "contracts?asOf=2026-03-20",
                        CONTRACTS
                                + "QD,EUREX,Q2RB,DIVIDEND_FUTURE,false,DE0099006065,EUR,XETR,1000,2026-12-18,,,0,1000,,4,\n")
                .ok();
        assertThat(values(maker.get("contracts/QD/edsp?asOf=2026-12-18"), "price/amount"))
                .isEqualTo("0.5000");
    }

    @Test
    void aPageThatTellsATakeoverInTwoStepsMakesTwoActions() {
        book("QC,EUREX,QRB,OPTION,false,DE0099007014,EUR,XETR,100,2026-06-19,C,30,0,100,2,2,");
        String closeOut = maker.ingest("""
   Corporate actions
   16 Apr 2026

   Quarnbek SE: Takeover

   Update as of 10 April 2026

   The offer has succeeded. Eurex settles all open positions at fair value, using the offer price of EUR 41.00 per share.

   Update as of 02 March 2026

   Until the bid is cleared, the contracts deliver the tendered shares, effective 03 March 2026.

   Product code old/new | ISIN of the underlying instrument old | ISIN of the underlying instrument new
   QRB | DE0099007014 | DE0099007022
   """);
        List<String> actions = Client.each(maker.get("actions").path("items"), "id");
        assertThat(actions).hasSize(2).contains(closeOut);
        approved(actions.get(1 - actions.indexOf(closeOut)));
        maker.runDay("2026-03-02");
        assertThat(contract("QC", "underlyingIsin")).isEqualTo("DE0099007022");

        maker.amend(
                        closeOut,
                        "{'fairValue': {'unconditional': true, 'publishedPrices': {'QC': '11.05'}}, 'reason': 'From the table'}")
                .ok();
        maker.runDay(values(maker.action(approved(closeOut)), "dueDate"));
        assertThat(Client.each(maker.get("cash?actionId=" + closeOut).path("items"), "amount/amount"))
                .containsExactly("11050.00");
    }

    private void book(String contracts) {
        maker.load("contracts?asOf=2026-02-02", CONTRACTS + contracts + "\n").ok();
        maker.load("positions?asOf=2026-02-02", "account,series_id,long,short\nA,QC,10,0\n")
                .ok();
    }

    private String book(String venue, String exDay, String due, String termsAndMore) {
        return book(venue, "QRB", exDay, due, termsAndMore);
    }

    private String book(String venue, String symbol, String exDay, String due, String termsAndMore) {
        String id = approved(maker.enter("{'venue': '" + venue + "', 'symbol': '" + symbol + "', 'effectiveDate': '"
                + exDay + "', 'terms': " + termsAndMore + "}"));
        assertThat(values(maker.action(id), "dueDate")).isEqualTo(due);
        maker.runDay(due);
        assertThat(maker.status(id))
                .as(maker.action(id).path("findings").toString())
                .isEqualTo("APPLIED");
        return id;
    }
}
