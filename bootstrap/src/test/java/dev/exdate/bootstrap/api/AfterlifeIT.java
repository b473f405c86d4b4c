package dev.exdate.bootstrap.api;

import static dev.exdate.bootstrap.harness.Client.each;
import static dev.exdate.bootstrap.harness.Client.values;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusIntegrationTest
class AfterlifeIT extends ServiceTest {
    private static final String SETTLEMENTS = "date,series_id,settlement_price,open_interest\n";
    private static final String CONTRACT =
            "series_id,venue,product,kind,flex,underlying_isin,currency,calendar,standard_size,expiry,put_call,strike,version,contract_size,strike_decimals,price_decimals\n";

    private List<String> cash(String id, String... fields) {
        return each(maker.get("cash?actionId=" + id).path("items"), fields);
    }

    @Test
    void theMarginOfTheEffectiveDateIsBookedOnceWithTwinsAndBesideTheValueLostByRounding() {
        maker.loadExamples("settlements");
        maker.load("settlements", SETTLEMENTS + "2026-03-12,BL6-JUN26,9.8412,2600")
                .ok();
        String id = applied(Examples.RIGHTS);
        assertThat(each(maker.runDay(Examples.EX_DAY).path("findings"), "code")).containsExactly("MARGIN_WAITS");

        maker.load("settlements", SETTLEMENTS + "2026-03-13,BL6-JUN26,7.4650,2600")
                .ok();
        maker.load("positions?asOf=2026-03-13", "account,series_id,long,short\nDESK,BL6-JUN26,1,0")
                .ok();
        maker.runDay(Examples.EX_DAY);
        maker.runDay(Examples.EX_DAY);

        // (7.4650 - 7.4311) x 1000 and x 324, on the 28 net long that were adjusted; (7.4311 x 1324 - 9841.2) x 28.
        assertThat(cash(id, "kind", "series", "netPosition", "amount/amount", "rounding", "valueDate"))
                .containsExactly(
                        "VARIATION_MARGIN BL6-JUN26 28 949.20 -67.86 2026-03-13",
                        "VARIATION_MARGIN BL6-JUN26.B6O 28 307.54 0.00 2026-03-13");
    }

    @Test
    void equalisationInPenceIsPaidInPoundsAndHoldersAndWritersNetToZero() {
        maker.load(
                        "contracts",
                        CONTRACT + "HW-C,ICE,HWM,OPTION,false,GB0099004045,GBX,XLON,1000,2026-06-19,C,500,0,1000,0,2")
                .ok();
        maker.load("positions", "account,series_id,long,short\nHOLDER,HW-C,70,0\nWRITER,HW-C,5,75\nFLAT,HW-C,3,3")
                .ok();
        maker.load("settlements", SETTLEMENTS + "2026-03-12,HW-C,25,").ok();
        String id = approved(
                maker.enter(
                        "{'venue': 'ICE', 'isin': 'GB0099004045', 'effectiveDate': '2026-03-13', 'terms': {'type': 'BONUS_ISSUE', 'newShares': 1, 'heldShares': 7}}"));
        maker.runDay(Examples.CUM_DAY);

        // 25p x (1143 x 0.875 - 1000) = 3.125p a contract, which the holder pays: 218.75p on 70.
        assertThat(cash(id, "account", "amount/currency", "amount/amount"))
                .containsExactly("HOLDER GBP -2.19", "WRITER GBP 2.19");
    }

    @Test
    void aDividendFuturesPriceScalesTheNoticesOwnOrdinaryDividendAndSoDoesItsTwins() {
        maker.loadExamples("dividends");
        applied(Examples.O_CLASS);
        maker.load("dividends", "isin,ex_date,amount,currency\nCH0099002021,2026-10-01,0.50,CHF")
                .ok();

        // 1.20 x 0.98270270 + 0.50; the special dividend does not count.
        for (String series : List.of("VA8-DEC26", "VA8-DEC26.V8O")) {
            JsonNode edsp = maker.get("contracts/" + series + "/edsp?asOf=2026-12-18");
            assertThat(values(edsp, "price/amount", "complete")).isEqualTo("1.6792 true");
            assertThat(each(edsp.path("dividends"), "paid/amount", "factor"))
                    .containsExactly("1.20 0.9827027", "0.50 1");
        }
    }

    @Test
    void anOldEurexProductListsNoNewMonthAndIsHaltedThenDiscontinuedOnceItsSuccessorTradesAndItIsEmpty() {
        maker.loadExamples();
        applied(Examples.OMITTED_DIVIDEND);
        String month = CONTRACT + "TBAF-DEC26,EUREX,TBAF,FUTURE,false,AT0099003035,EUR,XWBO,100,2026-12-18,,,0,100,,4";
        assertThat(values(maker.load("contracts", month).refused(422, "NO_NEW_MONTHS"), "detail"))
                .contains("TBAG");
        maker.load("contracts", month.replace("TBAF", "TBAG")).ok();
        maker.call("PUT", "successors/TBAF", "{'introductionDate': '2026-03-17'}")
                .ok();
        maker.load(
                        "settlements",
                        SETTLEMENTS
                                + "2026-03-16,TBAF-JUN26,36,0\n2026-03-17,TBAF-JUN26,36,0\n2026-03-19,TBAF-JUN26,36,0")
                .ok();

        // Before the successor trades, while the book has a position, and while the open interest is unknown, it trades
        // on.
        maker.runDay("2026-03-17");
        maker.load("positions?asOf=2026-03-17", "account,series_id,long,short\nFUND-A,TBAF-JUN26,0,0")
                .ok();
        maker.runDay("2026-03-16");
        maker.runDay("2026-03-18");
        assertThat(contract("TBAF-JUN26", "status")).isEqualTo("ACTIVE");

        maker.runDay("2026-03-19");
        maker.runDay("2026-03-19");
        assertThat(each(maker.get("contracts?q=AT0099003035").path("items"), "seriesId", "status"))
                .containsExactly("TBAF-JUN26 HALTED", "TBAF-SEP26 HALTED", "TBAG-DEC26 ACTIVE");
        maker.runDay("2026-03-20");
        assertThat(contract("TBAF-JUN26", "status") + " " + values(maker.get("successors"), "0/stage"))
                .isEqualTo("DELISTED DISCONTINUED");
    }

