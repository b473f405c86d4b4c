package dev.exdate.documents.statement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.exdate.documents.book.Tables;
import dev.exdate.domain.book.FileFormat;
import dev.exdate.domain.internal.statement.Fact;
import dev.exdate.domain.internal.statement.StatementOptions;
import dev.exdate.domain.refusal.Fault;
import dev.exdate.domain.refusal.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
    private static final String HEADER = "Account,Product,Expiry,Put/Call,Strike,Quantity\n";

    @TempDir
    Path folder;

    @Test
    void aFlexQueryHasTheProductInItsSymbolAndOtherSectionsAroundIt() throws IOException {
        Statements flex = Statements.of(folder, """
  "BOF","U100","Positions","2"
  "ClientAccountID","Symbol","TradeID","Quantity","TradePrice"
  "U100","RWCF 20260619 M","77","9","60.1"
  "ClientAccountID","ListingExchange","AssetClass","Symbol","UnderlyingSecurityID","Quantity","MarkPrice","LevelOfDetail"
  "U100","EUREX","OPT","P RWC  20260619 56 M","DE0099006065","-3","1.92","SUMMARY"
  "U100","EUREX","OPT","P RWC  20260619 56 M","DE0099006065","-3","1.92","LOT"
  "U100","EUREX","FUT","RWCF 20260619 M","DE0099006065","4","61.543","SUMMARY"
  "U100","IBIS","STK","RWC","DE0099006065","500","62.4","SUMMARY"
  """);

        assertThat(flex.rows)
                .containsExactly(
                        "U100 RWC 2026-06-19 P 56 +0 -3",
                        "U100 RWC 2026-06-19 P 56 +0 -3 lot",
                        "U100 RWCF 2026-06-19 +4 -0");
        assertThat(flex.read.summary().otherRows()).isEqualTo(1);
    }

    @Test
    void anActivityStatementDescribesItsContractsInALaterSection() throws IOException {
        assertThat(Statements.of(folder, """
  Statement,Header,Field Name,Field Value
  Account Information,Header,Field Name,Field Value
  Account Information,Data,Account,U200
  Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Quantity,Mult,Close Price
  Open Positions,Data,Summary,Equity and Index Options,EUR,RHW 19JUN26 60 C,-2,100,3.85
  Open Positions,Total,,Equity and Index Options,EUR,,,,
  Financial Instrument Information,Header,Asset Category,Symbol,Description,Underlying,Listing Exch,Multiplier,Expiry,Type,Strike
  Financial Instrument Information,Data,Equity and Index Options,C RWC  20260619 60 M,RHW 19JUN26 60 C,RHW,EUREX,100,2026-06-19,C,60
  """).rows).containsExactly("U200 RWC 2026-06-19 C 60 +0 -2");
    }

    @Test
    void theMarginEstimatorsFileHasNoAccountAndThatIsAnAssumption() throws IOException {
        Statements margin = Statements.of(folder, """
  Product ID,Contract Date,Call Put Flag,Exercise Price,Version Number,Net LS Balance
  RWC,20260619,C,60.000000,0,-5
  RWCF,202606,,0,0,7
  """);

        assertThat(margin.rows)
                .containsExactly("ACCOUNT RWC 2026-06-19 C 60.000000 +0 -5", "ACCOUNT RWCF 2026-06 +7 -0");
        assertThat(margin.read.summary().assumptions())
                .anyMatch(assumed -> assumed.override().contains("--account"));
    }

    @Test
    void strataGivesAMonthAndEitherOneQuantityOrTwo() throws IOException {
        assertThat(Statements.of(folder, """
  Strata Position Type,Exchange,Contract Code,Expiry,Expiry Day,Put Call,Exercise Price,Quantity,Long Quantity,Short Quantity
  FUT,ECAG,RWCF,2026-06,,,,,30,10
  OPT,ECAG,RWC,01/06/2026,,Put,56,-8,,
  FUT,ECAG,RWCF,2026-05,6,,,2,,
  """).rows)
                .containsExactly(
                        "ACCOUNT RWCF 2026-06 +30 -10",
                        "ACCOUNT RWC 2026-06 P 56 +0 -8",
                        "ACCOUNT RWCF 2026-05-06 +2 -0");
    }

    @Test
    void aGermanFileHasTitlesSubtotalsAndDecimalCommas() throws IOException {
        Statements german = Statements.of(folder, """
  Offene Positionen;;;;;
  Stichtag: 12.03.2026;;;;;
  Konto;Produkt;Verfall;C/P;Basispreis;Anzahl
  A1;RWC;19.06.2026;C;60,50;1.200
  A1;RWCF;19.06.2026;;;7-
  Summe;;;;;1.193
  """);

        assertThat(german.rows).containsExactly("A1 RWC 2026-06-19 C 60.50 +1200 -0", "A1 RWCF 2026-06-19 +0 -7");
        assertThat(german.read.summary().dates()).containsExactly(LocalDate.of(2026, 3, 12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-7", "(7)", "7-", "\u22127", "-7.0"})
    void aShortIsWrittenInSeveralWays(String quantity) throws IOException {
        assertThat(Statements.of(folder, HEADER + "A,RWCF,JUN26,,," + quantity + "\n").rows)
                .containsExactly("A RWCF 2026-06 +0 -7");
    }

    @Test
    void aBadRowOnAnotherShareIsCountedAndOneOnOursIsNamed() throws IOException {
        assertThat(Statements.of(folder, HEADER + "A,FESX,never,,,3\nA,RWCF,JUN26,,,1\n")
                        .read
                        .summary()
                        .otherRows())
                .isEqualTo(1);
        assertThatThrownBy(() -> Statements.of(folder, HEADER + "A,RWCF,JUN26,,,1\nA,RWCF,SEP26,,,1.5\n"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.faults())
                                .extracting(Fault::line, Fault::field)
                                .containsExactly(tuple(3L, "Quantity")));
    }

    @Test
    void anUnknownHeaderIsShownWithTheFlagToCopyAndThatFlagReadsIt() throws IOException {
        String text = "Kto,Ctr,Mat,Qy\nA,RWCF,202606,-4\nA,RWCF,202609,2\n";

        assertThatThrownBy(() -> Statements.of(folder, text))
                .hasMessageContainingAll("Kto, Ctr, Mat, Qy", "--columns \"Ctr=product,Mat=expiry,Qy=quantity\"");
        assertThat(Statements.of(folder, text, Statements.columns("Kto=account,Ctr=product,Mat=expiry,Qy=quantity"))
                        .rows)
                .containsExactly("A RWCF 2026-06 +0 -4", "A RWCF 2026-09 +2 -0");
    }

    @Test
    void aSideInAColumnThatIsNotKnownIsNeverTakenAsLong() {
        assertThatThrownBy(() -> Statements.of(folder, "Account,Product,Expiry,Quantity,Way\nA,RWCF,JUN26,4,Short\n"))
                .hasMessageContaining("Way=side");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
  BOS,POST,Open/Account,Symbol,Quantity/A,RWCFM6,-3/BOS,TRFR,Transfers/Account,Symbol,Quantity/A,RWCFM6,-3 | A RWCF 2026-06 +0 -3
  Account,Product,Symbol,Expiry,Quantity/A,SSF,RWCF,JUN26,-3 | A RWCF 2026-06 +0 -3
  Account,Symbol,Quantity/A,RWC260619C60,-3 | A RWC 2026-06-19 C 60 +0 -3
  Client: C/Product,Expiry,Quantity/RWCF,JUN26,-3/All accounts/RWCF,JUN26,-3 | C RWCF 2026-06 +0 -3
  Account,Product,Expiry,Quantity/A,RWCF,JUN26,-3/Total Eurex,RWCF,JUN26,-3 | A RWCF 2026-06 +0 -3
  Short positions/Account,Product,Expiry,Quantity/A,RWCF,JUN26,3 | A RWCF 2026-06 +0 -3
  """)
    void onePositionIsReadOnceAndOnItsSide(String lines, String position) throws IOException {
        assertThat(Statements.of(folder, lines.replace('/', '\n') + "\n").rows).containsExactly(position);
    }

    @Test
    void aRowThatLeavesItsProductToTheRowAboveIsNotLost() {
        assertThatThrownBy(() -> Statements.of(folder, HEADER + "A,RWC,JUN26,C,60,1\nA,,JUN26,P,56,2\n"))
                .hasMessageContaining("line 3");
    }

    @Test
    void aRowThatLeavesItsWholeSymbolToTheRowAboveIsAWarning() throws IOException {
        Statements statement = Statements.of(folder, "Symbol,Account,Quantity\nRWCF JUN26,A,1\n,B,2\n,Total,3\n");

        assertThat(statement.read.summary().warnings())
                .singleElement()
                .asString()
                .startsWith("Line 3");
    }

    @Test
    void aTitleThatMayNameAnotherAccountIsAWarning() throws IOException {
        assertThat(Statements.of(
                                folder,
                                "Account: B\nProduct,Expiry,Quantity\nRWCF,JUN26,-3\nHans Meier\nRWCF,JUN26,7\n")
                        .read
                        .summary()
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("Line 4");
    }

    @Test
    void rowsOfTwoDaysAreNotAddedUp() {
        assertThatThrownBy(() -> Statements.of(
                        folder, "Report Date," + HEADER + "2026-03-11,A,RWCF,JUN26,,,4\n2026-03-12,A,RWCF,JUN26,,,4\n"))
                .hasMessageContaining("--date");
    }

    @Test
    void aWorkbookReadsLikeItsCsv() throws IOException {
        Path file = folder.resolve("statement.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            new Tables()
                    .writeTable(
                            "Positions",
                            List.of("Account", "Product", "Expiry", "Quantity"),
                            FileFormat.XLSX,
                            out,
                            cells -> cells.text("007")
                                    .text("RWCF")
                                    .date(LocalDate.of(2026, 6, 19))
                                    .number(new BigDecimal("-4"))
                                    .endRow());
        }

        assertThat(new Statements(file, StatementOptions.NONE).rows).containsExactly("007 RWCF 2026-06-19 +0 -4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "X-UTF-32LE-BOM"})
    void aLongFileWithNoChangeIsCopiedToTheByte(String charset) throws IOException {
        byte[] bytes = (HEADER + "\"Müller, A\", RWCF ,JUN26,,,4\r\n".repeat(5000)).getBytes(Charset.forName(charset));
        ByteArrayOutputStream copy = new ByteArrayOutputStream();

        new Statements(Files.write(folder.resolve("long.csv"), bytes), StatementOptions.NONE)
                .read.rewrite(copy, contract -> Optional.empty());

        assertThat(copy.toByteArray()).isEqualTo(bytes);
    }

    @Test
    void aColumnThatIsNotMappedSaysOfEachRowWhetherItIsFlex() throws IOException {
        Statements statement = Statements.of(
                folder, "Style," + HEADER + "Listed,A,RWC,2026-06-19,C,60,1\nFlex,B,RWC,2026-06-19,C,60,2\n");

        assertThat(statement.contracts)
                .extracting(contract -> contract.facts().get(Fact.FLEX))
                .containsExactly(null, true);
    }

    @Test
    void aThousandsMarkInASymbolsStrikeIsNotTakenForADecimalMark() throws IOException {
        assertThatThrownBy(() ->
                        Statements.of(folder, "Account,Symbol,Quantity,Price\nA,\"RWC 19JUN26 1,250 C\",1,3.85\n"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("thousands mark");
        assertThat(Statements.of(folder, "Account;Symbol;Quantity;Price\nA;RWC 19JUN26 1,250 C;1;3,85\n").rows)
                .containsExactly("A RWC 2026-06-19 C 1.250 +1 -0");
    }

    @Test
    void boughtAndSoldAreGuessedAsBothSidesAndTheSoldAreNeverDropped() throws IOException {
        String text = "Account,Product,Expiry,Lots Bought,Lots Sold\nA,RWCF,JUN26,40,0\nB,RWCF,JUN26,5,25\n";

        assertThatThrownBy(() -> Statements.of(folder, text))
                .hasMessageContaining("--columns \"Lots Bought=long,Lots Sold=short\"");
        assertThatThrownBy(() -> Statements.of(folder, text, Statements.columns("Lots Bought=quantity")))
                .hasMessageContainingAll("line 3", "--columns \"Lots Bought=long,Lots Sold=short\"");
        assertThat(Statements.of(folder, text, Statements.columns("Lots Bought=long,Lots Sold=short")).rows)
                .containsExactly("A RWCF 2026-06 +40 -0", "B RWCF 2026-06 +5 -25");
        assertThat(Statements.of(folder, "Account,Product,Expiry,Qty,Sell Price\nA,RWCF,JUN26,40,61\n").rows)
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Open position report - COB 13.03.2026",
                "Positions EOD: 2026-03-13",
                "Offene Positionen vom 13.03.2026"
            })
    void aTitleGivesTheStatementsDay(String title) throws IOException {
        assertThat(Statements.of(folder, title + "\n" + HEADER + "A,RWC,JUN26,C,60,1\n")
                        .read
                        .summary()
                        .dates())
                .containsExactly(LocalDate.of(2026, 3, 13));
    }
}
