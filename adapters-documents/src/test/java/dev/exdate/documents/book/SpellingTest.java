package dev.exdate.documents.book;

import static dev.exdate.domain.book.BookKind.CLOSES;
import static dev.exdate.domain.book.BookKind.POSITIONS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.book.BookKind;
import dev.exdate.domain.book.FileOptions;
import dev.exdate.domain.book.FileOptions.DateOrder;
import dev.exdate.domain.book.FileOptions.DecimalMark;
import dev.exdate.domain.refusal.Fault;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "31.05.2016",
                "31.5.16",
                "31-May-16",
                "31MAY2016",
                "31. Mai 2016",
                "May 31, 2016",
                "31/05/2016",
                "5/31/16",
                "2016/05/31",
                "20160531",
                "42521",
                "42521.0",
                "2016-05-31T00:00:00Z",
                "31.05.2016 00:00",
                "5/31/2016 12:00:00 AM"
            })
    void aDayIsReadInAnyOfItsSpellings(String date) {
        assertThat(dates(FileOptions.NONE, date).clean()).containsExactly(Samples.close("2016-05-31", "9"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2016-02-30",
                "May-16",
                "2016-05-30T22:00:00Z",
                "42521.5",
                "0216-05-31",
                "05.31.2016",
                "1 jui 2016",
                "2016"
            })
    void whatIsNotOneDayIsAFault(String date) {
        assertThat(dates(FileOptions.NONE, date).places()).containsExactly("2 date INVALID_DATE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"03/04/2016", "03-04-2016", "16-05-31"})
    void aDateWithTwoReadingsNamesTheOptionThatSettlesIt(String date) {
        assertThat(dates(FileOptions.NONE, date).faults())
                .singleElement()
                .extracting(Fault::message)
                .asString()
                .contains(date, "dateOrder=DMY", "--date-order");
    }

    @Test
    void aLaterDateOrTheOptionSettlesTheOrder() {
        assertThat(dates(FileOptions.NONE, "03/04/2016", "13/04/2016").clean())
                .startsWith(Samples.close("2016-04-03", "9"));
        assertThat(dates(FileOptions.NONE, "03/04/2016", "04/13/2016").clean())
                .startsWith(Samples.close("2016-03-04", "9"));
        assertThat(dates(new FileOptions(DateOrder.MDY, null, null), "03/04/2016")
                        .clean())
                .containsExactly(Samples.close("2016-03-04", "9"));
    }

    @Test
    void datesInBothOrdersSettleNothing() {
        assertThat(dates(FileOptions.NONE, "13/04/2016", "03/04/2016", "04/13/2016")
                        .places())
                .containsExactly("3 date AMBIGUOUS_DATE");
    }

    @Test
    void aCellThatContradictsAnOptionIsAFault() {
        FileOptions options = new FileOptions(DateOrder.DMY, DecimalMark.POINT, null);

        assertThat(dates(options, "04/13/2016").places()).containsExactly("2 date INVALID_DATE");
        assertThat(prices(";", options, "2,5").places()).containsExactly("2 price INVALID_NUMBER");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1234,50|1234.50",
                "1.234,50|1234.50",
                "1,234.50|1234.50",
                "1'234.50|1234.50",
                "1 234,50|1234.50",
                "1.234.567|1234567",
                "0,125|0.125",
                "1234.567|1234.567",
                ".5|0.5",
                "+3|3",
                "1.600E+01|16.00",
                "5E-05|0.00005"
            })
    void aNumberWithOneReadingKeepsItsDecimals(String written, String meant) {
        assertThat(prices(";", FileOptions.NONE, written).clean()).containsExactly(Samples.close("2016-05-31", meant));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3", "12.34.56", "1,23.4", "1.2E+11", "1 2", "EUR 3", "-", "NaN", "1E+999999999"})
    void whatIsNoNumberIsAFault(String price) {
        assertThat(prices(";", FileOptions.NONE, price).places()).containsExactly("2 price INVALID_NUMBER");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {";|1,000", ";|1.000", ",|1,000"})
    void aNumberWithTwoReadingsNamesTheOptionThatSettlesIt(String separator, String price) {
        assertThat(prices(separator, FileOptions.NONE, price).faults())
                .singleElement()
                .extracting(Fault::message)
                .asString()
                .contains(price, "decimalMark=POINT", "--decimal-mark");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {";|1,000|2,5|1.000", ";|1,000|2.5|1000", ";|1.000|2,5|1000", ",|2.800|2,5|2800", ",|2.800|3|2.800"
            })
    void theOtherCellsSettleTheDecimalMark(String separator, String first, String second, String meant) {
        assertThat(prices(separator, FileOptions.NONE, first, second).clean())
                .startsWith(Samples.close("2016-05-31", meant));
    }

    @Test
    void theOptionSettlesTheDecimalMark() {
        assertThat(prices(",", new FileOptions(null, DecimalMark.COMMA, null), "2.800")
                        .clean())
                .containsExactly(Samples.close("2016-05-31", "2800"));
    }

    @Test
    void numbersWithBothMarksSettleNothing() {
        assertThat(prices(";", FileOptions.NONE, "2.5", "1,000", "2,5").places())
                .containsExactly("3 price AMBIGUOUS_NUMBER");
    }

    @Test
    void aLateDecimalCommaPutsEarlierPlainDecimalsInDoubt() {
        String[] prices = Stream.concat(Collections.nCopies(1500, "2.800").stream(), Stream.of("2,5"))
                .toArray(String[]::new);

        assertThat(prices(",", FileOptions.NONE, prices).places()).containsExactly("1502 price AMBIGUOUS_NUMBER");
    }

    @Test
    void aCountWithThreeDecimalsIsNeverGuessed() {
        String orders = "order_id,account,series_id,side,quantity,limit_price\n1,A,S,BUY,1.000,2.50\n";

        assertThat(Import.of(POSITIONS, Samples.POSITIONS + "A,S,1.000,12.500\n")
                        .places())
                .containsExactly("2 long AMBIGUOUS_NUMBER", "2 short AMBIGUOUS_NUMBER");
        assertThat(Import.of(BookKind.ORDERS, orders).places()).containsExactly("2 quantity AMBIGUOUS_NUMBER");
    }

    @Test
    void otherCountsSettleACount() {
        assertThat(Import.of(POSITIONS, Samples.POSITIONS + "A,S,1.000,0.000\n").clean())
                .containsExactly(Samples.position("A", "S", 1, 0));
        assertThat(Import.of(POSITIONS, "account;series_id;long;short\nA;S;1.000;2.750\n")
                        .clean())
                .containsExactly(Samples.position("A", "S", 1000, 2750));
    }

    private static Import dates(FileOptions options, String... dates) {
        return closes(";", options, Arrays.stream(dates).map(date -> List.of(date, Samples.ISIN, "9", "EUR")));
    }

    private static Import prices(String separator, FileOptions options, String... prices) {
        return closes(
                separator,
                options,
                Arrays.stream(prices).map(price -> List.of("2016-05-31", Samples.ISIN, '"' + price + '"', "EUR")));
    }

    private static Import closes(String separator, FileOptions options, Stream<List<String>> rows) {
        String body = rows.map(cells -> String.join(separator, cells) + "\n").collect(joining());
        return Import.of(CLOSES, Samples.CLOSES.replace(",", separator) + body, options);
    }
}
