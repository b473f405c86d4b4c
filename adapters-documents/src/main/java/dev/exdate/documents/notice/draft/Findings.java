package dev.exdate.documents.notice.draft;

import dev.exdate.domain.notice.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What is unsure about a document. One cause is reported once, however many lines show it. */
public final class Findings {
    public static final String FIELD_MISSING = "FIELD_MISSING";
    public static final String PRODUCTS_NOT_UNDERSTOOD = "PRODUCTS_NOT_UNDERSTOOD";
    public static final String RESULT_NOT_UNDERSTOOD = "RESULT_NOT_UNDERSTOOD";
    public static final String EVENT_CALLED_OFF = "EVENT_CALLED_OFF";
    public static final String READ_AS = "READ_AS";

    private final List<Finding> findings = new ArrayList<>();

    public void block(String code, String field, String message) {
        add(Finding.blocking(code, field, message));
    }

    public void note(String code, String field, String message) {
        add(Finding.note(code, field, message));
    }

    public void inconsistent(String field, String message) {
        block(Finding.INCONSISTENT, field, message);
    }

    public void add(Finding finding) {
        boolean known = findings.stream()
                .anyMatch(other -> other.code().equals(finding.code())
                        && other.blocking() == finding.blocking()
                        && Objects.equals(other.field(), finding.field()));
        if (!known) {
            findings.add(finding);
        }
    }

    public boolean blocks(String field) {
        return findings.stream().anyMatch(finding -> finding.blocking() && field.equals(finding.field()));
    }

    List<Finding> all() {
        return findings;
    }
}
