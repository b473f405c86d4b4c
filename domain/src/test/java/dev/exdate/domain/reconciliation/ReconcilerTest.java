package dev.exdate.domain.reconciliation;

import static dev.exdate.domain.Given.d;
import static dev.exdate.domain.Given.money;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Evening;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.PublishedResult;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReconcilerTest {
    private static final ProductCode OPTIONS = new ProductCode("RWC");

    private final Evening evening = new Evening(Venue.EUREX, "SPECIAL_DIVIDEND cash=EUR2")
            .option("RWC-C", "22.00", "3")
            .option("RWC-PUT", "22.00", "1")
            .future("RWCF-JUN", "50", 1)
            .future("RWCP-JUN", "50", 0);

    private static PublishedResult ratio(String close, String ratio) {
        return new PublishedResult(
                close == null ? null : d(close),
                null,
                d(ratio),
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    private static PublishedResult rows(String strike, String price, String skipped) {
        return new PublishedResult(
                null,
                null,
                d("0.96"),
                null,
                List.of(new PublishedResult.Size(null, false, 0, null, d("104.0000"))),
                List.of(
                        new PublishedResult.Strike(OPTIONS, "2200", 0, strike),
                        new PublishedResult.Strike(OPTIONS, "2400", 0, "2304")),
                List.of(new PublishedResult.Price(new ProductCode("RWCF"), YearMonth.of(2026, 6), d("50"), d(price))),
                List.of(new PublishedResult.Payment(
                        OPTIONS, YearMonth.of(2026, 6), d("22.00"), PutCall.CALL, d("-0.48"))),
                List.of(new ProductCode(skipped)));
    }

    private static Reconciliation reconcile(Evening evening) {
        return Reconciler.reconcile(evening.published, evening.plan(), evening.rulebook(), null);
    }

    @Test
    void strikesAreScaledByTheProductAndWhatOneSideLacksIsNoBreak() {
        evening.published = rows("2112", "48", "RWCP");

        assertThat(reconcile(evening).lines())
                .extracting(line -> line.verdict() + " " + line.figure() + " " + line.subject())
                .containsExactlyInAnyOrder(
                        "MATCH ratio ",
                        "MATCH size RWC v0",
                        "MATCH strike RWC 22.00 v0",
                        "MATCH equalisation RWC-C",
                        "MATCH settlementPrice RWCF 2026-06",
                        "MATCH referencePrice RWCF 2026-06",
                        "MATCH adjusted RWCP",
                        "ONLY_PUBLISHED strike RWC 2400 v0",
                        "ONLY_OURS price ",
                        "ONLY_OURS size RWCF");
        assertThat(evening.holds()).isEmpty();
    }

    @Test
    void aBreakHoldsTheActionUntilItIsAcceptedOrTheExchangesFiguresAreAdopted() {
        evening.published = rows("2121", "48.0001", "RWCP");
        assertThat(reconcile(evening).breaks())
                .extracting(Reconciliation.Line::describe)
                .containsExactly(
                        "strike of RWC 22.00 v0 is 21.21 at the exchange and 21.12 in Exdate",
                        "referencePrice of RWCF 2026-06 is 48.0001 at the exchange and 48.0000 in Exdate");
        assertThat(evening.holds()).containsExactly("RECONCILIATION_BREAK");

        evening.decisions = new Decisions(null, false, 0, List.of("RECONCILIATION_BREAK"));
        assertThat(evening.after().get(0)).startsWith("RWC-C 104 21.12");

        evening.decisions = new Decisions(null, true, 0, List.of());
        assertThat(evening.plan().summary().findings())
                .as("21.21 is not 22 x 0.96")
                .extracting(Finding::code)
                .contains("VALUE_CHANGED");
        assertThat(evening.after().get(0)).startsWith("RWC-C 104.0000 21.21");
        assertThat(evening.after().get(2)).isEqualTo("RWCF-JUN 104.1667 48.0001");
    }

    @Test
    void aProductThatOnlyOneSideSkippedIsABreak() {
        evening.published = rows("2112", "48", "RWCF");

        assertThat(reconcile(evening).breaks())
                .extracting(Reconciliation.Line::describe)
                .containsExactly("adjusted of RWCF is no at the exchange and yes in Exdate");
    }

    // The first row is UBS in May 2016, as Eurex published it.
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SPECIAL_DIVIDEND cash=EUR0.25||0.98321021|an ordinary dividend of EUR 0.60",
                "SPECIAL_DIVIDEND cash=EUR1|20|0.95|close of EUR 20",
                "SPLIT newShares=1 oldShares=10||0.1|run the other way",
                "RIGHTS_ISSUE newShares=1 heldShares=1 subscriptionPrice=EUR7||0.75|miss a dividend of EUR 0.745",
                "BONUS_ISSUE newShares=1 heldShares=2||0.6666|cut to 4 decimals"
            })
    void aRatioThatDiffersIsExplainedByTheInputThatWouldGiveIt(
            String terms, String close, String ratio, String expected) {
        Evening other = new Evening(Venue.EUREX, terms).future("RWCF-JUN", "15", 1);
        other.close = money("EUR15.49");
        other.published = ratio(close, ratio);

        assertThat(reconcile(other).explanations()).singleElement().asString().contains(expected);
    }

    @Test
    void adoptingAStandardClassesOwnSizeKeepsItsOClass() {
        Evening euronext = new Evening(Venue.EURONEXT, "SPECIAL_DIVIDEND cash=EUR2")
                .future("RW6-JUN", "50", 1)
                .held()
                .oClass("RW6", "R6O");
        euronext.decisions = new Decisions(null, true, 0, List.of());
        euronext.published = new PublishedResult(
                null,
                null,
                null,
                null,
                List.of(
                        new PublishedResult.Size(new ProductCode("RW6"), false, null, null, d("100")),
                        new PublishedResult.Size(new ProductCode("R6O"), false, null, null, d("5"))),
                List.of(),
                List.of(),
                List.of(),
                List.of());

        assertThat(euronext.after())
                .containsExactly(
                        "RW6-JUN 100 48.0000", "RW6-JUN.R6O 5 48.0000 new O-class R6O, split off from RW6-JUN");
    }
}
