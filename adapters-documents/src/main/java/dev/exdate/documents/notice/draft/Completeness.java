package dev.exdate.documents.notice.draft;

import dev.exdate.documents.notice.text.DateWords;
import dev.exdate.documents.notice.text.Passage;
import dev.exdate.documents.notice.text.Phrase;
import dev.exdate.domain.notice.DocumentKind;
import java.time.LocalDate;

/** The last checks of any reading: it has what its kind of document must state, and its dates are in order. */
final class Completeness {
    /** Easter and Christmas shut a market for up to five days. */
    private static final int LONGEST_CLOSURE = 6;

    /** Left by extraction that has run down a column of labels and then down their values. */
    private static final Phrase TWO_DATES =
            Phrase.of("(?:effective date|wirksamkeitsdatum|ex-tag) ?: ?{date:one} {date:other}");

    private static final Phrase ISIN_CHANGE = Phrase.of("isin[- ]?(?:change|änderung)\\b");

    private Completeness() {}

    static void check(Draft draft, DocumentKind kind, Passage document) {
        if (kind == DocumentKind.NOTICE || kind == DocumentKind.FINAL_NOTICE) {
            document.find(TWO_DATES)
                    .filter(dates -> !DateWords.date(dates.part("one")).equals(DateWords.date(dates.part("other"))))
                    .ifPresent(dates -> draft.findings.inconsistent(
                            "effectiveDate",
                            "Two dates follow the label of the effective date: " + dates.quoted()
                                    + ". Enter the effective date."));
            require(draft, "effectiveDate", "effective date", draft.effectiveDate.isEmpty());
            require(draft, "isin", "ISIN", draft.isin.isEmpty());
            require(draft, "products", "product code", draft.products.all().isEmpty());
        }
        if (kind != DocumentKind.RESULT_MESSAGE && draft.newIsin.isEmpty() && !draft.findings.blocks("newIsin")) {
            // Captured pages often lack the table, whereas a notice that lacks it has been misread or cut short.
            document.find(ISIN_CHANGE)
                    .ifPresent(words -> draft.findings.add(
                            ReadingCode.FIELD_MISSING,
                            kind == DocumentKind.NOTICE,
                            "newIsin",
                            words.quoted() + " is announced, but no new ISIN was found. Enter the share's new ISIN."));
        }
        if (kind == DocumentKind.WEB_PAGE && draft.effectiveDate.isEmpty()) {
            draft.findings.note(
                    ReadingCode.FIELD_MISSING,
                    "effectiveDate",
                    "Exdate found no effective date on the page. Enter it, or add a document that gives it.");
        }
        draft.effectiveDate.value().ifPresent(effective -> checkOrder(draft, effective, kind));
    }

    private static void require(Draft draft, String field, String name, boolean missing) {
        if (missing && !draft.findings.blocks(field)) {
            draft.findings.add(
                    ReadingCode.FIELD_MISSING,
                    draft.mustBeComplete(),
                    field,
                    "No " + name + " was found in the notice. Amend the action to add the " + name + ".");
        }
    }

    private static void checkOrder(Draft draft, LocalDate effective, DocumentKind kind) {
        LocalDate lastCum = draft.lastCumDate.orNull();
        if (lastCum != null
                && (!lastCum.isBefore(effective)
                        || lastCum.plusDays(LONGEST_CLOSURE).isBefore(effective))) {
            draft.findings.inconsistent(
                    "lastCumDate",
                    "The last cum date " + lastCum + " is not the trading day before the effective date " + effective
                            + ". Enter the right dates.");
        }
        LocalDate issued = draft.issueDate.orNull();
        if (kind == DocumentKind.NOTICE && issued != null && issued.isAfter(effective)) {
            draft.findings.inconsistent(
                    "effectiveDate",
                    "The notice was issued on " + issued + ", after its effective date " + effective
                            + ". Enter the right effective date.");
        }
    }
}
