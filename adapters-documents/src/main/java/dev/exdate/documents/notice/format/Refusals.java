package dev.exdate.documents.notice.format;

import dev.exdate.domain.refusal.Refusal;

/** The two ways in which a document is turned away. */
public final class Refusals {
    private Refusals() {}

    public static Refusal invalid(String code, String message) {
        return Refusal.of(Refusal.Kind.INVALID, code, message);
    }

    public static Refusal tooLarge(String what) {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "NOTICE_TOO_LARGE", what + ". Send the notice alone.");
    }
}
