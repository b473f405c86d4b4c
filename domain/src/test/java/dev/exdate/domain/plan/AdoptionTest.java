package dev.exdate.domain.plan;

import static dev.exdate.domain.Given.OTHER;
import static dev.exdate.domain.Given.d;
import static dev.exdate.domain.Given.money;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Evening;
import dev.exdate.domain.Given;
import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.PublishedResult;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Booking the exchange's figures in place of Exdate's. On the close of EUR 50, a dividend of EUR 2 makes R 0.96. */
class AdoptionTest {
    private final Evening evening = adopting("SPECIAL_DIVIDEND cash=EUR2");

    @Test
    void thePublishedCloseReplacesTheBooksExceptInAnOfferWhereItIsTheBuyers() {
        evening.future("F-JUN", "50", 1).published = published("40", null, null, null);
        assertThat(evening.after()).containsExactly("F-JUN 105.2632 47.5000");

        Evening offer = adopting("SHARE_OFFER newShares=1 oldShares=2").future("F-JUN", "50", 1);
        offer.newIsin = OTHER;
        offer.published = published("100", "2", null, null);
        assertThat(offer.plan().summary().basis().close()).isEqualTo(money("EUR50"));
    }

    @Test
    void theExchangeSaysWhichProductsHadOpenInterest() {
        evening.future("F-JUN", "50", 0).future("G-JUN", "50", 5).future("H-JUN", "50", 0).published =
                published(null, "0.96", "104.1667", "G");

        assertThat(evening.after()).containsExactly("F-JUN 104.1667 48.0000 suspended");
        assertThat(evening.notes()).containsExactly("NO_OPEN_INTEREST");
    }

    @ParameterizedTest
    @CsvSource({
        "0.96, 104.1667, false, false",
        "0.96, 104.9, false, true",
        "0.96, 106, true, false",
        "0.65, , false, false",
        "0.096, , true, false"
    })
    void aFigureThatWouldChangeAPositionsValueIsNotedOrHeld(String ratio, String size, boolean held, boolean noted) {
        evening.future("F-JUN", "50", 1).published = published(null, ratio, size, null);

        assertThat(evening.holds().contains("VALUE_CHANGED")).isEqualTo(held);
        assertThat(evening.notes().contains("VALUE_CHANGED")).isEqualTo(noted);
    }

    @Test
    void aLepoKeepsItsValueByItsOwnFormula() {
        Evening lepo = new Evening(Venue.EUREX, "SPECIAL_DIVIDEND cash=EUR20")
                .with(Given.series(Venue.EUREX, ContractKind.LEPO, "L-JUN", "10"), null, null);

        // 100 x (50 - 10) / (30 - 10), where the ratio alone would give 167.
        assertThat(lepo.after()).containsExactly("L-JUN 200 10 version 1");
    }

    @Test
    void anAdoptedRatioMakesAnOmittedDividendIdleAndNoOtherFinding() {
        evening.future("F-JUN", "50", 1)
                .findings
                .add(Finding.blocking(Finding.ORDINARY_DIVIDEND_NOT_STATED, "terms.ordinaryDividend", "Omitted"));
        evening.published = published("50", null, null, null);
        assertThat(evening.holds()).containsExactly(Finding.ORDINARY_DIVIDEND_NOT_STATED);

        evening.published = published(null, "0.95", null, null);
        assertThat(evening.after()).containsExactly("F-JUN 105.2632 47.5000");
        evening.findings.add(Finding.blocking(Finding.INCONSISTENT, "terms.cash", "Doubtful"));
        assertThat(evening.holds()).containsExactly(Finding.INCONSISTENT);
    }

    private static Evening adopting(String terms) {
        Evening evening = new Evening(Venue.EUREX, terms);
        evening.decisions = new Decisions(null, true, 0, List.of());
        return evening;
    }

    private static PublishedResult published(String close, String ratio, String sizeOfF, String skipped) {
        return new PublishedResult(
                close == null ? null : d(close),
                null,
                ratio == null ? null : d(ratio),
                null,
                Stream.ofNullable(sizeOfF)
                        .map(size -> new PublishedResult.Size(new ProductCode("F"), false, null, null, d(size)))
                        .toList(),
                List.of(),
                List.of(),
                List.of(),
                Stream.ofNullable(skipped).map(ProductCode::new).toList());
    }
}
