package dev.exdate.domain.internal.book;

import static dev.exdate.domain.Given.d;
import static dev.exdate.domain.internal.book.Records.CALL;
import static dev.exdate.domain.internal.book.Records.HALVED;
import static dev.exdate.domain.internal.book.Records.sized;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Given;
import dev.exdate.domain.contract.Basket;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractSize;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.internal.book.ContractFact.Part;
import dev.exdate.domain.market.Venue;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ContractFactTest {
    private static final Basket BASKET = Basket.parse("1 " + Given.SHARE + " + 0.2 " + Given.OTHER);
    private static final Contract PLAIN = Given.series(Venue.EURONEXT, ContractKind.FUTURE, "RW6-JUN", null);
    private static final Contract ADJUSTED = new Contract(
            PLAIN.seriesId(),
            Given.series(Venue.EURONEXT, ContractKind.FUTURE, "RW6-SEP", null).listing(),
            PLAIN.product(),
            Given.OTHER,
            null,
            2,
            ContractSize.parse("104"),
            ContractStatus.SUSPENDED,
            d("48"),
            true,
            BASKET);

    @Test
    void aColumnThatTheFileLacksErasesNothing() {
        Contract priced = PLAIN.withFigures(PLAIN.size(), null, 0, d("1"));

        assertThat(fact(priced, Part.values()).over(ADJUSTED)).isEqualTo(ADJUSTED);
        assertThat(fact(priced, Part.values()).over(null)).isEqualTo(priced);
    }

    @Test
    void whatTheFileStatesReplacesWhatWasKnownButAnEmptyCellDoesNot() {
        assertThat(fact(ADJUSTED).over(PLAIN)).isEqualTo(ADJUSTED);
        assertThat(fact(PLAIN).over(ADJUSTED))
                .isEqualTo(new Contract(
                        PLAIN.seriesId(),
                        PLAIN.listing(),
                        PLAIN.product(),
                        Given.SHARE,
                        null,
                        0,
                        PLAIN.size(),
                        ContractStatus.ACTIVE,
                        d("48"),
                        true,
                        BASKET));
        assertThat(fact(PLAIN).over(PLAIN).oClass()).isFalse();
    }

    @Test
    void twoRowsSayTheSameIfTheyDifferOnlyInZerosOrInWhatTheyLeaveOut() {
        assertThat(fact(CALL).saysTheSameAs(fact(CALL.withFigures(ContractSize.parse("100.0"), d("50.00"), 0, null))))
                .isTrue();
        assertThat(fact(CALL, Part.SIZE).saysTheSameAs(fact(sized("10"), Part.SIZE)))
                .isTrue();

        assertThat(fact(CALL).saysTheSameAs(fact(CALL, Part.SIZE))).isFalse();
        assertThat(fact(CALL).saysTheSameAs(fact(CALL.withBasket(BASKET)))).isFalse();
        assertThat(fact(CALL.withBasket(BASKET)).saysTheSameAs(fact(CALL))).isFalse();
    }

    @Test
    void everyPartOfAContractTellsTwoApart() {
        List<Contract> otherTerms = List.of(
                CALL.withNames(new ProductCode("RWD"), Given.SHARE),
                CALL.withNames(CALL.product(), Given.OTHER),
                CALL.withFigures(CALL.size(), d("50.01"), 0, null),
                CALL.withFigures(CALL.size(), CALL.strike(), 1, null),
                sized("100.0001"),
                CALL.withBasket(BASKET));
        List<Contract> sameTerms = List.of(
                Given.series(Venue.EUREX, ContractKind.OPTION, "RWC-SEP", "50"),
                CALL.withStatus(ContractStatus.HALTED),
                CALL.withFigures(CALL.size(), CALL.strike(), 0, d("1")),
                CALL.twin(CALL.product(), CALL.size()));

        assertThat(otherTerms).noneMatch(other -> Alike.terms(CALL, other) || Alike.contracts(CALL, other));
        assertThat(sameTerms).allMatch(other -> Alike.terms(CALL, other) && !Alike.contracts(CALL, other));
        assertThat(List.of(Alike.contracts(null, null), Alike.contracts(null, CALL), Alike.contracts(CALL, null)))
                .containsExactly(true, false, false);
    }

    @Test
    void aFactMovesToAnotherIdWithAllElseKept() {
        SeriesId other = new SeriesId("OTHER");

        assertThat(fact(HALVED).of(other).contract())
                .usingRecursiveComparison()
                .ignoringFields("seriesId")
                .isEqualTo(HALVED);
        assertThat(fact(HALVED).of(other).contract().seriesId()).isEqualTo(other);
    }

    private static ContractFact fact(Contract contract, Part... unstated) {
        return new ContractFact(contract, Set.of(unstated), 2);
    }
}
