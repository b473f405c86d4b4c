package dev.exdate.bootstrap.console;

import static dev.exdate.bootstrap.console.Chromium.press;
import static dev.exdate.bootstrap.console.Chromium.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.exdate.bootstrap.harness.Client;
import dev.exdate.bootstrap.harness.Examples;
import dev.exdate.bootstrap.harness.ServiceTest;
import io.quarkus.test.junit.QuarkusIntegrationTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From an empty console to a booking, as two people who have never seen Exdate would go. */
@QuarkusIntegrationTest
class FirstNoticeIT extends ServiceTest {
    @RegisterExtension
    static final Chromium BROWSER = new Chromium();

    /** No heading tells Exdate the account, the product or the quantity. */
    private static final String STATEMENT = """
            Stichtag;Mandant;Wert;Verfall;Faktor;Saldo;Whg;Kurs
            12.03.2026;DESK;VA6;19.06.2026;100;120;CHF;46,3275
            12.03.2026;FUND-A;VA6;19.06.2026;100;-35;CHF;46,3275
            """;

    private int clicks;

    @Test
    void oneNoticeOnOnesOwnBookTakesTwoPeopleAtMost25Clicks() {
        Page first = signIn(maker, false);
        assertThat(text(first, "#start")).contains("1. Add a notice", "2. Add your positions");
        drop(first, "#first-notice", Examples.notice(Examples.O_CLASS));
        assertThat(text(first, "#start .success")).contains("Vallorbe Assurances", "effective 2026-03-13");
        drop(first, "#first-statement", STATEMENT);
        assertThat(text(first, "#columns tr:has-text('Saldo')")).endsWith("A guess: check it 120 -35");
        choose(first, "Mandant", "ACCOUNT");
        choose(first, "Faktor", "CONTRACT_SIZE");
        Accessibility.check(first);
        click(first, "Import");
        assertThat(text(first, "#preview .success")).contains("Imported the statement of 2026-03-12", "added 2");
        follow(first, "Vallorbe Assurances");
        type(first, "#outlook [name=close]", "CHF 47.45");
        follow(first, "Save the close");
        type(first, "#oClassCodes", "VA6=V6O");
        type(first, "#fields [name=reason]", "From the Final Notice");
        follow(first, "Save amendment");

        Page second = signIn(checker, true);
        follow(second, "Vallorbe Assurances");
        // (47.45 - 1.20 - 0.80) / (47.45 - 1.20)
        assertThat(text(second, ".ratio")).isEqualTo("0.98270270");
        assertThat(second.locator("#approve").boundingBox().height).isGreaterThanOrEqualTo(44);
        follow(second, "Approve revision 2");
        follow(second, "Run 2026-03-12");
        second.waitForSelector("#status .COMPLETED");
        clicks++;
        assertThat(Chromium.download(second, "#downloads a"))
                .anyMatch(trade -> trade.contains("FUND-A") && trade.contains(",V6O,"));
        assertThat(clicks).isLessThanOrEqualTo(25);

        press(second, "Letters");
        assertThat(second.locator(".letter").count()).isEqualTo(2);
        // 100 / R is 102 shares, of which 2 go to the O-class. 46.3275 x R is 45.5262.
        Chromium.visit(first, second.url());
        assertThat(text(first, ".letter:has-text('FUND-A')"))
                .containsSubsequence(
                        "What you held",
                        "VA6 Future",
                        "100 CHF 46.3275 0 35",
                        "What you hold now",
                        "V6O Future",
                        "2 CHF 45.5262 0 35",
                        "Your cash");
    }

    @Test
    void aSourceKeepsItsMappingAndItsTickersAndAnotherDoesNotGetThem() {
        maker.ingest(Examples.notice(Examples.O_CLASS));
        String file = STATEMENT.replace("VA6", "VALB");
        Page page = BROWSER.signIn(maker, "/add/statement");
        page.fill("#source", "Bank");
        drop(page, "main", file);
        choose(page, "Mandant", "ACCOUNT");
        choose(page, "Wert", "ACCOUNT");
        click(page, "Dry run");
        assertThat(text(page, ".refusal")).contains("Two headings are mapped to account");
        choose(page, "Wert", "PRODUCT");
        choose(page, "Faktor", "CONTRACT_SIZE");
        page.fill("#product", "VALB=VA6");
        click(page, "Dry run");
        assertThat(text(page, ".success")).contains("nothing is saved yet", "added 2");
        Accessibility.check(page);
        assertThat(database.query("select source from source_mapping")).isEmpty();
        click(page, "Import");
        assertThat(text(page, ".success")).startsWith("Imported");

        Chromium.visit(page, "/add/statement");
        page.fill("#source", "Other");
        drop(page, "main", file.replace(";120;", ";121;"));
        assertThat(page.getByLabel("What Mandant holds").inputValue()).isEmpty();
        assertThat(text(page, "#preview")).doesNotContain("--");
        page.fill("#source", "bank");
        click(page, "Dry run");
        assertThat(text(page, ".success")).contains("added 0, changed 1, removed 0");
        assertThat(page.getByLabel("What Mandant holds").inputValue()).isEqualTo("ACCOUNT");
        Chromium.visit(page, "/search?q=valb");
        assertThat(text(page, "main")).contains("Vallorbe Assurances", "2026-06-19");
        assertTheApiUsesTheMappingOfBank(file.replace(";120;", ";122;"));
    }

