package dev.exdate.documents.book;

import static dev.exdate.domain.book.BookKind.CONTRACTS;
import static dev.exdate.domain.book.BookKind.POSITIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.exdate.domain.book.RowFaults;
import dev.exdate.domain.refusal.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadRowsTest {
    @Test
    void everyBadCellIsListedWithItsLineColumnAndValue() {
        Import read = Import.of(POSITIONS, Samples.POSITIONS + "A,S,x,1.5\nB,S,1,0\n,S,,\nC,S,-2,0\n");

        assertThat(read.lines()).containsExactly(3L);
        assertThat(read.faults())
                .extracting(Fault::line, Fault::field, Fault::value)
                .containsExactly(
                        tuple(2L, "long", "x"),
                        tuple(2L, "short", "1.5"),
                        tuple(4L, "account", null),
                        tuple(4L, "long", null),
                        tuple(5L, "long", "-2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "B,S,1,250,0|3 null TOO_MANY_CELLS",
                "B,S,1,250,|3 long TOO_MANY_CELLS",
                "B,S,12|3 short TOO_FEW_CELLS",
                "B,S,12,|3 short TRUNCATED_ROW",
                "B,\"S,1,0|3 series_id UNCLOSED_QUOTE",
                "B,\"S\"x,1,0|3 null STRAY_QUOTE",
                "1.2E+11,S,1,0|3 account MANGLED_TEXT",
                "B,#N/A,1,0|3 series_id MANGLED_TEXT",
                "B,,1,0|3 series_id REQUIRED",
                "B,S,99999999999999999999,0|3 long NUMBER_OUT_OF_RANGE"
            })
    void aDoubtfulLastRowIsAFaultAndNoRow(String row, String place) {
        Import read = Import.of(POSITIONS, Samples.POSITIONS + "A,S,1,0\n" + row);

        assertThat(read.places()).containsExactly(place);
        assertThat(read.lines()).containsExactly(2L);
    }

    @Test
    void anEmptyLastCellIsNoSignOfACutWhereEarlierRowsHaveOne() {
        assertThat(Import.of(POSITIONS, Samples.POSITIONS + "A,S,1,\nB,S,2,").clean())
                .hasSize(2);
    }

    @Test
    void aRowAboveTheHeaderDoesNotPassForATitle() {
        Import read = Import.of(POSITIONS, "Book,May\nA,S,1,0\n" + Samples.POSITIONS + "b,S,1,0\n");

        assertThat(read.places()).containsExactly("2 null ROW_ABOVE_HEADER");
        assertThat(read.lines()).containsExactly(4L);
    }

    @Test
    void aRuleOfTheDomainIsReportedAtItsCell() {
        String text = Samples.csv(CONTRACTS).replace(",C,120.00,", ",C,0,").replace("2025-09-19,,", "2025-09-19,P,");

        assertThat(Import.of(CONTRACTS, text).places())
                .containsExactly("2 strike NOT_POSITIVE", "3 put_call NOT_FOR_FUTURES");
    }

    @Test
    void readingStopsOnceTheListOfFaultsIsFull() {
        Import read = Import.of(POSITIONS, Samples.POSITIONS + "A,S,,\n".repeat(RowFaults.MOST_LISTED) + "B,S,1,0\n");

        assertThat(read.faults()).hasSize(RowFaults.MOST_LISTED);
        assertThat(read.rows()).isEmpty();
    }
}
