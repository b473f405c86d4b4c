package dev.exdate.bootstrap.console;

import static dev.exdate.bootstrap.console.Chromium.press;
import static dev.exdate.bootstrap.console.Chromium.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.ServiceTest;
import dev.exdate.domain.terms.TermsFields;
import dev.exdate.domain.terms.TermsType;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import java.lang.reflect.RecordComponent;
import java.net.URLEncoder;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The forms against every type of event, and the venues that have deliverables. */
@QuarkusIntegrationTest
class EventFormsIT extends ServiceTest {
    @RegisterExtension
    static final Chromium BROWSER = new Chromium();

    private static final String CSRF = "00000000-0000-0000-0000-000000000001";

    /** For each field, something to type. Tickers are typed in the fields for ISINs. */
    private static final Map<String, String> TYPED = Map.ofEntries(
            Map.entry("cash", "USD 1.5"),
            Map.entry("ordinaryDividend", "USD 0.5"),
            Map.entry("newShares", "3"),
            Map.entry("oldShares", "2"),
            Map.entry("heldShares", "5"),
            Map.entry("subscriptionPrice", "USD 20"),
            Map.entry("dividendDisadvantage", "USD 0.1"),
            Map.entry("cashPer", "NEW_SHARE"),
            Map.entry("sharesPerShare", "0.25"),
            Map.entry("sharePrice", "USD 7"),
            Map.entry("acquirerPrice", "USD 9"),
            Map.entry("spunOffIsin", "US:NEW"),
            Map.entry("offerPrice", "USD 60"),
            Map.entry("furtherCompanies", "1 for 4 US:ABC; 1 for 10 US:XYZ out at USD 3.2"),
            Map.entry("termination", "true"),
            Map.entry("standardSize", "10"),
            Map.entry("deliverable", "3.3333 US:ALBO + USD 2.36"));

    @Test
    void everyFieldOfEveryTypeIsEnteredAndShownAgainAsItWasTyped() {
        assertThat(Stream.of(TermsFields.class.getRecordComponents())
                        .map(RecordComponent::getName)
                        .filter(name -> !name.equals("type") && !name.endsWith("Symbol")))
                .containsExactlyInAnyOrderElementsOf(TYPED.keySet());
        String terms = TYPED.entrySet().stream()
                .map(field -> "&terms." + field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining());
        Set<String> shown = new HashSet<>();
        for (TermsType type : TermsType.values()) {
            Client.Reply entered = send(
                    "POST",
                    "/add/event",
                    "venue=OCC&effectiveDate=2026-03-13&announcementPrice=48&products=A,+B%3Dtotal-return,+C%3D0.95&isin=US:T"
                            + type.ordinal() + "&terms.type=" + type + terms);
            assertThat(entered.status()).as(type + " " + entered.text()).isEqualTo(303);
            String page = send("GET", entered.header("Location"), null).text();
            assertThat(page)
                    .as(type.name())
                    .contains(
                            stored("terms.type", type.name()),
                            stored("announcementPrice", "48"),
                            stored("products", "A, B=total-return, C=0.95"));
            TYPED.keySet().stream()
                    .filter(name -> page.contains(stored("terms." + name, TYPED.get(name))))
                    .forEach(shown::add);
        }
        assertThat(shown).isEqualTo(TYPED.keySet());
    }

    @Test
    void aTickerThatIsAmendedReplacesTheOldOne() {
        String path = send(
                        "POST",
                        "/add/event",
                        "venue=OCC&effectiveDate=2026-03-13&isin=US:Q&newIsin=US:R&terms.type=SPIN_OFF&terms.newShares=1&terms.heldShares=2&terms.spunOffIsin=US:OLD")
                .header("Location");
        send(
                "POST",
                path + "/amendment",
                "revision=1&reason=Mistyped&terms.type=SPIN_OFF&was.terms.type=SPIN_OFF&terms.spunOffIsin=US:NEW&newIsin=US:S");
        assertThat(send("GET", path, null).text())
                .contains(stored("terms.spunOffIsin", "US:NEW"), stored("newIsin", "US:S"));
    }

