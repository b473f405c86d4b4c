package dev.exdate.domain.internal.check;

import dev.exdate.domain.action.Decisions;
import dev.exdate.domain.internal.finding.FindingCode;
import dev.exdate.domain.notice.Finding;
import org.jspecify.annotations.Nullable;

/** A figure that does not fit what else is known. It holds the action until it is corrected, or two people accept it. */
public enum InputCheck implements FindingCode {
    PRICES_DISAGREE,
    CLOSE_JUMPED,
    FX_RATE_IMPLAUSIBLE,
    DIVIDEND_DISAGREES,
    VALUE_CHANGED;

    /** {@code what} names both figures and the likely slip, and {@code remedy} says how to correct it. */
    public Finding finding(@Nullable String field, String what, String remedy) {
        return blocking(field, what + " " + remedy + toAccept());
    }

    /** The finding's message, less the way to accept it. */
    public String messageAlone(Finding finding) {
        return finding.message().replace(toAccept(), "");
    }

    private String toAccept() {
        return " If the figures are right, " + Decisions.toAccept(name()) + ".";
    }
}
