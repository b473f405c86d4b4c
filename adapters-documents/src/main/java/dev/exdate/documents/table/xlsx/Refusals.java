package dev.exdate.documents.table.xlsx;

import dev.exdate.domain.refusal.Refusal;

/** The two ways in which a workbook as a whole is refused. */
final class Refusals {
    private Refusals() {}

    static Refusal damaged(String cause) {
        return Refusal.of(
                Refusal.Kind.MALFORMED,
                "DAMAGED_WORKBOOK",
                "This workbook cannot be read: " + cause + ". Save it again as xlsx or CSV.");
    }

    static Refusal tooLarge(String cause) {
        return Refusal.of(
                Refusal.Kind.TOO_LARGE,
                "WORKBOOK_TOO_LARGE",
                "This workbook is too large: " + cause + ". Save the sheet as CSV instead.");
    }
}