    @Test
    void anOccRootIsTypedAtItsHoldAndTheContractSaysWhatItDelivers() {
        maker.load("contracts", """
                series_id,venue,product,kind,flex,underlying_isin,currency,calendar,standard_size,expiry,put_call,strike,version,contract_size,strike_decimals
                Q-C50,OCC,QQ,OPTION,false,US:QRK,USD,XNYS,100,2026-06-19,C,50,0,100,2
                """).ok();
        maker.load("positions", "account,series_id,long,short\nDESK,Q-C50,4,0\n")
                .ok();
        String id = approved(
                maker.enter(
                        "{'venue': 'OCC', 'symbol': 'QRK', 'effectiveDate': '2026-03-13', 'terms': {'type': 'SPLIT', 'newShares': 1, 'oldShares': 8}}"));
        Page page = BROWSER.signIn(
                maker, "/runs/" + maker.runDay(Examples.CUM_DAY).path("id").asText());
        page.fill("[name=renamedCodes]", "QQ=QQ1");
        page.fill("[name=reason]", "From the memo");
        press(page, "Save for approval");
        approved(id);
        maker.runDay(Examples.CUM_DAY);

        Chromium.visit(page, "/search?q=qrk");
        assertThat(text(page, "#actions")).contains("US:QRK OCC");
        press(page, "Q-C50");
        // 100 / 8
        assertThat(text(page, "#deliverable"))
                .contains("12 QRK shares, and cash in place of 0.5 QRK shares", "0.125 (QRK)");
        assertThat(text(page, "#timeline")).contains("one contract delivers 12 QRK shares");
        Chromium.visit(page, "/actions/" + id);
        assertThat(text(page, ".deliverable")).contains("One QQ1 contract delivers 12 QRK shares", "0.125 (QRK)");
        assertThat(page.locator(".ratio").count()).isZero();
        Chromium.visit(page, "/actions/" + id + "/letter");
        assertThat(text(page, ".letter")).containsSubsequence("What you hold now", "QQ1 Call", "12 QRK shares");
    }

    @Test
    void aSubtractedDividendIsNotShownAsARatioAndALetterSaysWhenItsBookingIsInDoubt() {
        String contracts = """
                series_id,venue,product,kind,flex,underlying_isin,currency,calendar,standard_size,expiry,put_call,strike,version,contract_size,strike_decimals,tick_size
                Q-C200,NSE,QRB,OPTION,false,IN:QRB,INR,XNSE,500,2026-03-30,C,200,0,500,2,0.05
                """;
        maker.load("contracts", contracts).ok();
        maker.load("positions?asOf=2026-03-12", "account,series_id,long,short\nDESK,Q-C200,4,0\n")
                .ok();
        String id = approved(
                maker.enter(
                        "{'venue': 'NSE', 'symbol': 'QRB', 'effectiveDate': '2026-03-13', 'announcementPrice': '205', 'terms': {'type': 'SPECIAL_DIVIDEND', 'cash': {'amount': '7.33', 'currency': 'INR'}}}"));
        maker.runDay(Examples.CUM_DAY);

        String letter = "/actions/" + id + "/letter";
        for (String path : List.of("/actions/" + id, letter)) {
            // 200 - 7.33 is 192.65 to the nearest tick.
            assertThat(send("GET", path, null).text())
                    .contains("old price - 7.33", "192.65")
                    .doesNotContain("The ratio", "may change");
        }
        maker.load("contracts?asOf=2026-03-13", contracts).ok();
        assertThat(send("GET", letter, null).text()).contains("Settle that before you send this letter");
    }

    @Test
    void theCalculatorTakesADeliverableASecondEventAndATick() {
        Page page = BROWSER.signIn(
                maker,
                "/calculator?venue=OCC&effectiveDate=2026-03-13&currency=USD&symbol=Q&terms.type=SPIN_OFF&terms.newShares=1&terms.heldShares=2&terms.spunOffIsin=US%3AN");
        Map.of("contractSize", "100", "strike", "10", "strikeDecimals", "2", "deliverable", "100 Q + USD 2.36")
                .forEach((name, value) -> page.fill("[name='series[0]." + name + "']", value));
        page.selectOption("[name='series[0].kind']", "OPTION");
        page.click("text=A second event");
        page.selectOption("[name='followedBy[0].type']", "SPLIT");
        page.fill("[name='followedBy[0].newShares']", "1");
        page.fill("[name='followedBy[0].oldShares']", "4");
        press(page, "Calculate");
        assertThat(text(page, "#series")).contains("25 Q shares, and 50 N shares, and USD 2.36 in cash");

        // 100 / 3 is 33.35 to the nearest tick.
        Chromium.visit(
                page,
                "/calculator?venue=NSE&effectiveDate=2026-03-13&currency=INR&terms.type=SPLIT&terms.newShares=3&terms.oldShares=1"
                        + "&series[0].kind=OPTION&series[0].contractSize=500&series[0].strike=100&series[0].strikeDecimals=2&series[0].tickSize=0.05"
                                .replace("[", "%5B")
                                .replace("]", "%5D"));
        assertThat(text(page, "#series")).contains("33.35");
    }

    private static String stored(String field, String value) {
        return "name=\"was." + field + "\" value=\"" + value + "\"";
    }

    private Client.Reply send(String method, String path, String form) {
        return new Client(address, null)
                .send(
                        method,
                        path,
                        form == null ? null : (form + "&csrf=" + CSRF).getBytes(UTF_8),
                        "Cookie",
                        maker.session() + "; exdate_csrf=" + CSRF);
    }
}
