package dev.exdate.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The service's book, fed by American and Indian statements. */
@QuarkusIntegrationTest
class VenueStatementsIT extends ServiceTest {
    private static final String HEADER = "Account,Venue,Symbol,Underlying ISIN,Multiplier,Quantity,Currency\n";
    private static final String AMERICAN = "A,CBOE,QRB   260417C00003500,,,-4,\n";

    private static String example(String name) {
        return Examples.text(Examples.FOLDER.resolve("venues").resolve(name));
    }

    private List<String> positions() {
        return maker.table("book/positions").stream()
                .map(row -> row.get("series_id") + " +" + row.get("long") + " -" + row.get("short"))
                .toList();
    }

    @Test
    void anIndianStatementIsKeptInContractsAndMatchesItsSeriesAfterABonus() {
        maker.statement("", example("nse-positions.csv")).ok();
        assertThat(positions()).contains("NSE-KAVLOOM-2026-04-28-V0 +3 -0", "NSE-KAVLOOM-2026-04-28-C-1240-V0 +0 -2");

        String id = approved(maker.enter(example("nse-bonus.json")));
        maker.runDay("2026-03-12");
        assertThat(maker.status(id)).as(maker.action(id).toString()).isEqualTo("APPLIED");

        // The book knows the day and the new size of 525, also for a strike that is new to it.
        String kite = "Account,Instrument,Qty.\nC017,KAVLOOM26APR826.65CE,-1050\nC017,KAVLOOM26APR900CE,525\n";
        assertThat(maker.statement("asOf=2026-03-13", kite).text()).contains("--expiry");
        maker.statement("asOf=2026-03-13&expiry=2026-04-28", kite.replace("-1050", "-700"))
                .refused(422, "NOT_WHOLE_CONTRACTS");
        assertThat(maker.statement("asOf=2026-03-13&expiry=2026-04-28", kite)
                        .ok()
                        .path("newSeries")
                        .asInt())
                .isEqualTo(1);
        assertThat(positions())
                .containsExactlyInAnyOrder(
                        "NSE-KAVLOOM-2026-04-28-C-1240-V0 +0 -2", "NSE-KAVLOOM-2026-04-28-C-900-V0 +1 -0");
    }

    // 1,050 shares are 3 contracts of 350. After a bonus of 1 for 1, 2,100 are 3 contracts of 700.
    @Test
    void anIndianStatementWithoutSizesThatCameBeforeTheBookingIsAskedForAgain() {
        maker.statement("", example("nse-positions.csv")).ok();
        String exDay = "Account,Venue,Product,Expiry,Quantity\nC017,NSE,KAVLOOM,2026-04-28,2100\n";
        maker.statement("asOf=2026-03-13", exDay).ok();
        approved(maker.enter(example("nse-bonus.json").replace("\"heldShares\": \"2\"", "\"heldShares\": \"1\"")));

        maker.runDay("2026-03-12");

        assertThat(maker.get("warnings").toString())
                .contains("BOOK_DISAGREES", "as of 2026-03-13 has no contract sizes");
        maker.statement("asOf=2026-03-13", exDay).ok();
        assertThat(positions()).containsExactly("NSE-KAVLOOM-2026-04-28-V0 +3 -0");
        assertThat(maker.get("warnings").toString()).doesNotContain("BOOK_DISAGREES");
    }

    // 1240 / 1.5 = 826.667 is 826.65 on the usual tick, 826.67 on one of 0.01 and 826.70 on one of 0.10.
    @Test
    void aTickThatALaterStatementGivesReplacesTheUsualOne() {
        String statement =
                "Account,Venue,Product,Expiry,Put/Call,Strike,Lot Size,Quantity\nA,NSE,KAVLOOM,2026-04-28,CE,1240,350,700\n";
        String call = "NSE-KAVLOOM-2026-04-28-C-1240-V0";
        maker.statement("asOf=2026-03-11", statement).ok();
        maker.statement("asOf=2026-03-11&tickSize=0.01", statement).ok();
        maker.statement("asOf=2026-03-12", statement).ok();
        String id = approved(maker.enter(example("nse-bonus.json")));

        maker.runDay("2026-03-12");

        assertThat(contract(call, "strike")).isEqualTo("826.67");
        assertThat(maker.statement(
                                "asOf=2026-03-12",
                                statement
                                        .replace("Quantity", "Quantity,tick_size")
                                        .replace(",700", ",700,0.10"))
                        .text())
                .contains("BOOKING_STALE");
        maker.post("actions/" + id + "/correction", "{'reason': 'The tick was wrong'}")
                .ok();
        checker.post("actions/" + id + "/correction/approval", "{}").ok();
        assertThat(contract(call, "strike")).isEqualTo("826.70");
    }

    @Test
    void whatAStatementCannotChangeInAKnownSeriesIsNamed() {
        String statement = HEADER + "A,CBOE,QRB1  260417C00003500,,100,-4,\n";
        maker.statement("asOf=2026-03-12&deliverable=QRB1%3D12%20US:QRB", statement)
                .ok();
        assertThat(maker.statement("asOf=2026-03-12&deliverable=QRB1%3D12%20US:QRB", statement)
                        .text())
                .doesNotContain("differs");
        assertThat(maker.statement("asOf=2026-03-12&deliverable=QRB1%3D21%20US:QRB", statement)
                        .text())
                .contains("The deliverable given for QRB1 differs");
        assertThat(maker.statement("asOf=2026-03-12&contractSize=QRB1%3D10", statement.replace(",100,", ",,"))
                        .text())
                .contains("The contract_size given for QRB1 differs");

        maker.loadExamples();
        assertThat(maker.statement(
                                "asOf=2026-03-12&priceDecimals=NK6%3D2",
                                "Account,Venue,Product,Expiry,Quantity\nA,Euronext,NK6,2026-06-19,1\n")
                        .text())
                .contains("The price_decimals given for NK6 differs");
    }

    @Test
    void anAdjustedRootTakesItsDeliverableFromTheBookOrIsRefused() {
        maker.statement("asOf=2026-03-12", HEADER + AMERICAN).ok();
        String id = approved(maker.enter(example("occ-reverse-split.json")));
        maker.runDay("2026-03-12");
        assertThat(maker.table("actions/" + id + "/instructions/instruments"))
                .extracting(row -> row.get("new_contract_deliverable"))
                .containsExactly("12.5 US:QRB");

        String next = HEADER + "A,CBOE,QRB1  260417C00003500,,,-4,\nA,CBOE,QRB1  260417C00004000,,,1,\n";
        assertThat(maker.statement("asOf=2026-03-13", next + "A,CBOE,HLVN1 260417C00004000,,100,1,\n")
                        .text())
                .contains("--deliverable");
        maker.statement("asOf=2026-03-13", next).ok();
        assertThat(maker.table("book/contracts"))
                .extracting(row -> row.get("basket"))
                .containsExactly("0.125 US:QRB", "0.125 US:QRB");
    }

    @Test
    void aEuropeanBookTakesAnotherVenuesRowsOnlyWhenAsked() {
        String mixed = HEADER + "A,Eurex,RWC 20260619 60 C,DE0099006065,100,5,EUR\n" + AMERICAN;

        assertThat(maker.statement("asOf=2026-03-12", mixed).text()).contains("CBOE=OCC");
        assertThat(positions()).hasSize(1);
        maker.statement("asOf=2026-03-12&venue=CBOE%3DOCC", mixed).ok();
        assertThat(positions()).hasSize(2);
    }
}
