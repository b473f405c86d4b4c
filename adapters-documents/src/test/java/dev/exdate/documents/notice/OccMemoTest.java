package dev.exdate.documents.notice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.market.Venue;
import dev.exdate.domain.notice.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OccMemoTest {
    private static Reading memo(String event, String prose, String adjustment) {
        return Samples.read("""
                #91235
                DATE: MARCH 2, 2026
                SUBJECT: PRAIRIE FORGE INC. - %s
                OPTION SYMBOL: PRFG
                DATE: 3/24/26
                Prairie Forge Inc. (PRFG) has told OCC of %s
                CONTRACT ADJUSTMENT
                %s
                DISCLAIMER
                """.formatted(event, prose, adjustment));
    }

    private static Reading delivering(String event, String prose, String deliverable) {
        return memo(
                event,
                prose,
                "Strike Divisor: 1\nContracts Multiplier: 1\nNew Multiplier: 100\nNew Deliverable\nPer Contract: "
                        + deliverable);
    }

    @Test
    void aMemoGivesItsHeadingTermsRootsAndContracts() {
        Reading reading = Samples.sample("occ-split");

        assertThat(reading.venue()).isEqualTo(Venue.OCC);
        assertThat(reading.reference()).isEqualTo("91234");
        assertThat(reading.issueDate()).isEqualTo("2026-03-02");
        assertThat(reading.effectiveDate()).isEqualTo("2026-03-24");
        assertThat(reading.company()).isEqualTo("Prairie Forge Inc.");
        assertThat(reading.isin()).hasToString("US:PRFG");
        assertThat(reading.terms().describe()).isEqualTo("split: 3 new for 2 old");
        assertThat(Samples.products(reading)).containsExactly("PRFG OPTION", "2PRFG OPTION flex");
        assertThat(reading.renamedCodes()).hasToString("{2PRFG=2PRFG1, PRFG=PRFG1}");
        assertThat(reading.result().contracts())
                .extracting(root -> root.product() + " " + root.strikeDivisor() + " " + root.multiplier() + " "
                        + root.deliverable())
                .containsExactly("PRFG 1.5 150 150 US:PRFG", "2PRFG 1.5 150 150 US:PRFG");
        assertThat(Samples.rows(reading))
                .containsExactly("strike 20.00 13.33", "strike 30.00 20.00", "strike 1000.00 666.67");
        assertThat(reading.findings()).isEmpty();
        Samples.assertEvidenceIsInTheText(reading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            REVERSE SPLIT | a 1-for-8 reverse split. | 1) 12 Prairie Forge Inc. (PRFG) Shares 2) Cash in lieu of 0.5 fractional PRFG Shares | reverse split: 1 new for 8 old
            DISTRIBUTION | a spin-off of .25 Anvil shares a share. | 1) 100 Prairie Forge (PRFG) Shares 2) 25 Anvil 500 Corp. (ANVL) Shares | spin-off of US:ANVL: 0.25 new for 1 held
            DISTRIBUTION | one Anvil share for every three. | 1) 100 Prairie Forge (PRFG) Shares 2) 33 Anvil (ANVL) Shares 3) Cash in lieu of 0.3333 ANVL Shares | spin-off of US:ANVL: 1 new for 3 held
            REVERSE SPLIT | a 1-for-8 reverse split, rounded up. | 13 Prairie Forge Inc. (PRFG) Shares | reverse split: 1 new for 8 old
            CASH SETTLEMENT | a merger at $21.50 a share. | $2,150.00 Cash ($21.50 x 100) | cash offer of USD 21.50
            CONTRACT ADJUSTMENT | a merger for 0.625 Anvil shares and $3.00. | 1) 62 Anvil (ANVL) Shares 2) Cash in lieu of 0.5 fractional ANVL Shares 3) $300.00 Cash | share offer: 0.625 new for 1 old, and per old share USD 3.00
            NAME/SYMBOL CHANGE | its new name. | 100 Anvil Corp. (ANVL) Common Shares | redesignation
            SPECIAL DIVIDEND | a dividend of $2. | 1) 100 Prairie Forge (PRFG) Shares 2) $200.00 Cash | new deliverable for each contract: 100 US:PRFG + USD 200
            CASH IN LIEU SETTLEMENT | a price of $18.00 per whole PRFG share. | 1) 12 Prairie Forge (PRFG) Shares 2) $9.00 Cash | cash for fractions, at USD 18.00 a share
            """)
    void eachKindOfMemoGivesItsTerms(String event, String prose, String deliverable, String terms) {
        Reading reading = delivering(event, prose, deliverable);

        assertThat(Samples.blocks(reading)).isEmpty();
        assertThat(reading.terms().describe()).isEqualTo(terms);
    }

    @Test
    void aSecondPriceBesideThatOfTheFractionsBlocks() {
        Reading reading = delivering(
                "CASH IN LIEU SETTLEMENT",
                "a deal at $3.00 per share. Fractions get $18.00 per whole PRFG share.",
                "1) 12 Prairie Forge (PRFG) Shares 2) $9.00 Cash");

        assertThat(Samples.blocks(reading)).containsExactly("TERMS_NOT_UNDERSTOOD terms");
    }

    @Test
    void aDividendThatComesOffTheStrikesIsASpecialDividend() {
        Reading reading = memo(
                "SPECIAL CASH DIVIDEND",
                "a special dividend of $1.25 a share.",
                "Strike Prices: Strike prices will be reduced by 1.25\nOld Strike New Strike\n10.00 8.75");

        assertThat(reading.terms().describe()).isEqualTo("special dividend of USD 1.25");
        assertThat(Samples.rows(reading)).containsExactly("strike 10.00 8.75");
        assertThat(Samples.blocks(reading)).isEmpty();
    }

    @Test
    void labelsThatAllComeBeforeTheirValuesAreRead() {
        Reading reading = memo("DISTRIBUTION", "a distribution of 0.4 Anvil shares for each share.", """
                STRIKE PRICES: NUMBER OF CONTRACTS: MULTIPLIER: NEW DELIVERABLE PER CONTRACT: SETTLEMENT ALLOCATION:
                PRFG changes to PRFG1 No Change No Change 100 (e.g., 1.00 is $100)
                1) 100 Prairie Forge (PRFG) Shares 2) 40 Anvil Corp. (ANVL) Shares PRFG: ANVL: 85% 15%""");

        assertThat(Samples.blocks(reading)).isEmpty();
        assertThat(reading.result().contracts()).singleElement().satisfies(root -> {
            assertThat(root.deliverable()).hasToString("100 US:PRFG + 40 US:ANVL");
            assertThat(root.allocation())
                    .extracting(part -> part.security() + " " + part.percent())
                    .containsExactly("US:PRFG 85", "US:ANVL 15");
        });
    }

    @Test
    void aTableOfStrikesMayComeColumnByColumn() {
        Reading reading = Samples.edited(
                "occ-split",
                "Old Strike New Strike\n20.00 13.33\n30.00 20.00\n1,000.00",
                "Old Strike\n20.00\n30.00\n1,000.00\nNew Strike\n13.33\n20.00");

        assertThat(Samples.rows(reading)).isEqualTo(Samples.rows(Samples.sample("occ-split")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plans a 3 for 2  | plans a 5 for 2  | INCONSISTENT terms
            Divisor: 1.5     | Divisor: 1.6     | INCONSISTENT terms
            13.33            | 13.53            | INCONSISTENT result
            03/24/2026       | 03/25/2026       | INCONSISTENT effectiveDate
            changes to PRFG1 | changes to PRFG2 | INCONSISTENT renamedCodes
            Common Shares    | Shares and 7 warrants | TERMS_NOT_UNDERSTOOD terms
            - 3 For          | - Anticipated 3 For | TERMS_NOT_UNDERSTOOD terms
            """)
    void aMemoThatDisagreesWithItselfOrIsNotFinalBlocks(String words, String replacement, String finding) {
        assertThat(Samples.blocks(Samples.edited("occ-split", words, replacement)))
                .contains(finding);
    }

    @Test
    void aPricingFormulaThatIsNotTheDeliverableBlocks() {
        Reading reading = delivering(
                "DISTRIBUTION",
                "a spin-off of 0.25 shares.",
                "1) 100 Prairie Forge (PRFG) Shares 2) 25 Anvil (ANVL) Shares\nPRICING\nIt is as follows: PRFG1 = PRFG + 0.35 (ANVL)");

        assertThat(Samples.blocks(reading)).containsExactly("INCONSISTENT terms");
    }
}