    private void assertTheApiUsesTheMappingOfBank(String file) {
        JsonNode taken = maker.statement("source=Bank", file).ok();
        assertThat(Client.values(taken, "added", "changed", "removed")).isEqualTo("0 1 0");
        assertThat(taken.path("assumptions").toString()).contains("Mandant=account", "VALB=VA6");

        assertThat(maker.statement("source=bank", file.replace("Mandant", "Depot"))
                        .refused(422, "INVALID_MAPPING")
                        .path("detail")
                        .asText())
                .contains("no longer fits", "Mandant");
        String ownMapping = "&account=ALL&product=VALB%3DVA6&columns=Mandant%3Dignore,Wert%3Dproduct,Saldo%3Dquantity";
        assertThat(Client.values(
                        maker.statement("source=bank&dryRun=true" + ownMapping, file)
                                .ok(),
                        "added",
                        "removed"))
                .isEqualTo("1 2");
        String otherLayout = "date,account,product,expiry,quantity\n2026-03-12,DESK,VA6,2026-06-19,122\n";
        assertThat(maker.statement("source=bank&dryRun=true", otherLayout)
                        .ok()
                        .path("warnings")
                        .toString())
                .contains("were not used");
        maker.statement("source=other", file).refused(422, "NO_HEADER");
    }

    @Test
    void aMissingCloseAndCodeAreTypedWhereTheHoldIsShown() {
        maker.loadExamples("closes");
        String id = approved(maker.ingest(Examples.notice(Examples.O_CLASS)));
        Page page = BROWSER.signIn(
                maker, "/runs/" + maker.runDay(Examples.CUM_DAY).path("id").asText());
        Page stale = page.context().newPage();
        Chromium.visit(stale, "/");
        page.fill("[name=close]", "47.45");
        press(page, "Save the close");
        assertThat(text(page, ".refusal")).contains("Give the currency and the amount");
        page.fill("[name=close]", "CHF 47.45");
        press(page, "Save the close");
        stale.fill("[name=close]", "CHF 48");
        press(stale, "Save the close");
        assertThat(text(stale, ".refusal")).contains("not waiting for a close");
        assertThat(maker.export("closes")).containsExactly("2026-03-12,CH0099002021,47.45,CHF");

        maker.runDay(Examples.CUM_DAY);
        press(page, "Today");
        page.fill("#needs [name=oClassCodes]", "VA6=V6O, VA8=V8O");
        page.fill("#needs [name=reason]", "From the Final Notice");
        press(page, "Save for approval");
        approved(id);
        maker.runDay(Examples.CUM_DAY);
        assertThat(maker.status(id)).isEqualTo("APPLIED");
    }

    // A click is a press of a button or a link, or putting the cursor in a field. A menu and a file take two each.

    private Page signIn(Client user, boolean onAPhone) {
        Page page = BROWSER.open(user.address());
        if (onAPhone) {
            page.setViewportSize(375, 667);
        }
        Chromium.visit(page, "/");
        type(page, "#token", user.token());
        follow(page, "Sign in with token");
        return page;
    }

    private void type(Page page, String field, String value) {
        clicks++;
        page.fill(field, value);
    }

    private void follow(Page page, String label) {
        clicks++;
        press(page, label);
    }

    private void click(Page page, String button) {
        clicks++;
        page.click("button:text-is('" + button + "')");
    }

    private void choose(Page page, String heading, String meaning) {
        clicks += 2;
        page.getByLabel("What " + heading + " holds").selectOption(meaning);
    }

    private void drop(Page page, String form, String content) {
        clicks += 2;
        page.waitForLoadState();
        page.setInputFiles(form + " [type=file]", new FilePayload("file.txt", "text/plain", content.getBytes(UTF_8)));
    }
}
