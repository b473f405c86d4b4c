package dev.exdate.bootstrap.warnings;

import static dev.exdate.bootstrap.harness.Client.each;
import static dev.exdate.bootstrap.harness.Client.values;
import static dev.exdate.bootstrap.warnings.Quarnbek.CUM;
import static dev.exdate.bootstrap.warnings.Quarnbek.DIVIDEND;
import static dev.exdate.bootstrap.warnings.Quarnbek.EX;
import static dev.exdate.bootstrap.warnings.Quarnbek.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.bootstrap.harness.Program;
import dev.exdate.bootstrap.harness.SeededBook;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people learn before the night, and of what never came. */
@QuarkusIntegrationTest
class LookAheadIT extends ServiceTest {
    private static final String STATEMENT =
            "account,venue,product,underlying_isin,expiry,put_call,strike,contract_size,currency,quantity\n";

    private void statement(String day, String... rows) {
        maker.statement(
                        "asOf=" + day,
                        STATEMENT
                                + Stream.of(rows)
                                        .map(row -> "A,EURONEXT,"
                                                + row.replace(" ", "," + Quarnbek.ISIN + ",2026-06-19,") + ",EUR,10\n")
                                        .collect(Collectors.joining()))
                .ok();
    }

    @Test
    void aMissingOClassCodeShowsDaysAheadAndTheCloseToComeDoesNot() {
        Quarnbek.load(maker, "EURONEXT", Quarnbek.ahead(0).minusDays(1).toString(), "50");
        String id = Quarnbek.enter(maker, "EURONEXT", Quarnbek.ahead(4), DIVIDEND);
        assertThat(warnings(maker))
                .contains("WILL_HOLD NOT_APPROVED APPROVER", "WILL_HOLD O_CLASS_CODE_MISSING OPERATOR")
                .hasSize(2);

        assertThat(each(checker.approve(id).ok().path("outlook"), "code", "who"))
                .containsExactly("O_CLASS_CODE_MISSING OPERATOR");
        Program.Ended listed = Program.run(database.settings(), "warnings");
        assertThat(listed.exit()).as(listed.err()).isEqualTo(3);
        assertThat(listed.out())
                .contains("WILL_HOLD", "O_CLASS_CODE_MISSING", id)
                .doesNotContain("CLOSE_MISSING");

        maker.amend(id, "{'oClassCodes': {'QRF': 'QRO'}, 'reason': 'From the exchange'}")
                .ok();
        assertThat(checker.approve(id).ok().path("outlook")).isEmpty();
        assertThat(warnings(maker)).isEmpty();
    }

    @Test
    void withNoPriceAtAllItStillFindsWhatIsMissing() {
        statement(CUM, "QRF ,,100");
        maker.load(
                        "contracts?asOf=" + CUM,
                        SeededBook.CONTRACT_COLUMNS + "\nQF,EURONEXT,QRF,FUTURE,false," + Quarnbek.ISIN
                                + ",EUR,XAMS,100,2060-06-18,,,0,100,,4\n")
                .ok();
        maker.load("positions?asOf=" + CUM, "account,series_id,long,short\nB,QF,10,0\n")
                .ok();
        approved(Quarnbek.enter(maker, "EURONEXT", Quarnbek.ahead(4), DIVIDEND));

        assertThat(warnings(maker)).containsExactly("WILL_HOLD O_CLASS_CODE_MISSING OPERATOR");
    }

    @Test
    void anActionWeeksAwayIsNoWarningYet() {
        Quarnbek.load(maker, "EURONEXT", CUM, "50");
        String id = Quarnbek.enter(maker, "EURONEXT", Quarnbek.ahead(12), DIVIDEND);

        assertThat(each(checker.approve(id).ok().path("outlook"), "code")).containsExactly("O_CLASS_CODE_MISSING");
        assertThat(warnings(maker)).isEmpty();
    }

    @Test
    void onceItsDayHasClosedAMissingCloseIsAWarning() {
        Quarnbek.load(maker, "EUREX", "2026-03-09", "50");
        approved(Quarnbek.enter(maker, "EUREX", EX, DIVIDEND));

        assertThat(warnings(maker)).contains("WILL_HOLD CLOSE_MISSING OPERATOR");
    }

    @Test
    void aPriceThatFallsLikeASplitIsAWarningUntilTheShareHasAnAction() {
        Quarnbek.load(maker, "EUREX", CUM, "50");
        Quarnbek.close(maker, EX, "44");
        assertThat(warnings(maker)).isEmpty();

        Quarnbek.close(maker, EX, "25.10");
        assertThat(each(maker.get("warnings"), "reason", "message").get(0))
                .startsWith("NOTICE_MISSED The close went from EUR 50 on 2026-03-10 to EUR 25.10 on 2026-03-11");

        Quarnbek.enter(maker, "EUREX", EX, "'terms': {'type': 'SPLIT', 'newShares': 2, 'oldShares': 1}");
        assertThat(warnings(maker)).noneMatch(warning -> warning.startsWith("NOTICE_MISSED"));
    }

