package dev.exdate.domain.contract;

import dev.exdate.domain.refusal.Names;

/** An option's right. */
public enum PutCall {
    PUT,
    CALL;

    /** Reads {@code P}, {@code C}, {@code put} or {@code call}, in any letter case. */
    public static PutCall parse(String text) {
        for (PutCall right : values()) {
            if (right.letter().equalsIgnoreCase(text.strip())) {
                return right;
            }
        }
        return Names.constant(PutCall.class, text);
    }

    public String letter() {
        return name().substring(0, 1);
    }
}
