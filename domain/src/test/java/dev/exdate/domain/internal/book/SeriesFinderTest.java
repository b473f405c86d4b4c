package dev.exdate.domain.internal.book;

import static dev.exdate.domain.internal.book.Records.CALL;
import static dev.exdate.domain.internal.book.Records.HALVED;
import static dev.exdate.domain.internal.book.Records.booking;
import static dev.exdate.domain.internal.book.Records.day;
import static dev.exdate.domain.internal.book.Records.file;
import static dev.exdate.domain.internal.book.Records.history;
import static dev.exdate.domain.internal.book.Records.lacking;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.Given;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.domain.market.Venue;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The calls at 50 and at 100 are split on the 11th, so the second takes the strike that the first had. */
class SeriesFinderTest {
    private static final Contract HIGH = Given.series(Venue.EUREX, ContractKind.OPTION, "RWC-C100", "100");
    private static final ProductCode OTHER_CODE = new ProductCode("RWD");

    private final List<SeriesHistory> book = new ArrayList<>(List.of(
            history(file(1, 5, CALL), booking(20, 11, CALL, HALVED)),
            history(
                    file(1, 5, HIGH),
                    booking(20, 11, HIGH, HIGH.withFigures(HALVED.size(), Given.d("50.00"), 1, null)))));

    @Test
    void aRowMeansTheSeriesThatHadItsStrikeOnItsDay() {
        assertThat(find("50", null, day(10))).containsExactly("RWC-C50");
        assertThat(find("50", null, day(11))).containsExactly("RWC-C100");
        assertThat(find("25", null, day(10))).isEmpty();
        assertThat(find("100", null, day(11))).isEmpty();
    }

    @Test
    void withNoDayBothFitUnlessTheVersionTellsThemApart() {
        assertThat(find("50", null, null)).containsExactly("RWC-C100", "RWC-C50");
        assertThat(find("50", 1, null)).containsExactly("RWC-C100");
        assertThat(find("100", null, null)).isEmpty();
    }

    @Test
    void aSeriesThatIsFirstKnownLaterFitsOnlyIfNoneOfThatDayDoes() {
        book.add(history(file(30, 12, named("RWC-NEW", "50"))));
        book.add(history(file(31, 5, named("RWC-GONE", "70")), lacking(32, 6, named("RWC-GONE", "70"))));
        book.add(history(file(33, 12, named("RWC-C60", "60"))));

        assertThat(find("50", null, day(10))).containsExactly("RWC-C50");
        assertThat(find("60", null, day(10))).containsExactly("RWC-C60");
        assertThat(find("70", null, day(10))).isEmpty();
    }

    @Test
    void aSeriesWhoseCodeWasChangedFitsItsOldCodeLast() {
        Contract old = named("RWC-C60", "60");
        book.add(history(file(1, 5, old), booking(20, 11, old, old.withNames(OTHER_CODE, Given.SHARE))));
        assertThat(find("60", null, day(12))).containsExactly("RWC-C60");

        book.add(history(file(30, 13, named("RWC-NEW", "60"))));
        assertThat(find("60", null, day(12))).containsExactly("RWC-NEW");
    }

    @Test
    void anotherVenueRightOrDayOfTheMonthIsAnotherSeries() {
        SeriesFinder finder = new SeriesFinder(code -> book);
        LocalDate expiry = CALL.listing().expiry();

        assertThat(List.of(
                        new SeriesKey(Venue.ICE, CALL.product(), expiry, PutCall.CALL, CALL.strike(), null),
                        new SeriesKey(Venue.EUREX, CALL.product(), expiry, PutCall.PUT, CALL.strike(), null),
                        new SeriesKey(
                                Venue.EUREX, CALL.product(), expiry.minusDays(7), PutCall.CALL, CALL.strike(), null)))
                .allMatch(key -> finder.find(key, day(10)).isEmpty());
        assertThat(finder.of(CALL.product())).isEqualTo(book);
    }

    @Test
    void aFutureIsFoundByItsExpiryAlone() {
        Contract future = Given.series(Venue.EUREX, ContractKind.FUTURE, "RWC-JUN", null);
        book.add(history(file(1, 5, future)));

        assertThat(new SeriesFinder(code -> book).find(future.key(), day(10)))
                .extracting(SeriesFinder.Found::contract)
                .containsExactly(future);
    }

    @Test
    void aSeriesListedAnewAtOldTermsGetsTheNextFreeId() {
        Set<SeriesId> taken = Set.of(new SeriesId("A"), new SeriesId("A-2"));

        assertThat(SeriesIds.unused(new SeriesId("A"), taken::contains)).hasToString("A-3");
        assertThat(SeriesIds.unused(new SeriesId("B"), taken::contains)).hasToString("B");
    }

    private static Contract named(String id, String strike) {
        return Given.series(Venue.EUREX, ContractKind.OPTION, id, strike);
    }

    private List<String> find(String strike, Integer version, LocalDate day) {
        SeriesKey key = new SeriesKey(
                Venue.EUREX, CALL.product(), CALL.listing().expiry(), PutCall.CALL, Given.d(strike), version);
        return new SeriesFinder(code -> book)
                .find(key, day).stream()
                        .map(found -> found.history().id().value())
                        .toList();
    }
}
