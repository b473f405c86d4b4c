package dev.exdate.documents.notice.draft;

import dev.exdate.domain.notice.Finding;
import dev.exdate.domain.notice.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What is unsure about a document. One cause blocks once, however many lines show it. */
public final class Findings {
    /** Ends a message on a published figure, which nobody can amend. */
    public static final String CHECK_AND_ACCEPT = ". Check the document; to go on, accept this finding.";

    private static final int MOST_NOTES_OF_A_KIND = 5;

    private final List<Finding> findings = new ArrayList<>();

    public void block(ReadingCode code, String field, String message) {
        add(code, true, field, message);
    }

    public void note(ReadingCode code, String field, String message) {
        add(code, false, field, message);
    }

    public void inconsistent(String field, String message) {
        block(ReadingCode.INCONSISTENT, field, message);
    }

    public void add(ReadingCode code, boolean blocking, String field, String message) {
        Finding finding = code.finding(blocking, field, message);
        long alike = findings.stream()
                .filter(other -> other.code().equals(finding.code())
                        && other.blocking() == blocking
                        && field.equals(other.field()))
                .count();
        if (alike < (blocking ? 1 : MOST_NOTES_OF_A_KIND) && !findings.contains(finding)) {
            findings.add(finding);
        }
    }

    public boolean blocks(String field) {
        return findings.stream().anyMatch(finding -> finding.blocking() && field.equals(finding.field()));
    }

    List<Finding> all() {
        return findings;
    }

    public boolean has(ReadingCode code, boolean blocking) {
        return findings.stream().anyMatch(finding -> code.is(finding) && finding.blocking() == blocking);
    }

    /** The reading with these findings after its own. */
    public Reading addedTo(Reading to) {
        List<Finding> both = Stream.concat(to.findings().stream(), findings.stream())
                .distinct()
                .toList();
        return new Reading(
                to.kind(),
                to.venue(),
                to.reference(),
                to.replaces(),
                to.issueDate(),
                to.effectiveDate(),
                to.lastCumDate(),
                to.company(),
                to.isin(),
                to.newIsin(),
                to.terms(),
                to.positionFactor(),
                to.lotSizeDivided(),
                to.products(),
                to.oClassCodes(),
                to.renamedCodes(),
                to.result(),
                to.swift(),
                both,
                to.evidence(),
                to.text(),
                to.earlier());
    }
}
