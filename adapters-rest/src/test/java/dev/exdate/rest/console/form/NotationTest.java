package dev.exdate.rest.console.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exdate.domain.refusal.Refusal;
import dev.exdate.rest.json.ApiJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"PAIRS | C60=12,5, C64=3", "PAIRS | C60=12,5", "PRODUCTS | RWC, RWCD=1,05"})
    void aDecimalCommaInAListIsRefusedAndNotTakenForASeparator(Notation notation, String typed) {
        assertThatThrownBy(() -> notation.read(typed, ApiJson.object()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("with a point");
    }

    @Test
    void aNameMayStartWithADigitRightAfterAComma() {
        assertThat(Notation.PAIRS.read("C60=12,1COV-C64=3", ApiJson.object()))
                .hasToString("{\"C60\":\"12\",\"1COV-C64\":\"3\"}");
    }
}
