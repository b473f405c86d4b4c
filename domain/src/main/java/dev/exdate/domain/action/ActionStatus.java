package dev.exdate.domain.action;

/** Where an action stands. */
public enum ActionStatus {
    DRAFT,
    APPROVED,
    /** Its day was run and something was lacking. It keeps any approval. */
    HELD,
    APPLIED,
    NOT_ADJUSTED,
    /** It turned out to be the same event as another action, which took its documents. */
    SUPERSEDED,
    CANCELLED,
    REVERSED;

    /** Whether an end-of-day run still has to deal with it. */
    public boolean isOpen() {
        return this == DRAFT || this == APPROVED || this == HELD;
    }

    public boolean isVoid() {
        return this == SUPERSEDED || this == CANCELLED;
    }
}
