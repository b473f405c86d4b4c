package dev.exdate.application.statement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exdate.domain.market.Venue;
import dev.exdate.domain.refusal.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementRequestTest {
    @Test
    void aSourceIsOneSourceHoweverItIsSpelled() {
        assertThat(request("source", " Broker ").source()).isEqualTo("broker");
    }

    @Test
    void aDryRunNeedsOnlyItsName() {
        assertThat(request("dryRun", "").dryRun()).isTrue();
        assertThat(request("dryRun", "FALSE").dryRun()).isFalse();
        assertThat(request("source", "a").dryRun()).isFalse();
    }

    @Test
    void aFirmsOwnCodesNameVenuesOrLeaveRowsOut() {
        assertThat(request("venue", "06=eurex", "x7=other").venues())
                .isEqualTo(Map.of("06", Optional.of(Venue.EUREX), "X7", Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource({
        "dryRun,ture",
        "asOf,yesterday",
        "size,0",
        "size,RWCF=many",
        "priceDecimals,-1",
        "venue,06=NOWHERE",
        "product,RWC",
        "repeats,twice",
        "currency,EURO"
    })
    void aBadOptionIsRefusedByItsName(String name, String value) {
        assertThatThrownBy(() -> request(name, value))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(name + ": ");
    }

    @Test
    void theSizeHasTheManualsNameAsWellAsItsOwn() {
        assertThat(request("contractSize", "UO6=10").given())
                .hasSize(1)
                .isEqualTo(request("size", "UO6=10").given());
    }

    private static StatementRequest request(String name, String... values) {
        return StatementRequest.of(asked -> asked.equals(name) ? List.of(values) : List.of());
    }
}
