package dev.exdate.documents.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.Reading;
import org.junit.jupiter.api.Test;

class CloseOutTest {
    private static final String OFFER =
            "Eurex closes all positions at fair value, based on the offer price of EUR 9.\n";

    @Test
    void theDayOfSettlementOutranksAnEarlierDateOfThePage() {
        Reading reading =
                Samples.page("Takeover", OFFER + "Settlement of the futures contracts is effective 24 April 2023.");

        assertThat(reading.effectiveDate()).isEqualTo("2023-04-24");
        assertThat(reading.findings())
                .extracting(Finding::code, Finding::blocking)
                .containsExactly(tuple("READ_AS", false));
    }

    @Test
    void aSettlementBeforeThePagesDateBlocks() {
        assertThat(Samples.blocks(Samples.page(
                        "Takeover", OFFER + "Settlement of the futures contracts is effective 18 April 2023.")))
                .containsExactly("INCONSISTENT effectiveDate");
    }

    @Test
    void aGermanSummaryDatesSeveralStepsAndTheSettlementCounts() {
        Reading reading = Samples.read("""
       Find
       10. Feb. 2026
       Eurex
       Möllerhütte AG: Einstellung des Handels
       Grundlage für den fairen Wert der Optionen (MLH) ist der Angebotspreis von EUR 9,40.
       Mit Wirkung zum 11. Februar 2026 endet der Handel.
       Die Abrechnung der Optionen geschieht mit Wirkung zum 12. Februar 2026.
       Mit Wirkung zum 13. Februar 2026 sind alle Positionen ausgebucht.""");

        assertThat(reading.terms().describe()).isEqualTo("cash offer of EUR 9.40");
        assertThat(reading.effectiveDate()).isEqualTo("2026-02-12");
        assertThat(Samples.blocks(reading)).isEmpty();
    }

    @Test
    void anOfferInSharesAndCashIsClosedOnThePriceThatThePageWorksOut() {
        Reading reading = Samples.page("Takeover", """
       Guss pays 0.5 Guss shares and EUR 30 in cash for each share.
       Adjustment result:
       Eurex closes all positions at fair value.
       Closing price Guss: EUR 12.40
       Worth of the shares: 6.20
       Final offer price: EUR 36.20""");

        assertThat(reading.terms().describe()).isEqualTo("cash offer of EUR 36.20");
        assertThat(reading.result()).isNull();
        assertThat(Samples.blocks(reading)).isEmpty();
    }
}
