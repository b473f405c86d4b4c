package dev.exdate.documents.notice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.market.Money;
import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.Reading;
import dev.exdate.domain.terms.Terms;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EurexNoticeTest {
    @Test
    void aFormGivesItsProductsTheirSuccessorsAndTheNewIsin() {
        Reading reading = Samples.sample("eurex-form");

        assertThat(reading.venue()).isEqualTo(Venue.EUREX);
        assertThat(reading.company()).isEqualTo("Möllerhütte AG");
        assertThat(reading.effectiveDate()).isEqualTo("2026-06-22");
        assertThat(reading.isin().value()).startsWith("DE009900801");
        assertThat(reading.newIsin().value()).startsWith("DE009900802");
        assertThat(reading.terms().describe())
                .isEqualTo("EUR 2.35 per old share and a consolidation: 11 new for 12 old");
        assertThat(Samples.products(reading))
                .containsExactly(
                        "MLH OPTION cancel",
                        "MLHE OPTION cancel",
                        "MLHF FUTURE cancel MLHG 100",
                        "TMLH FUTURE cancel",
                        "M2LH DIVIDEND_FUTURE cancel M3LH 1000");
        assertThat(reading.findings()).isEmpty();
    }

    @Test
    void aGermanFormIsReadByItsOwnLabels() {
        Reading reading = Samples.sample("eurex-form-german");

        assertThat(reading.issueDate()).isEqualTo("2026-03-02");
        assertThat(reading.terms().describe()).matches("spin-off of DE009900803\\d: 3 new for 8 held");
        assertThat(Samples.products(reading)).containsExactly("MLH OPTION cancel", "MLHF FUTURE cancel");
        assertThat(reading.findings()).isEmpty();
    }

    @Test
    void aCircularsRightsRatioRunsFromOldToNew() {
        Reading reading = Samples.sample("eurex-circular");

        assertThat(reading.reference()).isEqualTo("042/15");
        assertThat(reading.company()).isEqualTo("Möllerhütte AG");
        assertThat(reading.lastCumDate()).isEqualTo("2015-03-06");
        assertThat(reading.effectiveDate()).isEqualTo("2015-03-09");
        assertThat(reading.terms().describe()).isEqualTo("rights issue: 3 new for 14 held at EUR 7.40");
        assertThat(Samples.products(reading)).containsExactly("MLH OPTION", "MLHF FUTURE");
        assertThat(reading.findings()).isEmpty();
    }

    @Test
    void aFormulaThatNamesARegularDividendWithoutItsAmountBlocks() {
        String form = Samples.form("Special Dividend", "a special dividend of EUR 0.70.")
                .text();

        Reading reading = Samples.read(form + "S2 S1 minus regular dividend\nS3 S2 minus special dividend");

        assertThat(reading.terms()).isEqualTo(new Terms.SpecialDividend(Money.of("0.70", "EUR"), null));
        assertThat(Samples.blocks(reading)).containsExactly("ORDINARY_DIVIDEND_NOT_STATED terms.ordinaryDividend");
    }

    @Test
    void anIsinChangeWithoutTheNewIsinBlocks() {
        assertThat(Samples.blocks(Samples.form("Stock Split, ISIN-Change", "a 2-for-1 split.")))
                .containsExactly("FIELD_MISSING newIsin");
    }

    @Test
    void aShortCompanyNameAfterAnEmptyRowIsNoProductCode() {
        String form = Samples.form("Split", "a 2-for-1 split.")
                .text()
                .replace("The company ", "")
                .replace("Möllerhütte", "MLH");

        assertThat(Samples.products(Samples.read(form))).containsExactly("MLHF FUTURE");
    }

    @Test
    void aSuccessorThatCouldBelongToEitherFutureIsGivenToNeither() {
        Reading reading = Samples.edited("eurex-form", "stocks\tMLHF", "stocks\tMLHF/MLHP");

        assertThat(Samples.products(reading)).contains("MLHF FUTURE cancel", "MLHP FUTURE cancel");
        assertThat(reading.findings()).extracting(Finding::code).containsExactly("PRODUCTS_NOT_UNDERSTOOD");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            22. June 2026       | to be announced     | FIELD_MISSING effectiveDate
            02 June 2026        | 02 July 2026        | INCONSISTENT effectiveDate
            DE009900802         | DE009900812         | INCONSISTENT newIsin
            Options contracts on stocks | Options on shares | PRODUCTS_NOT_UNDERSTOOD products
            on dividends of stocks | on payouts       | PRODUCTS_NOT_UNDERSTOOD products
            MLH/MLHE            | MLH/MLH-EUROPEAN    | PRODUCTS_NOT_UNDERSTOOD products
            ratio of 11:12.     | ratio of 11:12, effective 23 June 2026. | INCONSISTENT effectiveDate
            S1 minus special    | S1 minus regular    | TERMS_NOT_UNDERSTOOD terms
            """)
    void aFormThatIsIncompleteOrInconsistentBlocks(String words, String replacement, String block) {
        assertThat(Samples.blocks(Samples.edited("eurex-form", words, replacement)))
                .contains(block);
    }

    @Test
    void theProcedureMayGiveTheSpunOffCompanysIsin() {
        Reading reading = Samples.read(Samples.text("eurex-form-german").replace(" (ISIN DE0099008038)", "") + """
       ISIN der Möllerhütte AG-Aktie: DE0099008012
       ISIN der Gusswerk SE - Aktie: DE0099008038
       Dummy-ISIN des Baskets: NL0099007013""");

        assertThat(reading.terms())
                .isEqualTo(Samples.sample("eurex-form-german").terms());
        assertThat(((Terms.SpinOff) reading.terms()).spunOffIsin()).hasToString("DE0099008038");
        assertThat(Samples.blocks(reading)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Als Stichtag für die Abspaltung: 9. März 2015, 2015-03-09",
        "Stichtag der Transaktion ist der 9. März 2015, 2015-03-09",
        "Wirksamkeitsdatum ist voraussichtlich der 9. März 2015, 2015-03-09",
        "Stichtag für die Dividende ist der 9. März 2015,"
    })
    void aGermanCircularMayGiveItsDateInProseButARecordDateIsNotThatDate(String sentence, LocalDate effective) {
        Reading reading = Samples.read("""
       eurex rundschreiben 042/15
       Datum: 2. März 2015
       Möllerhütte AG: Abspaltung
       Kontakt: Handelsbetrieb
       Zusammenfassung:
       Für je acht Aktien gibt es eine Gusswerk-Aktie. Näheres folgt in einem späteren Rundschreiben.
       """ + sentence);

        assertThat(reading.effectiveDate()).isEqualTo(effective);
        assertThat(Samples.blocks(reading)).isEmpty();
    }

    @Test
    void anOldCircularHasATitleAndNoLabels() {
        Reading reading = Samples.read("""
       eurex circular 007 /05
       Customer Support
       Möllerhütte AG: Special Dividend
       Holders get a special dividend of EUR 0.80 and an ordinary dividend of EUR 0.30.
       The options (MLH) are adjusted, and the ex-day is May 12, 2005.
       The procedure is as follows:
       S2 = S1 minus ordinary dividend""");

        assertThat(reading.reference()).isEqualTo("007/05");
        assertThat(reading.effectiveDate()).isEqualTo("2005-05-12");
        assertThat(reading.terms().describe())
                .isEqualTo("special dividend of EUR 0.80, beside an ordinary dividend of EUR 0.30");
        assertThat(Samples.products(reading)).containsExactly("MLH OPTION");
        assertThat(Samples.blocks(reading)).isEmpty();
    }
}
