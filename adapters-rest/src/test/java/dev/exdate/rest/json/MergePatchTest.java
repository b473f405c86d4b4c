package dev.exdate.rest.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.exdate.domain.action.Announcement;
import dev.exdate.domain.market.Money;
import dev.exdate.domain.refusal.Refusal;
import dev.exdate.domain.terms.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergePatchTest {
    private static final Announcement DIVIDEND =
            ApiJson.read(bytes("""
            {'venue': 'OCC', 'symbol': 'QRB', 'terms': {'type': 'SPECIAL_DIVIDEND',
             'cash': {'amount': '2', 'currency': 'USD'}, 'ordinaryDividend': {'amount': '1', 'currency': 'USD'}}}"""), EventJson.class).toAnnouncement();

    @Test
    void aNullRemovesItsField() {
        assertThat(amended("{'terms': {'ordinaryDividend': null}, 'fairValue': {'rate': null}, 'company': null}")
                        .terms())
                .isEqualTo(new Terms.SpecialDividend(Money.of("2", "USD"), null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'fxRat': null}", "{'terms': {'ordinaryDivdend': null}}", "{'fairValue': {'rat': null}}"})
    void aMistypedNameIsRefusedEvenBesideANull(String patch) {
        assertThatThrownBy(() -> amended(patch)).isInstanceOf(Refusal.class).hasMessageContaining("Did you mean");
    }

    @Test
    void aNewTickerReplacesTheStoredOne() {
        assertThat(amended("{'symbol': 'QRC'}").isin()).hasToString("US:QRC");
    }

    private static Announcement amended(String patch) {
        return MergePatch.amendment(bytes(patch), null).change().apply(DIVIDEND);
    }

    private static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(UTF_8);
    }
}
