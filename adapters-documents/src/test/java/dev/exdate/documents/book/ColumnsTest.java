package dev.exdate.documents.book;

import static dev.exdate.domain.book.BookKind.CONTRACTS;
import static dev.exdate.domain.book.BookKind.ORDERS;
import static dev.exdate.domain.book.BookKind.POSITIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.book.BookRow;
import dev.exdate.domain.book.Side;
import dev.exdate.domain.contract.Contract;
import dev.exdate.domain.contract.ContractKind;
import dev.exdate.domain.contract.ContractStatus;
import dev.exdate.domain.contract.ProductCode;
import dev.exdate.domain.contract.PutCall;
import dev.exdate.domain.contract.SeriesId;
import dev.exdate.domain.contract.SeriesKey;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest {
    private static final String FUTURES =
            "venue,product,kind,flex,underlying_isin,currency,calendar,standard_size,expiry,contract_size,price_decimals\n";
    private static final LocalDate EXPIRY = LocalDate.of(2025, 6, 20);

    @Test
    void aFileOfFuturesNeedsNoIdNoOptionColumnsAndNoStatus() {
        BookRow.ContractRow row = future("");

        assertThat(row.namedByKey()).isTrue();
        assertThat(row.statesLife()).isFalse();
        assertThat(row.contract().seriesId()).hasToString("EUREX-S2AP-2025-06-20-V0");
        assertThat(row.contract().status()).isEqualTo(ContractStatus.ACTIVE);
        assertThat(row.contract().listing().kind()).isEqualTo(ContractKind.DIVIDEND_FUTURE);
    }

    @Test
    void anExportedContractStatesItsLife() {
        BookRow.ContractRow row = (BookRow.ContractRow) Samples.rows(CONTRACTS).get(1);

        assertThat(row.namedByKey()).isFalse();
        assertThat(row.statesLife()).isTrue();
        assertThat(row.contract())
                .extracting(Contract::status, Contract::referencePrice, Contract::oClass)
                .containsExactly(ContractStatus.HALTED, new BigDecimal("118.2500"), true);
    }

    @ParameterizedTest
    @CsvSource({
        "TRUE,true",
        "yes,true",
        "1,true",
        "WAHR,true",
        "False,false",
        "no,false",
        "0,false",
        "FALSCH,false",
        "'',false"
    })
    void aFlagIsReadInAnyOfItsWords(String word, boolean flex) {
        assertThat(future(word).contract().listing().flex()).isEqualTo(flex);
    }

    @Test
    void aRowNamesItsSeriesByIdOrElseByKey() {
        Import read = Import.of(POSITIONS, """
                account,series_id,venue,product,expiry,Put/Call,strike,version,long,short
                A,MINE,elsewhere,,,,,,1,0
                A,,eurex,sap,2025-06-20,call,120.00,,1,0
                A,,EUREX,SAP,2025-06-20,P,,2,1,0
                """);

        assertThat(read.rows())
                .extracting("series")
                .containsExactly(
                        new SeriesId("MINE"),
                        new SeriesKey(
                                Venue.EUREX,
                                new ProductCode("SAP"),
                                EXPIRY,
                                PutCall.CALL,
                                new BigDecimal("120.00"),
                                0));
        assertThat(read.places()).containsExactly("4 strike REQUIRED");
    }

    @Test
    void aKeyFromAFileWithNoVersionColumnLeavesTheVersionOpen() {
        Import read = Import.of(
                ORDERS, "order_id,account,venue,product,expiry,side,quantity\n1,A,EUREX,SAPF,2025-06-20,s,5\n");
        SeriesKey key = new SeriesKey(Venue.EUREX, new ProductCode("SAPF"), EXPIRY, null, null, null);

        assertThat(read.clean()).containsExactly(new BookRow.Order("1", "A", key, Side.SELL, 5, null, null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "account,series_id,long|MISSING_COLUMN|lacks short.",
                "account,long,short|MISSING_COLUMN|lacks series_id.",
                "account,product,long,short|MISSING_COLUMN|lacks venue, expiry.",
                "account,series_id,long,short,Long|DUPLICATE_COLUMN|has long more",
                "B,S,1,0|NO_HEADER|account, series_id, long, short"
            })
    void aBadHeaderIsOneRefusalThatNamesTheColumn(String header, String code, String words) {
        Refusal refusal = Import.refusal(() -> Import.of(POSITIONS, header + "\nA,S,1,0\nA,T,1,0\n"));

        assertThat(refusal.faults()).extracting(Fault::code).containsExactly(code);
        assertThat(refusal.summary()).contains(words);
    }

    @Test
    void aFileOfOptionsNeedsTheirVersions() {
        String text = Samples.csv(CONTRACTS).replace("version", "verison");

        assertThat(Import.refusal(() -> Import.of(CONTRACTS, text)).summary()).contains("lacks version");
    }

    private static BookRow.ContractRow future(String flex) {
        String row = "Eurex,S2AP,Dividend Future," + flex + ",DE0007164600,EUR,XETR,1000,2025-06-20,1000,4\n";
        return (BookRow.ContractRow) Import.of(CONTRACTS, FUTURES + row).clean().get(0);
    }
}
