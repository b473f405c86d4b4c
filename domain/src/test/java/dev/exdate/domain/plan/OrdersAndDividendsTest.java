package dev.exdate.domain.plan;

import static dev.exdate.domain.Given.EX;
import static dev.exdate.domain.Given.OTHER;
import static dev.exdate.domain.Given.SHARE;
import static dev.exdate.domain.Given.money;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Evening;
import dev.exdate.domain.Given;
import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plan does beside sizes and prices. */
class OrdersAndDividendsTest {
    @Test
    void aRedesignationCancelsTheOrdersOfWhatItRenamesButAFlexContractHasNone() {
        Evening evening = new Evening(Venue.EUREX, "REDESIGNATION")
                .future("F-JUN", "50", 1)
                .future("F-FLEX", "50", 1)
                .future("G-JUN", "50", 1)
                .renaming("F", "H");

        assertThat(orders(evening)).containsExactly("F-FLEX false", "F-JUN true");
        assertThat(evening.plan().summary().adjusts()).isTrue();
    }

    @Test
    void aSkippedProductKeepsItsOrdersUnlessTheSettingSaysOtherwise() {
        Evening evening = new Evening(Venue.EUREX, "SPLIT newShares=2 oldShares=1").future("F-JUN", "50", 0);
        assertThat(orders(evening)).isEmpty();

        evening.rules = Given.rules("CANCEL_ORDERS_OF_SKIPPED=true");
        assertThat(orders(evening)).containsExactly("F-JUN true");
    }

    @Test
    void aSpinOffGivesEurexFuturesASuccessor() {
        Plan plan = new Evening(Venue.EUREX, "SPIN_OFF newShares=1 heldShares=5 spunOffIsin=" + OTHER)
                .future("F-JUN", "50", 1)
                .plan();

        assertThat(plan.summary().adjusts()).isTrue();
        assertThat(plan.summary().successors())
                .extracting(Plan.Successor::product)
                .containsExactly(new ProductCode("F"));
    }

    @ParameterizedTest
    @CsvSource({
        "'', EUR0, 0.96000000, ''",
        "' ordinaryDividend=EUR10', EUR10, 0.95000000, ''",
        "' ordinaryDividend=EUR0', EUR10, 0.96000000, ORDINARY_DIVIDEND_DIFFERS",
        "'', EUR2, 0.96000000, ORDINARY_DIVIDEND_SAME_DAY"
    })
    void theTermsOrdinaryDividendIsTheOneUsedAndEachDoubtIsRaisedOnce(
            String ordinary, String imported, String ratio, String finding) {
        Evening evening = new Evening(Venue.EUREX, "SPECIAL_DIVIDEND cash=EUR2" + ordinary).future("F-JUN", "50", 1);
        evening.dividends.add(new BookRow.Dividend(SHARE, EX, money(imported)));

        assertThat(evening.plan().ratio().orElseThrow()).hasToString(ratio);
        assertThat(evening.plan().summary().findings().stream()
                        .map(Finding::code)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(finding);
    }

    @Test
    void anOmittedDividendIsTakenFromTheImportWithANoteAndIsStillChecked() {
        Evening evening = new Evening(Venue.EUREX, "SPECIAL_DIVIDEND cash=EUR2").future("F-JUN", "50", 1);
        evening.findings.add(
                Finding.blocking(Finding.ORDINARY_DIVIDEND_NOT_STATED, "terms.ordinaryDividend", "Omitted"));
        evening.dividends.add(new BookRow.Dividend(SHARE, EX, money("EUR10")));
        assertThat(evening.after()).containsExactly("F-JUN 105.2632 47.5000");
        assertThat(evening.notes()).containsExactly("ORDINARY_DIVIDEND_IMPORTED");

        evening.dividends.set(0, new BookRow.Dividend(SHARE, EX, money("EUR2")));
        evening.findings.add(Finding.blocking(Finding.INCONSISTENT, "terms.cash", "Doubtful"));
        assertThat(evening.holds()).containsExactly(Finding.INCONSISTENT, "DIVIDEND_DISAGREES");
    }

    private static List<String> orders(Evening evening) {
        return evening.plan().changes().stream()
                .map(change -> change.after().seriesId() + " " + change.cancelsOrders())
                .toList();
    }
}
