package dev.exdate.domain.settlement;

import static dev.exdate.domain.Given.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Given;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.market.Venue;
import java.time.LocalDate;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SuccessionTest {
    private static final LocalDate INTRODUCED = Given.EX.plusDays(7);
    private static final ProductCode NEXT = new ProductCode("RWCG");
    private static final Succession ADJUSTED = new Succession(
            Venue.EUREX,
            new ProductCode("RWCF"),
            new UUID(0, 1),
            Given.EX,
            NEXT,
            ContractSize.parse("100"),
            null,
            Succession.Stage.TRADING,
            null);

    @Test
    void theAnnouncementMayReplaceTheNoticesCodeAndSize() {
        assertThat(ADJUSTED.introduce(Given.EX, null, null))
                .extracting(Succession::successor, Succession::successorSize)
                .containsExactly(NEXT, ContractSize.parse("100"));
        assertThat(ADJUSTED.introduce(Given.EX, new ProductCode("RWCH"), ContractSize.parse("10")))
                .extracting(Succession::successor, Succession::successorSize)
                .containsExactly(new ProductCode("RWCH"), ContractSize.parse("10"));
        assertThat(refusal(() -> ADJUSTED.introduce(Given.CUM, null, null))).isEqualTo("INVALID_DATE introductionDate");
    }

    @Test
    void anEmptyProductIsHaltedOnceItsSuccessorTradesAndDiscontinuedADayLater() {
        Succession announced = ADJUSTED.introduce(INTRODUCED, null, null);
        Succession halted = announced.afterClose(INTRODUCED, true);

        assertThat(ADJUSTED.afterClose(INTRODUCED, true)).isEqualTo(ADJUSTED);
        assertThat(announced.afterClose(INTRODUCED.minusDays(1), true)).isEqualTo(announced);
        assertThat(announced.afterClose(INTRODUCED, false)).isEqualTo(announced);
        assertThat(halted.afterClose(INTRODUCED, true).stage()).isEqualTo(Succession.Stage.HALTED);
        assertThat(halted.afterClose(INTRODUCED.plusDays(1), true).stage()).isEqualTo(Succession.Stage.DISCONTINUED);
        assertThat(refusal(() -> halted.introduce(INTRODUCED, null, null))).isEqualTo("WRONG_STATUS");
    }
}
