package dev.exdate.documents.notice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class TermsWordingTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/notices/wordings.csv", delimiter = '|')
    void aKnownWordingGivesItsTermsUnblocked(String event, String prose, String terms) {
        Reading reading = Samples.form(event, prose);

        assertThat(reading.findings()).filteredOn(Finding::blocking).as(prose).isEmpty();
        assertThat(reading.terms().describe()).as(prose).isEqualTo(terms);
        Samples.assertEvidenceIsInTheText(reading);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/notices/doubtful-wordings.csv", delimiter = '|')
    void aDoubtfulWordingBlocks(String event, String prose, String code) {
        assertThat(Samples.form(event, prose).findings())
                .filteredOn(Finding::blocking)
                .extracting(Finding::code)
                .as(prose)
                .contains(code);
    }

    @Test
    void anAcquirersIsinIsTheNewOne() {
        Reading reading = Samples.form("Merger", "a merger: 2 Gusswerk shares (ISIN NL0099007013) for each share.");

        assertThat(reading.newIsin()).hasToString("NL0099007013");
        assertThat(reading.findings()).isEmpty();
    }
}