    @Test
    void withNoOpenInterestNothingIsAdjustedOrIntroduced() {
        maker.loadExamples("positions");
        maker.load("settlements", SETTLEMENTS + "2026-03-12,TBAF-JUN26,37.1150,0")
                .ok();
        List<String> before = maker.book();
        String id = approved(maker.example(Examples.OMITTED_DIVIDEND));
        maker.runDay(Examples.CUM_DAY);

        assertThat(values(maker.action(id), "status", "findings/0/code")).isEqualTo("NOT_ADJUSTED NO_OPEN_INTEREST");
        assertThat(maker.book()).isEqualTo(before);
        maker.call("PUT", "successors/TBAF", "{'introductionDate': '2026-03-17'}")
                .refused(404, "NO_SUCCESSOR");
    }

    @Test
    void aBasketIsValuedFromItsPartsAndFollowsAnEventOnTheSpunOffShare() {
        maker.loadExamples();
        applied(Examples.SPIN_OFF);
        assertThat(values(maker.get("contracts/ALRF-JUN26/deliverable?date=2026-03-13"), "perShare/amount"))
                .isEqualTo("5.0575");

        approved(
                maker.enter(
                        "{'venue': 'EUREX', 'isin': 'IT0099007087', 'effectiveDate': '2026-04-15', 'terms': {'type': 'SPLIT', 'newShares': 2, 'oldShares': 1}}"));
        maker.runDay("2026-04-14");

        assertThat(each(maker.get("contracts/ALR-JUN26-C5/exercise?contracts=2").path("deliveries"), "isin", "shares"))
                .containsExactly("IT0099007079 2000", "IT0099007087 1000");
    }

    @Test
    void afterAShareOfferTheAcquirersEventsReachTheContractsAndOldNamesStillFindThem() {
        maker.loadExamples();
        approved(
                maker.enter(
                        "{'venue': 'EUREX', 'isin': 'DE0099008087', 'newIsin': 'DE0099006065', 'effectiveDate': '2026-03-13', 'renamedCodes': {'OSOF': 'RWCH'}, 'terms': {'type': 'SHARE_OFFER', 'newShares': 1, 'oldShares': 2}}"));
        maker.runDay(Examples.CUM_DAY);
        maker.load("settlements", SETTLEMENTS + "2026-03-13,OSOF-SEP26,60,45").ok();
        maker.load("closes", "date,isin,price,currency\n2026-03-13,DE0099006065,60,EUR")
                .ok();
        approved(
                maker.enter(
                        "{'venue': 'EUREX', 'isin': 'DE0099006065', 'effectiveDate': '2026-03-16', 'terms': {'type': 'SPLIT', 'newShares': 4, 'oldShares': 1}}"));
        maker.runDay(Examples.EX_DAY);

        assertThat(each(maker.get("contracts?q=OSOF").path("items"), "product", "underlyingIsin", "contractSize"))
                .containsExactly("RWCH DE0099006065 200.0000");
        assertThat(each(maker.get("contracts?q=DE0099008087").path("items"), "seriesId"))
                .containsExactly("OSO-SEP26-C32", "OSOF-SEP26");
        assertThat(each(maker.get("contracts/OSOF-SEP26/prices"), "raw", "adjusted"))
                .containsExactly("33.7100 16.8550", "60 15.0000");
        maker.load("positions", "account,venue,product,expiry,long,short\nOLD,EUREX,OSOF,2026-09-18,1,0")
                .ok();
    }

    @Test
    void aCashOfferClosesEverythingAtAnEstimateThatTheExchangesPricesReplace() {
        maker.loadExamples();
        String id = applied(Examples.CASH_OFFER);
        assertThat(maker.export("positions")).noneMatch(row -> row.contains("OSO"));
        assertThat(contract("OSOF-SEP26", "status")).isEqualTo("DELISTED");
        assertThat(values(maker.get("actions/" + id + "/preview"), "positionCount"))
                .isEqualTo("2");

        maker.post("actions/" + id + "/reversal", "{'reason': 'Prices are out'}")
                .ok();
        checker.post("actions/" + id + "/reversal/approval", "{}").ok();
        maker.amend(
                        id,
                        "{'fairValue': {'publishedPrices': {'OSO-SEP26-C32': '4.01', 'OSOF-SEP26': '34.36'}}, 'reason': 'Published'}")
                .ok();
        approved(id);
        maker.runDay(Examples.CUM_DAY);

        // The future: 34 e^(0.02 x 190/365) = 34.3558, then 34.36, against 33.71, on 700 shares short.
        assertThat(each(maker.get("cash?account=DESK").path("items"), "kind", "amount/amount"))
                .containsExactly("FAIR_VALUE_ESTIMATE -452.06", "FAIR_VALUE_ESTIMATE 452.06", "FAIR_VALUE -455.00");
    }
}