    @Test
    void aPersonClearsTheWarningOfAFutureThatReallyFell() {
        Quarnbek.load(maker, "EUREX", CUM, "50");
        Quarnbek.settle(maker, EX, "20");
        String clearance = "warnings/" + values(maker.get("warnings"), "0/key") + "/clearance";

        assertThat(maker.post(clearance, "{'reason': 'It was a fraud'}").ok()).isEmpty();
        maker.post(clearance, "{'reason': 'Again'}").refused(404, "UNKNOWN_WARNING");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "QRF ,,100     | QRF ,,104      | size 100 on 2026-03-10 to size 104",
                "QRO C,50,100  | QRO C,48.00,104 | strike 50 and size 100 on 2026-03-10 to strike 48.00 and size 104",
                "QRO C,50,100  | QRO C,10,100   | to strike 10 and size 100",
                "QRO C,50,100  | QRO C,55,100   |",
                "QRO C,48,104  | QRO C,50,100   |"
            })
    void aStatementWhoseTermsChangeIsAWarningInEitherOrderButARollIsNot(String before, String after, String said) {
        statement(EX, after);
        statement(CUM, before);

        assertThat(each(maker.get("warnings"), "reason", "message"))
                .hasSize(said == null ? 0 : 1)
                .allSatisfy(warning ->
                        assertThat(warning).startsWith("NOTICE_MISSED").contains(said));
    }

    @Test
    void aMarginThatNoRunHasEnteredIsAWarning() {
        Quarnbek.load(maker, "EUREX", CUM, "50");
        String id = approved(Quarnbek.enter(maker, "EUREX", EX, DIVIDEND));
        maker.runDay(CUM);
        Quarnbek.settle(maker, EX, "46");
        assertThat(warnings(maker)).isEmpty();

        Quarnbek.settle(maker, "2026-03-12", "47");
        assertThat(warnings(maker)).containsExactly("CASH_DUE CASH_DUE OPERATOR");

        maker.runDay(EX);
        // (46 - 45) x 111.1111 x 10
        assertThat(each(maker.get("cash?actionId=" + id).path("items"), "amount/amount"))
                .containsExactly("1111.11");
        assertThat(warnings(maker)).noneMatch(warning -> warning.startsWith("CASH_DUE"));
    }

    @Test
    void aMarginOnAPriceInOtherUnitsIsWithheldUntilThePriceIsCorrectedOrAccepted() {
        Quarnbek.load(maker, "EUREX", CUM, "50");
        String id = approved(Quarnbek.enter(maker, "EUREX", EX, DIVIDEND));
        maker.runDay(CUM);
        Quarnbek.settle(maker, EX, "0.46");
        maker.runDay(EX);
        assertThat(warnings(maker)).contains("PRICES_DISAGREE PRICES_DISAGREE OPERATOR");

        maker.post("actions/" + id + "/warnings/clearance", "{'reason': 'Seen'}")
                .ok();
        Quarnbek.settle(maker, EX, "20");
        assertThat(maker.get("cash?actionId=" + id).path("items")).isEmpty();

        maker.post("actions/" + id + "/warnings/clearance", "{'reason': 'It collapsed'}")
                .ok();
        maker.runDay(EX);
        // (20 - 45) x 111.1111 x 10
        assertThat(each(maker.get("cash?actionId=" + id).path("items"), "amount/amount"))
                .containsExactly("-27777.78");
    }

    @Test
    void aFileWeeksAfterABookingIsNoMissedNoticeButAnotherVenuesIs() {
        Quarnbek.load(maker, "EUREX", CUM, "50");
        statement(CUM, "QRF ,,100");
        approved(Quarnbek.enter(maker, "EUREX", EX, DIVIDEND));
        maker.runDay(CUM);
        maker.load(
                        "contracts?asOf=2026-04-07",
                        SeededBook.CONTRACT_COLUMNS + "\nQF,EUREX,QRF,FUTURE,false," + Quarnbek.ISIN
                                + ",EUR,XAMS,100,2060-06-18,,,0,111.1111,,4\n")
                .ok();
        assertThat(warnings(maker)).noneMatch(warning -> warning.startsWith("NOTICE_MISSED"));

        statement(EX, "QRF ,,111");
        assertThat(maker.get("warnings").toString()).contains("has no EURONEXT action then");
    }

    @Test
    void aDistributionShowsItsOClassBeforeTheOtherCompanysCloseExists() {
        Quarnbek.load(maker, "EURONEXT", CUM, "50");
        approved(Quarnbek.enter(
                maker,
                "EURONEXT",
                Quarnbek.ahead(4),
                "'terms': {'type': 'SHARE_DISTRIBUTION', 'sharesPerShare': '0.2'}"));

        assertThat(warnings(maker)).containsExactly("WILL_HOLD O_CLASS_CODE_MISSING OPERATOR");
    }
}
