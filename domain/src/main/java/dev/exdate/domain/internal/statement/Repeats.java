package dev.exdate.domain.internal.statement;

/** What two rows mean that are alike in every cell. */
public enum Repeats {
    REFUSE,
    /** Two positions. */
    ADD,
    /** One position, and a copy. */
    ONCE
}
